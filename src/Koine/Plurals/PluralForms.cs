using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Koine;

/// <summary>The value of gettext's Plural-Forms header, such as <c>nplurals=2; plural=(n != 1);</c>.</summary>
public sealed class PluralForms
{
    private const int MaxCount = 6;
    private const string Example = "Write it like 'nplurals=2; plural=(n != 1);'.";

    private readonly PluralExpression _expression;

    private PluralForms(int count, string expression)
    {
        Count = count;
        Expression = expression;
        _expression = new PluralExpressionParser(expression).Parse();
    }

    /// <summary>What gettext assumes without a header: one form for 1 and another for the rest.</summary>
    public static PluralForms Default => field ??= new PluralForms(2, "(n != 1)");

    /// <summary>How many forms a plural message has.</summary>
    public int Count { get; }

    /// <summary>The C expression that gives the index of the form for a count <c>n</c>.</summary>
    public string Expression { get; }

    /// <summary>
    /// The header for a new catalog: a form for each of <see cref="PluralRules.CountingCategories"/>, as gettext's tools and editors
    /// expect. A language that CLDR lacks gets <see cref="Default"/>.
    /// </summary>
    public static PluralForms For(Language language) =>
        PluralRules.AreKnownFor(language) ? FromRules(PluralRules.Cardinal(language).CountingRules) : Default;

    /// <summary>Like <see cref="For"/>, with a form for every category, for text that has forms for fractions or millions.</summary>
    public static PluralForms ForAllCategories(Language language) =>
        PluralRules.AreKnownFor(language) ? FromRules(PluralRules.Cardinal(language).Rules) : Default;

    /// <summary>Reads a header's value.</summary>
    /// <exception cref="FormatException">The value is malformed; the message says how.</exception>
    public static PluralForms Parse(string header)
    {
        ArgumentNullException.ThrowIfNull(header);
        var countText = FindSetting(header, "nplurals");
        if (!int.TryParse(countText, NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count is < 1 or > MaxCount)
        {
            throw new FormatException($"In Plural-Forms, nplurals must be a number from 1 to {MaxCount}, not '{countText}'. {Example}");
        }

        return new PluralForms(count, FindSetting(header, "plural"));
    }

    /// <summary>Reads a header's value. Returns false for a malformed one, such as a template's <c>nplurals=INTEGER</c>.</summary>
    public static bool TryParse([NotNullWhen(true)] string? header, [NotNullWhen(true)] out PluralForms? forms)
    {
        forms = null;
        try
        {
            // Every template has this blank, and an exception costs more than reading a small catalog.
            forms = header is null || header.Contains("=INTEGER", StringComparison.Ordinal) ? null : Parse(header);
        }
        catch (FormatException)
        {
            return false;
        }

        return forms is not null;
    }

    /// <summary>The index of the form for a count. As in gettext, an expression that leaves the range selects the first form.</summary>
    public int Select(long count)
    {
        var index = _expression.Evaluate(PluralOperands.Of(count).Integer);
        return index < (ulong)Count ? (int)index : 0;
    }

    /// <summary>Relates the forms to a language's CLDR categories by the numbers that they select.</summary>
    /// <param name="language">The catalog's language. Without one, forms are named after their numbers alone.</param>
    public PluralFormMap MapTo(Language? language) => new(this, PluralRules.Cardinal(language ?? Language.Parse("und")));

    /// <summary>The header's value.</summary>
    public override string ToString() => $"nplurals={Count}; plural={Expression};";

    private static string FindSetting(string header, string name)
    {
        foreach (var setting in header.Split(';'))
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
                && key.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        throw new FormatException($"Plural-Forms lacks '{name}='. {Example}");
    }

    private static PluralForms FromRules(PluralRule[] rules)
    {
        // The last form that whole numbers can select needs no condition.
        var last = Array.FindLastIndex(rules, rule => rule.SelectsIntegers);
        var expression = $"{last}";
        for (var index = last - 1; index >= 0; index--)
        {
            if (rules[index].SelectsIntegers)
            {
                expression = $"{rules[index].ToGettext()} ? {index} : {expression}";
            }
        }

        return new PluralForms(rules.Length, expression switch
        {
            "0" => "0",
            "n==1 ? 0 : 1" => "(n != 1)",
            "n<=1 ? 0 : 1" => "(n > 1)",
            _ => $"({expression})",
        });
    }
}
