namespace Koine;

/// <summary>Joins a monolingual catalog with the catalog of its source language.</summary>
internal static class SourcePairing
{
    public static Catalog Pair(Catalog translations, Catalog source)
    {
        var paired = translations.CloneEmpty();
        paired.SourceLanguage = source.Entries.Any(entry => entry.Source is not null) ? source.SourceLanguage : source.Language;
        foreach (var entry in translations.Obsolete)
        {
            paired.Obsolete.Add(entry.Clone());
        }

        translations = PluralKeyAlignment.Align(translations, source);

        // The translations keep their order. A key they lack follows the key that precedes it in the source.
        var unmatched = translations.Entries
            .Where(entry => source.Find(entry.Key) is null)
            .ToLookup(entry => (entry.Key.Name, entry.Key.Context));
        var originals = new Dictionary<CatalogEntry, CatalogEntry>();
        var followers = new Dictionary<CatalogEntry, List<CatalogEntry>>();
        var leading = new List<CatalogEntry>();
        var missing = leading;
        foreach (var original in source.Entries)
        {
            // One file may be flat where the other is nested; code finds both under the same name.
            var match = translations.Find(original.Key) ?? unmatched[(original.Key.Name, original.Key.Context)].FirstOrDefault();
            if (match is not null && originals.TryAdd(match, original))
            {
                missing = [];
                followers[match] = missing;
            }
            else
            {
                missing.Add(AddSource(new CatalogEntry(original.Key), original));
            }
        }

        leading.ForEach(paired.Add);
        foreach (var entry in translations.Entries)
        {
            paired.Add(originals.TryGetValue(entry, out var original) ? AddSource(entry.Clone(), original) : entry.Clone());
            followers.GetValueOrDefault(entry)?.ForEach(paired.Add);
        }

        return paired;
    }

    private static CatalogEntry AddSource(CatalogEntry entry, CatalogEntry original)
    {
        if (original.Source is null && original.Plurals is { } plurals)
        {
            entry.SourcePlural = plurals[PluralCategory.Other] ?? plurals.Texts.LastOrDefault() ?? "";
            entry.Source = plurals[PluralCategory.One] ?? entry.SourcePlural;
        }
        else
        {
            entry.Source = original.Source ?? original.Translation;
            entry.SourcePlural = original.SourcePlural;
        }

        entry.IsOrdinal |= original.IsOrdinal;
        AddNew(entry.Notes, original.Notes);
        AddNew(entry.References, original.References);
        AddNew(entry.Flags, original.Flags);
        return entry;
    }

    private static void AddNew(IList<string> lines, IList<string> added)
    {
        foreach (var line in added.Where(line => !lines.Contains(line)).ToList())
        {
            lines.Add(line);
        }
    }
}
