namespace Koine;

/// <summary>The messages of one language, in order, whatever format they came from.</summary>
/// <remarks>A catalog may be read by many threads, or changed by one.</remarks>
public sealed class Catalog
{
    private readonly List<CatalogEntry> _entries = [];
    private readonly Dictionary<MessageKey, CatalogEntry> _entriesByKey = [];

    /// <summary>The language of the translations; null for a template, or if neither file nor name tells.</summary>
    public Language? Language { get; set; }

    /// <summary>The language of the source texts, if known.</summary>
    public Language? SourceLanguage { get; set; }

    /// <summary>What the catalog says about itself.</summary>
    public CatalogHeader Header { get; set; } = new();

    /// <summary>The messages in use. No two have the same key.</summary>
    public IReadOnlyList<CatalogEntry> Entries => _entries;

    /// <summary>Messages no longer in use, kept for their translations: gettext's <c>#~</c> entries.</summary>
    public IList<CatalogEntry> Obsolete { get; } = new List<CatalogEntry>();

    /// <summary>The values of a JSON or YAML file that are not text.</summary>
    public IList<CatalogLiteral> Literals { get; } = new List<CatalogLiteral>();

    /// <summary>The warnings from reading the file, such as duplicate keys.</summary>
    public IList<Diagnostic> Diagnostics { get; } = new List<Diagnostic>();

    /// <summary>
    /// The file that this catalog was read from. Writing the same format again changes only those lines of it that must change.
    /// Set it to null to lay the file out afresh, or to another catalog's origin to update that file.
    /// </summary>
    public CatalogOrigin? Origin { get; set; }

    /// <summary>Finds the entry with exactly this key.</summary>
    public CatalogEntry? Find(MessageKey key) => _entriesByKey.TryGetValue(key, out var entry) ? entry : null;

    /// <summary>Finds an entry as code would: by a key of one step, such as a msgid, or else by the dotted path.</summary>
    public CatalogEntry? Find(string name, string? context = null) =>
        Find(new MessageKey(name, context)) ?? Find(MessageKey.FromPathString(name, context));

    /// <summary>Appends an entry.</summary>
    /// <exception cref="ArgumentException">The catalog has that key already.</exception>
    public void Add(CatalogEntry entry) => Insert(_entries.Count, entry);

    /// <summary>Appends an entry, unless the catalog has that key already.</summary>
    public bool TryAdd(CatalogEntry entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        if (!_entriesByKey.TryAdd(entry.Key, entry))
        {
            return false;
        }

        _entries.Add(entry);
        return true;
    }

    /// <summary>Inserts an entry at a position.</summary>
    /// <exception cref="ArgumentException">The catalog has that key already.</exception>
    public void Insert(int index, CatalogEntry entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)_entries.Count, nameof(index));
        if (!_entriesByKey.TryAdd(entry.Key, entry))
        {
            throw new ArgumentException($"The catalog has the key '{entry.Key}' already. Change that entry instead.", nameof(entry));
        }

        _entries.Insert(index, entry);
    }

    /// <summary>Removes the entry with this key, and tells whether there was one.</summary>
    public bool Remove(MessageKey key) => _entriesByKey.Remove(key, out var entry) && _entries.Remove(entry);

    /// <summary>Removes the entries that match, in one pass, and returns how many there were.</summary>
    public int RemoveAll(Predicate<CatalogEntry> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        return _entries.RemoveAll(entry => match(entry) && _entriesByKey.Remove(entry.Key));
    }

    /// <summary>Makes a catalog with this one's languages, header, literals and origin, but no entries, obsolete or in use.</summary>
    public Catalog CloneEmpty()
    {
        var copy = new Catalog { Language = Language, SourceLanguage = SourceLanguage, Header = Header.Clone(), Origin = Origin };
        foreach (var literal in Literals)
        {
            copy.Literals.Add(literal);
        }

        return copy;
    }

    /// <summary>Makes a copy that shares nothing changeable.</summary>
    public Catalog Clone()
    {
        var copy = CloneEmpty();
        foreach (var entry in _entries)
        {
            copy.Add(entry.Clone());
        }

        foreach (var entry in Obsolete)
        {
            copy.Obsolete.Add(entry.Clone());
        }

        return copy;
    }

    /// <summary>
    /// Makes a bilingual copy of a monolingual catalog. Each entry gets its source text and notes from <paramref name="source"/>,
    /// and keys that only the source has are added without a translation. Keys that the source lacks stay.
    /// </summary>
    public Catalog WithSource(Catalog source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return SourcePairing.Pair(this, source);
    }
}
