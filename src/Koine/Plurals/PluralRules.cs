using System.Globalization;
using Koine.Cldr;

namespace Koine;

/// <summary>A language's rules, from Unicode CLDR, for choosing the form of a word by a number.</summary>
public sealed class PluralRules
{
    internal PluralRules(PluralRule[] rules) => Rules = rules;

    /// <summary>The categories that the language tells apart, in order. The last is always <see cref="PluralCategory.Other"/>.</summary>
    public IReadOnlyList<PluralCategory> Categories => field ??= Array.AsReadOnly(Array.ConvertAll(Rules, rule => rule.Category));

    /// <summary>
    /// The categories that everyday counts need: <see cref="Categories"/> without those that only fractions select (Russian "other")
    /// or only millions (French "many").
    /// </summary>
    public IReadOnlyList<PluralCategory> CountingCategories =>
        field ??= Array.AsReadOnly(Array.ConvertAll(CountingRules, rule => rule.Category));

    internal PluralRule[] Rules { get; }

    internal PluralRule[] CountingRules => Array.FindAll(Rules, rule => rule.SelectsIntegers && !rule.IsForMillions);

    /// <summary>The rules for counting: 1 file, 2 files. A language that CLDR lacks has "other" alone.</summary>
    public static PluralRules Cardinal(Language language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return language.CardinalRules ??= Find(CldrPluralTable.Cardinals, language);
    }

    /// <summary>The rules for ranking: 1st, 2nd, 3rd, 4th. A language that CLDR lacks has "other" alone.</summary>
    public static PluralRules Ordinal(Language language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return language.OrdinalRules ??= Find(CldrPluralTable.Ordinals, language);
    }

    /// <summary>Tells whether CLDR knows how the language counts.</summary>
    public static bool AreKnownFor(Language language) => Cardinal(language) != CldrPluralTable.Cardinals.Find("und");

    /// <summary>The category of a whole number. Its sign does not matter.</summary>
    public PluralCategory Select(long number) => Select(PluralOperands.Of(number));

    /// <summary>The category of a number as it is written: in English <c>1m</c> is "one" and <c>1.0m</c> is "other".</summary>
    public PluralCategory Select(decimal number) => Select(PluralOperands.Of(number));

    /// <summary>
    /// Numbers that select a category, smallest first, to show to a translator. They are whole unless only fractions select it.
    /// There are none for a category that the language lacks.
    /// </summary>
    public IReadOnlyList<decimal> Examples(PluralCategory category)
    {
        var rule = Array.Find(Rules, candidate => candidate.Category == category);
        return rule is null ? [] : [.. rule.Samples(rule.SelectsIntegers ? "integer" : "decimal").SelectMany(Expand)];
    }

    internal PluralCategory Select(in PluralOperands number)
    {
        foreach (var rule in Rules)
        {
            if (rule.Matches(number))
            {
                return rule.Category;
            }
        }

        return PluralCategory.Other;
    }

    private static PluralRules Find(CldrPluralTable table, Language language)
    {
        // Only Portuguese counts differently by region, and looking for a language's parents is not free.
        var isEuropeanPortuguese = language is { Code: "pt", Region: not null }
            && (language.Region == "PT" || language.Parents.Any(parent => parent.Region == "PT"));
        return (isEuropeanPortuguese ? table.Find("pt-PT") : null) ?? table.Find(language.Code) ?? table.Find("und")!;
    }

    private static IEnumerable<decimal> Expand(string sample)
    {
        var ends = Array.ConvertAll(sample.Split('~'), end => decimal.Parse(end, CultureInfo.InvariantCulture));
        var step = new decimal(1, 0, 0, isNegative: false, ends[0].Scale);
        for (var number = ends[0]; number <= ends[^1]; number += step)
        {
            yield return number;
        }
    }
}
