using System.Collections.Concurrent;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The language that a query shows or an entity was loaded in. Instances are shared, so references can be compared.</summary>
internal sealed class LanguageView(LanguageSnapshot languages, string tag, bool fallsBack)
{
    private static readonly ConcurrentDictionary<int, LanguageView> Numbered = new();
    private static int _lastNumber;

    private int _number;

    public LanguageSnapshot Languages => languages;

    public string Tag => tag;

    public bool FallsBack => fallsBack;

    public bool IsDefault => tag == languages.Default;

    /// <summary>True when the default language stands in for one that was asked for by name but is not configured.</summary>
    public bool IsSubstitute { get; init; }

    public static LanguageView WithNumber(int number) => Numbered[number];

    /// <summary>A number to find the view by, for EF Core allows no object as a constant in the code that reads rows.</summary>
    public int GetNumber()
    {
        if (_number == 0)
        {
            var number = Interlocked.Increment(ref _lastNumber);
            Numbered[number] = this;
            _number = number;
        }

        return _number;
    }

    /// <summary>The languages whose text a field may show, in order. The default language, if present, comes last.</summary>
    public IReadOnlyList<string> ChainOf(TranslatedField field)
    {
        IEnumerable<string> chain = [tag];
        if (fallsBack)
        {
            chain = field.Options.Fallbacks is { } own ? chain.Concat(own.Select(languages.Get)) : languages.Chain(tag);
        }

        var result = chain.Distinct().ToList();
        var end = result.IndexOf(languages.Default);
        return end < 0 ? result : result[..(end + 1)];
    }

    /// <summary>Tells whether the original column is shown even where it only holds another language's text as a last resort.</summary>
    public bool ShowsBorrowedText(TranslatedField field) => fallsBack && field.Options.Fallbacks is not [];

    public bool ShowsTheSameAs(LanguageView other) => tag == other.Tag && fallsBack == other.FallsBack;

    public LanguageView Latest(LanguageSnapshot current) => current == languages || IsSubstitute ? this : current.View(tag, fallsBack);

    public override string ToString() => fallsBack ? $"'{tag}'" : $"'{tag}' without fallback";
}
