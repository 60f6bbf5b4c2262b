namespace Koine;

/// <summary>How far a catalog's translation has come. Each message counts in exactly one of the first four figures.</summary>
/// <param name="Translated">Messages with a finished translation.</param>
/// <param name="Draft">Messages with a draft.</param>
/// <param name="Incomplete">Plural messages that lack a form the language needs.</param>
/// <param name="Missing">Messages without any text.</param>
/// <param name="Obsolete">Translations that are no longer in use.</param>
/// <param name="WordsLeft">The words in the source texts of the messages that are not finished.</param>
public sealed record CatalogStatistics(int Translated, int Draft, int Incomplete, int Missing, int Obsolete, int WordsLeft)
{
    /// <summary>The messages in use.</summary>
    public int Total => Translated + Draft + Incomplete + Missing;

    /// <summary>The share that is translated, rounded down, so that 100 means finished.</summary>
    public int Percent => Total == 0 ? 100 : (int)(100L * Translated / Total);

    /// <summary>Counts a catalog's messages.</summary>
    /// <param name="catalog">The translations.</param>
    /// <param name="source">The template or source-language catalog. Keys that only it has are missing; keys it lacks are obsolete.</param>
    public static CatalogStatistics Of(Catalog catalog, Catalog? source = null)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        var (translated, draft, incomplete, missing, obsolete, wordsLeft) = (0, 0, 0, 0, catalog.Obsolete.Count, 0);
        source = source is null ? null : PluralKeyAlignment.WithPlurals(source);
        var names = source?.Entries.Select(entry => (entry.Key.Name, entry.Key.Context)).ToHashSet();
        foreach (var entry in (source is null ? catalog : catalog.WithSource(source)).Entries)
        {
            if (names?.Contains((entry.Key.Name, entry.Key.Context)) == false)
            {
                obsolete += entry.HasTranslation ? 1 : 0;
            }
            else if (entry.Source is "" || (entry.IsUsable() && !LacksForm(entry, catalog.Language)))
            {
                // An empty source text leaves nothing to translate.
                translated++;
            }
            else
            {
                draft += entry.State == TranslationState.Draft ? 1 : 0;
                incomplete += entry.IsUsable() ? 1 : 0;
                missing += entry.HasTranslation ? 0 : 1;
                wordsLeft += CountWords(entry.Source) + CountWords(entry.SourcePlural);
            }
        }

        return new CatalogStatistics(translated, draft, incomplete, missing, obsolete, wordsLeft);
    }

    private static bool LacksForm(CatalogEntry entry, Language? language)
    {
        if (entry.Plurals is not { } plurals || language is null)
        {
            return false;
        }

        var rules = entry.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);
        return rules.CountingCategories.Any(
            category => string.IsNullOrEmpty(plurals.Forms is null ? plurals[category] : plurals.Resolve(category)));
    }

    private static int CountWords(string? text) =>
        text?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Count(word => word.Any(char.IsLetter)) ?? 0;
}
