using Koine.AspNetCore.Localization;

namespace Koine.AspNetCore;

/// <summary>
/// Says where the localizers' text comes from. For each language of a reader's fallback chain the sources are asked in the order they
/// are added, and then the RESX files compiled into the application.
/// </summary>
public sealed class KoineLocalizationOptions
{
    internal KoineLocalizationOptions()
    {
    }

    /// <summary>The default language and the fallbacks. If null, the <see cref="LanguageSet"/> service serves, or else English.</summary>
    public LanguageSet? Languages { get; set; }

    /// <summary>Whether a text that is unknown or untranslated is shown with <c>[MISSING]</c> before it. For development.</summary>
    public bool MarkMissing { get; set; }

    internal List<Func<SourceContext, TextSource>> Sources { get; } = [];

    /// <summary>Reads the catalogs in a folder and below it, in any format that Koine knows.</summary>
    /// <param name="folder">The folder; a relative path starts at the content root.</param>
    /// <param name="reloadOnChange">Whether changed, new and deleted files take effect while the application runs.</param>
    /// <returns>These options.</returns>
    public KoineLocalizationOptions FromFiles(string folder, bool reloadOnChange = true)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        Sources.Add(context => new FileSource(context.PathOf(folder), reloadOnChange, context.Languages.Default, context.Logger));
        return this;
    }

    /// <summary>Reads a project of the string store that <c>AddKoineStrings</c> registers, and follows its changes.</summary>
    /// <returns>These options.</returns>
    public KoineLocalizationOptions FromStore(string project, Action<StoreSourceOptions>? configure = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(project);
        var options = new StoreSourceOptions();
        configure?.Invoke(options);
        Sources.Add(context => new StoreSource(project, options, context));
        return this;
    }

    /// <summary>Reads a project of a Koine server, and keeps the last good copy on disk for when the server is down.</summary>
    /// <param name="server">The server's address, with its path base if it has one.</param>
    /// <param name="project">The project's name.</param>
    /// <param name="configure">Sets the token, the release, and more.</param>
    /// <returns>These options.</returns>
    public KoineLocalizationOptions FromServer(Uri server, string project, Action<ServerSourceOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(server);
        ArgumentException.ThrowIfNullOrWhiteSpace(project);
        if (!server.IsAbsoluteUri || server.Scheme is not ("http" or "https"))
        {
            throw new ArgumentException($"'{server}' is no web address. Write it like 'https://koine.example.org'.", nameof(server));
        }

        var options = new ServerSourceOptions();
        configure?.Invoke(options);
        Sources.Add(context => new ServerSource(server, project, options, context));
        return this;
    }
}
