using System.Reflection;
using Koine.AspNetCore.Localization;
using Koine.Strings;

namespace Koine.AspNetCore;

/// <summary>
/// How the localizers use a project of the string store. Defaults are written to it when the application starts, except where
/// someone has edited or imported another text. With defaults or collecting, a project that does not exist is created.
/// </summary>
public sealed class StoreSourceOptions
{
    internal StoreSourceOptions()
    {
    }

    /// <summary>The release to show: its number, or <c>current</c> to follow releases and rollbacks. Null shows the live text.</summary>
    public string? Release
    {
        get;
        set => field = ReleaseName.Check(value);
    }

    /// <summary>Whether keys that no source has are added to the project, up to <see cref="StringStoreOptions.MaxMissingKeys"/>.</summary>
    public bool CollectMissing { get; set; }

    internal List<Func<SourceContext, LanguageSet, IEnumerable<CodeText>>> Defaults { get; } = [];

    /// <summary>Takes defaults from the RESX files compiled into an assembly, in each of the project's languages.</summary>
    /// <returns>These options.</returns>
    public StoreSourceOptions DefaultsFromResources(Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(assembly);
        Defaults.Add((context, languages) => CodeDefaults.FromResources(assembly, context.Scopes, languages));
        return this;
    }

    /// <summary>Takes defaults from the catalogs in a folder, such as the template that <c>koine extract</c> writes.</summary>
    /// <returns>These options.</returns>
    public StoreSourceOptions DefaultsFromFiles(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        Defaults.Add((context, languages) => CodeDefaults.FromFiles(context.PathOf(folder), languages, context.Logger));
        return this;
    }

    /// <summary>Gives a key of the default namespace its text in the default language.</summary>
    /// <returns>These options.</returns>
    public StoreSourceOptions Default(string key, string text)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        ArgumentNullException.ThrowIfNull(text);
        Defaults.Add((_, _) => [new CodeText("", new MessageKey(key), text)]);
        return this;
    }
}
