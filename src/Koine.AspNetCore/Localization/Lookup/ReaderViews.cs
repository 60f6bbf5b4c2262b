using System.Collections.Concurrent;
using System.Globalization;

namespace Koine.AspNetCore.Localization;

/// <summary>A localizer's view for each culture, good for as long as neither the text nor the languages change.</summary>
internal sealed class ReaderViews(TextLibrary library, TextScope scope, string? context)
{
    private const int MaxCultures = 32;
    private const int MaxLanguages = 1000;

    // Read before any view is built, so that a change during the building makes these views stale and is not missed.
    private readonly object _version = library.Version;
    private readonly object _languages = library.Languages.State;
    private readonly ConcurrentDictionary<Language, ReaderView> _byLanguage = new(concurrencyLevel: 1, capacity: 7);

    // An application uses the same few culture objects again and again, and comparing references beats hashing their names.
    private (CultureInfo Culture, ReaderView View)[] _byCulture = [];

    public bool AreCurrent => ReferenceEquals(_version, library.Version) && ReferenceEquals(_languages, library.Languages.State);

    public ReaderView For(CultureInfo culture)
    {
        foreach (var known in _byCulture)
        {
            if (ReferenceEquals(known.Culture, culture))
            {
                return known.View;
            }
        }

        return Add(culture);
    }

    private ReaderView Add(CultureInfo culture)
    {
        var language = Language.FromCulture(culture) ?? library.Languages.Default;
        if (!_byLanguage.TryGetValue(language, out var view))
        {
            view = new ReaderView(library, scope, context, language);
            view = _byLanguage.Count < MaxLanguages ? _byLanguage.GetOrAdd(language, view) : view;
        }

        // Two threads may each drop the other's addition, which costs only another visit here.
        if (_byCulture is { Length: < MaxCultures } known)
        {
            Volatile.Write(ref _byCulture, [.. known, (culture, view)]);
        }

        return view;
    }
}
