namespace Koine.Tests;

/// <summary>Short ways to write the catalogs of a test.</summary>
internal static class Entries
{
    public static CatalogEntry Entry(string source, string? translation = null, string? context = null) =>
        new(new MessageKey(source, context)) { Source = source, Translation = translation };

    public static CatalogEntry Keyed(string key, string? source, string? translation = null) =>
        new(MessageKey.FromPathString(key)) { Source = source, Translation = translation };

    public static CatalogEntry Plural(string source, string sourcePlural, params (PluralCategory, string)[] texts) =>
        new(new MessageKey(source)) { Source = source, SourcePlural = sourcePlural, Plurals = texts.Length > 0 ? new(texts) : null };

    public static CatalogEntry AsDraft(this CatalogEntry entry)
    {
        entry.State = TranslationState.Draft;
        return entry;
    }

    public static Catalog CatalogOf(string? language, params IEnumerable<CatalogEntry> entries)
    {
        var catalog = new Catalog { Language = language is null ? null : Language.Parse(language) };
        foreach (var entry in entries)
        {
            catalog.Add(entry);
        }

        return catalog;
    }
}
