namespace Koine;

/// <summary>Questions that merging, syncing and statistics all ask of a catalog.</summary>
internal static class CatalogExtensions
{
    /// <summary>What the catalog's file can hold; everything if it has none.</summary>
    public static FormatFeatures Features(this Catalog catalog) => catalog.Origin?.Format.Features ?? ~FormatFeatures.None;

    /// <summary>The catalog with a source text in every entry. A monolingual file's own texts become the source.</summary>
    public static Catalog AsTemplate(this Catalog catalog) =>
        catalog.Entries.All(entry => entry.Source is not null) ? catalog : catalog.CloneEmpty().WithSource(catalog);

    /// <summary>Whether the entry has a translation that users are shown.</summary>
    public static bool IsUsable(this CatalogEntry entry) => entry.State > TranslationState.Draft;

    /// <summary>Whether a translator has put any work into the entry.</summary>
    public static bool HoldsWork(this CatalogEntry entry) => entry.HasTranslation || entry.HasComments;

    /// <summary>The plural categories that a new message needs in a keyed format, which always has "other".</summary>
    public static IEnumerable<PluralCategory> CategoriesIn(this CatalogEntry entry, Language? language)
    {
        if (language is null || !PluralRules.AreKnownFor(language))
        {
            return [PluralCategory.One, PluralCategory.Other];
        }

        var rules = entry.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);
        return rules.CountingCategories.Append(PluralCategory.Other).Distinct();
    }

    /// <summary>Sets the translation, or every plural form, to a text made from the source text that stands for it.</summary>
    public static void TranslateFrom(this CatalogEntry entry, CatalogEntry original, Language? language, Func<string, string> translate)
    {
        var source = original.Source ?? "";
        if (original.SourcePlural is not { } plural)
        {
            entry.Translation = translate(source);
            return;
        }

        entry.Translation = null;
        entry.Plurals = new PluralTexts(
            original.CategoriesIn(language).Select(category => (category, translate(category == PluralCategory.One ? source : plural))));
    }
}
