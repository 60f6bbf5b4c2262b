namespace Koine.Formats;

/// <summary>Which categories a format that names its plural forms has to write.</summary>
internal static class PluralLayout
{
    /// <summary>The categories that a translator has to fill.</summary>
    public static IReadOnlyList<PluralCategory> NeededCategories(Language? language, bool isOrdinal) =>
        language is null || !PluralRules.AreKnownFor(language) ? [PluralCategory.One, PluralCategory.Other]
        : isOrdinal ? PluralRules.Ordinal(language).Categories
        : PluralRules.Cardinal(language).CountingCategories;

    /// <summary>
    /// The texts that an application needs. One gettext form may serve several categories (French "many" and "other"), and a library
    /// that looks them up by name must find each.
    /// </summary>
    public static List<(PluralCategory Category, string Text)> ForLookup(CatalogEntry entry, Language? language, WriteReport report)
    {
        var plurals = entry.Plurals!;
        var served = plurals.Forms is null || language is null ? [] : PluralRules.Cardinal(language).Categories;
        var texts = new List<(PluralCategory, string)>();
        foreach (var category in Enum.GetValues<PluralCategory>())
        {
            if ((served.Contains(category) ? plurals.Resolve(category) : plurals[category]) is { } text)
            {
                texts.Add((category, text));
            }
        }

        DropSurplus(entry, report);
        return texts;
    }

    /// <summary>
    /// The categories that get a row or unit of their own, to be translated: those that have text, and those that need it.
    /// </summary>
    public static List<PluralCategory> ForEditing(CatalogEntry entry, Language? language)
    {
        var needed = entry.Plurals?.Numbering is { } numbering && language is not null
            ? Enumerable.Range(0, numbering.Rule.Count).Select(numbering.Map.CategoryOf)
            : NeededCategories(language, entry.IsOrdinal);
        return [.. needed.Union(entry.Plurals?.Categories ?? []).Order()];
    }

    /// <summary>False also for a plural message that has one text for all numbers.</summary>
    public static bool HasForms(CatalogEntry entry) => entry.IsPlural && (entry.Translation is null || entry.Plurals?.HasText == true);

    public static string? SourceOf(CatalogEntry entry, PluralCategory? category) =>
        category is null or PluralCategory.One ? entry.Source : entry.SourcePlural ?? entry.Source;

    public static void DropSurplus(CatalogEntry entry, WriteReport report)
    {
        if (entry.Plurals?.SurplusForms.Any() == true)
        {
            report.Drop("plural forms beyond nplurals", entry.Key, "no number selects them");
        }
    }
}
