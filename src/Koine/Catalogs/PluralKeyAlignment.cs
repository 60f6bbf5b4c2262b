namespace Koine;

/// <summary>
/// A file alone does not always tell whether <c>items_other</c> is a plural form or a key of its own. Its source file settles it.
/// </summary>
internal static class PluralKeyAlignment
{
    /// <summary>The translations, with suffixed keys joined or split as the source has them.</summary>
    public static Catalog Align(Catalog translations, Catalog source)
    {
        var aligned = new Catalog();
        foreach (var entry in translations.Entries)
        {
            if (source.Find(entry.Key) is null
                && (TryJoin(entry, translations, source, aligned) || TrySplit(entry, translations, source, aligned)))
            {
                continue;
            }

            aligned.Add(entry);
        }

        return aligned;
    }

    private static MessageKey Renamed(MessageKey key, string lastName) => new([.. key.Path.SkipLast(1), lastName], key.Context);

    private static bool TryJoin(CatalogEntry form, Catalog translations, Catalog source, Catalog aligned)
    {
        var name = form.Key.Path[^1].Name;
        var underscore = name.LastIndexOf('_');
        if (form is not { Translation: { } text, Plurals: null }
            || underscore <= 0
            || !PluralKeywords.TryParse(name.AsSpan(underscore + 1), out var category))
        {
            return false;
        }

        var key = Renamed(form.Key, name[..underscore]);
        if (source.Find(key) is not { IsPlural: true } || translations.Find(key) is not null)
        {
            return false;
        }

        if (aligned.Find(key) is not { } joined)
        {
            joined = form.Clone(key);
            joined.Translation = null;
            aligned.Add(joined);
        }

        joined.Plurals = (joined.Plurals ?? new PluralTexts()).With(category, text);
        return true;
    }

    private static bool TrySplit(CatalogEntry entry, Catalog translations, Catalog source, Catalog aligned)
    {
        var forms = entry
            .Plurals?.Categories.Select(category => (category, Key: Renamed(entry.Key, $"{entry.Key.Path[^1]}_{category.ToKeyword()}")))
            .ToList();
        if (forms is null
            || entry.Plurals!.Forms is not null
            || entry.Translation is not null
            || !forms.Exists(form => source.Find(form.Key) is not null)
            || forms.Exists(form => translations.Find(form.Key) is not null))
        {
            return false;
        }

        foreach (var (category, key) in forms)
        {
            var plain = entry.Clone(key);
            plain.Translation = entry.Plurals[category];
            plain.Plurals = null;
            plain.IsOrdinal = false;
            aligned.Add(plain);
        }

        return true;
    }
}
