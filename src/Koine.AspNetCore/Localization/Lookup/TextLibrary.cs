using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>All the sources of an application, and what every localizer shares.</summary>
internal sealed class TextLibrary : IDisposable
{
    private volatile object _version = new();

    public TextLibrary(LanguageSet languages, IReadOnlyList<TextSource> sources, bool marksMissing, ILogger logger)
    {
        Languages = languages;
        Sources = sources;
        MarksMissing = marksMissing;
        Logger = logger;
        Missing = new MissingKeyLog(sources, logger);
        foreach (var source in sources)
        {
            source.Changed += () => _version = new object();
        }
    }

    public LanguageSet Languages { get; }

    public IReadOnlyList<TextSource> Sources { get; }

    public bool MarksMissing { get; }

    public ILogger Logger { get; }

    public MissingKeyLog Missing { get; }

    /// <summary>Replaced whenever any source's text changes.</summary>
    public object Version => _version;

    public void Dispose()
    {
        foreach (var source in Sources.OfType<IDisposable>())
        {
            source.Dispose();
        }
    }
}
