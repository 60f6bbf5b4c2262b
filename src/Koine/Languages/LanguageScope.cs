using System.Globalization;

namespace Koine;

/// <summary>Forces a language, and its number and date formats, on the current flow of work until disposed.</summary>
/// <example><code>using (new LanguageScope("de")) { await SendNewsletterAsync(); }</code></example>
public sealed class LanguageScope : IDisposable
{
    private readonly CultureInfo _outerCulture = CultureInfo.CurrentCulture;
    private readonly CultureInfo _outerUICulture = CultureInfo.CurrentUICulture;
    private bool _disposed;

    /// <summary>Starts a scope in the language with this tag, in any spelling.</summary>
    public LanguageScope(string language)
        : this(Language.Parse(language))
    {
    }

    /// <summary>Starts a scope in a language.</summary>
    public LanguageScope(Language language)
    {
        ArgumentNullException.ThrowIfNull(language);
        CultureInfo.CurrentCulture = language.Culture;
        CultureInfo.CurrentUICulture = language.Culture;
    }

    /// <summary>Returns to the cultures that were current before.</summary>
    public void Dispose()
    {
        if (_disposed)
        {
            return;
        }

        _disposed = true;
        CultureInfo.CurrentCulture = _outerCulture;
        CultureInfo.CurrentUICulture = _outerUICulture;
    }
}
