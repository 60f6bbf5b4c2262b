namespace Koine.Extraction;

/// <summary>Finds the entries of a catalog by the names that code uses.</summary>
internal sealed class KeyIndex
{
    private readonly Dictionary<MessageKey, List<CatalogEntry>> _byName = [];
    private readonly Dictionary<string, List<CatalogEntry>> _byGroup = [];

    public KeyIndex(Catalog catalog)
    {
        Catalog = catalog;
        Namespace = Path.GetFileNameWithoutExtension(catalog.Origin?.Input.Name ?? "");
        foreach (var literal in catalog.Literals)
        {
            _byName.TryAdd(new MessageKey(literal.Key.Name), []);
        }

        foreach (var entry in catalog.Entries)
        {
            var name = entry.Key.Name;
            Add(_byName, new MessageKey(name, entry.Key.Context), entry);
            if (entry.Source != name && StemOf(name) is { } stem)
            {
                Add(_byName, new MessageKey(stem, entry.Key.Context), entry);
            }

            for (var steps = 1; entry.Key.IsNested && steps < entry.Key.Path.Count; steps++)
            {
                Add(_byGroup, string.Join('.', entry.Key.Path.Take(steps)), entry);
            }
        }
    }

    public Catalog Catalog { get; }

    /// <summary>The name of the file, which for i18next is the namespace.</summary>
    public string Namespace { get; }

    /// <summary>The name without a plural suffix such as <c>_other</c>; null if it has none.</summary>
    public static string? StemOf(string name) =>
        name.LastIndexOf('_') is > 0 and var underscore && name.AsSpan(underscore + 1) is var suffix
        && (suffix is "plural" || PluralKeywords.TryParse(suffix, out _))
            ? name[..underscore]
            : null;

    public bool HasValue(string name) => _byName.ContainsKey(new MessageKey(name));

    /// <summary>The entries that a lookup reaches: one, its plural forms, or a whole group. Null if it finds nothing.</summary>
    public List<CatalogEntry>? Find(string name, string? context, bool allowsGroup) =>
        _byName.GetValueOrDefault(new MessageKey(name, context))
        ?? (context is null ? null : _byName.GetValueOrDefault(new MessageKey($"{name}_{context}")))
        ?? (context is null && allowsGroup ? _byGroup.GetValueOrDefault(name) : null);

    private static void Add<TKey>(Dictionary<TKey, List<CatalogEntry>> index, TKey key, CatalogEntry entry)
        where TKey : notnull
    {
        index.TryAdd(key, []);
        index[key].Add(entry);
    }
}
