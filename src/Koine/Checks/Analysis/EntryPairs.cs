namespace Koine.Checks;

/// <summary>Matches the entries of a catalog with those of its source, as a lookup at run time would.</summary>
internal sealed class EntryPairs
{
    private readonly Catalog? _source;
    private readonly HashSet<CatalogEntry> _matched = [];
    private Dictionary<MessageKey, CatalogEntry>? _sourceByName;

    public EntryPairs(Catalog catalog, Catalog? source)
    {
        _source = source;

        var looseForms = new OrderedDictionary<CatalogEntry, CatalogEntry>();
        foreach (var entry in catalog.Entries)
        {
            var original = FindOriginal(entry.Key) ?? FindLooseOriginals(entry);
            if (original is null
                && entry is { Plurals: null, Source: null }
                && PluralKeys.Split(entry.Key) is var (stem, category, isNested)
                && FindOriginal(stem) is { } plain
                && (plain.IsPlural || !isNested))
            {
                AddLooseForm(looseForms, plain, entry, category);
                continue;
            }

            Add(entry, original);
        }

        foreach (var (original, entry) in looseForms)
        {
            Add(entry, original);
        }
    }

    /// <summary>Each entry with its original; null if the source has none.</summary>
    public List<Pair> Pairs { get; } = [];

    /// <summary>The source's entries that the catalog lacks.</summary>
    public IEnumerable<CatalogEntry> Missing => _source?.Entries.Where(original => !_matched.Contains(original)) ?? [];

    // A lone "items_other" in a Japanese file does not look like a plural until the source shows that it is one.
    private static void AddLooseForm(
        OrderedDictionary<CatalogEntry, CatalogEntry> looseForms,
        CatalogEntry original,
        CatalogEntry form,
        PluralCategory category)
    {
        looseForms.TryAdd(original, new CatalogEntry(original.Key)
        {
            Plurals = new PluralTexts(),
            IsOrdinal = original.IsOrdinal,
            Location = form.Location,
            TranslationLocation = form.TranslationLocation,
        });
        looseForms[original].Plurals = looseForms[original].Plurals!.With(category, form.Translation);
    }

    private void Add(CatalogEntry entry, CatalogEntry? original)
    {
        Pairs.Add(new Pair(entry, original));
        if (original is not null)
        {
            _matched.Add(original);
        }
    }

    // One file may be flat where the other is nested; code finds both under the same name.
    private CatalogEntry? FindOriginal(MessageKey key)
    {
        if (_source is null || _source.Find(key) is not null)
        {
            return _source?.Find(key);
        }

        _sourceByName ??= _source.Entries.DistinctBy(NameOf).ToDictionary(NameOf);
        return _sourceByName.GetValueOrDefault(new MessageKey(key.Name, key.Context));
    }

    private static MessageKey NameOf(CatalogEntry entry) => new(entry.Key.Name, entry.Key.Context);

    // The reverse: the translation is a plural, and the source's "items_one" and "items_other" were read as separate messages.
    private CatalogEntry? FindLooseOriginals(CatalogEntry entry)
    {
        var forms = new List<(PluralCategory, string)>();
        for (var category = PluralCategory.Zero; entry.Plurals is not null && category <= PluralCategory.Other; category++)
        {
            var form = FindOriginal(PluralKeys.Of(entry.Key, category, isNested: false))
                ?? FindOriginal(PluralKeys.Of(entry.Key, category, isNested: true));
            if (form is { Translation: { } text })
            {
                _matched.Add(form);
                forms.Add((category, text));
            }
        }

        return forms.Count == 0 ? null : new CatalogEntry(entry.Key) { Plurals = new PluralTexts(forms) };
    }

    internal sealed record Pair(CatalogEntry Entry, CatalogEntry? Original);
}
