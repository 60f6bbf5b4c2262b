namespace Koine.Merging;

/// <summary>One merge: finds each message of the template its translation, and each leftover translation its place.</summary>
internal sealed class MergeRun
{
    private readonly Catalog _catalog;
    private readonly Catalog _template;
    private readonly MergeOptions _options;
    private readonly FormatFeatures _features;
    private readonly MergeResult _result;
    private readonly EntryMerger _entries;
    private readonly Compendia _compendia;
    private readonly Dictionary<MessageKey, CatalogEntry> _obsolete = [];

    // The entries of the catalog, obsolete or not, that a message of the template continues.
    private readonly HashSet<CatalogEntry> _continued;
    private NearMatcher? _nearMatcher;

    public MergeRun(Catalog catalog, Catalog template, MergeOptions options)
    {
        _catalog = catalog;
        _template = template;
        _options = options;
        _features = options.Features ?? catalog.Features();
        _result = new MergeResult(catalog.CloneEmpty());
        _entries = new EntryMerger(catalog, _features, _result);
        _compendia = new Compendia(options.Compendia, catalog.Language);
        _continued = new HashSet<CatalogEntry>(catalog.Entries.Count);
        foreach (var entry in catalog.Obsolete)
        {
            if (!_obsolete.TryGetValue(entry.Key, out var earlier) || entry.State > earlier.State)
            {
                _obsolete[entry.Key] = entry;
            }
        }
    }

    public MergeResult Run()
    {
        // All exact matches come first, since a near match is likeliest among the entries that they leave over.
        var predecessors = FindPredecessors();
        var merged = new CatalogEntry?[predecessors.Length];
        for (var index = 0; index < merged.Length; index++)
        {
            merged[index] = MergeMessage(_template.Entries[index], predecessors[index]);
        }

        if (_features.HasFlag(FormatFeatures.Obsolete))
        {
            ArrangeLikeTemplate(merged);
        }
        else
        {
            ArrangeLikeCatalog(merged, predecessors);
        }

        UpdateHeader();
        return _result;
    }

    private CatalogEntry?[] FindPredecessors()
    {
        // One file may be flat where the other is nested; code finds both under the same name.
        var byName = new Dictionary<MessageKey, CatalogEntry>();
        foreach (var entry in _catalog.Entries)
        {
            if (_template.Find(entry.Key) is null)
            {
                byName.TryAdd(Flatten(entry.Key), entry);
            }
        }

        var predecessors = new CatalogEntry?[_template.Entries.Count];
        for (var index = 0; index < predecessors.Length; index++)
        {
            var key = _template.Entries[index].Key;
            var found = _catalog.Find(key) ?? byName.GetValueOrDefault(Flatten(key));
            if (found is not { HasTranslation: true } && _obsolete.TryGetValue(key, out var obsolete) && found?.HoldsWork() != true)
            {
                // An extractor has added the message again, empty, while its translation lay among the obsolete entries.
                _continued.UnionWith(found is null ? [] : [found]);
                found = obsolete;
            }

            predecessors[index] = found is not null && _continued.Add(found) ? found : null;
        }

        return predecessors;
    }

    private static MessageKey Flatten(MessageKey key) => key.IsNested ? new MessageKey(key.Name, key.Context) : key;

    private CatalogEntry? MergeMessage(CatalogEntry message, CatalogEntry? predecessor)
    {
        if (_entries.IsSourceColumn)
        {
            return _entries.Restate(message, predecessor);
        }

        if (predecessor is not { HasTranslation: true } && _compendia.Find(message) is { } known)
        {
            _result.FromCompendia++;
            return _entries.Adopt(message, predecessor, known);
        }

        if (predecessor is not null)
        {
            var entry = _entries.Continue(message, predecessor);
            Count(entry, predecessor);
            return entry;
        }

        if (FindNearMatch(message) is { } similar)
        {
            _result.Drafted++;
            return _entries.Draft(message, similar);
        }

        _result.Added++;
        return _entries.Start(message, _options.NewText);
    }

    private void Count(CatalogEntry entry, CatalogEntry predecessor)
    {
        if (_obsolete.GetValueOrDefault(predecessor.Key) == predecessor)
        {
            _result.Revived++;
        }
        else if (entry.IsFuzzy && !predecessor.IsFuzzy)
        {
            _result.Drafted++;
        }
        else
        {
            _result.Kept++;
        }
    }

    private CatalogEntry? FindNearMatch(CatalogEntry message)
    {
        if (!_options.NearMatches || !_features.HasFlag(FormatFeatures.Drafts))
        {
            return null;
        }

        _nearMatcher ??= new NearMatcher(
            retired: _catalog.Entries.Concat(_catalog.Obsolete).Where(entry => !_continued.Contains(entry)),
            others: _catalog.Entries.Concat(_catalog.Obsolete).Where(_continued.Contains).Concat(_compendia.Entries));
        return _nearMatcher.Find(message);
    }

    private void ArrangeLikeTemplate(CatalogEntry?[] merged)
    {
        foreach (var entry in merged)
        {
            Add(entry);
        }

        foreach (var entry in _catalog.Entries)
        {
            if (!_continued.Contains(entry) && entry.HoldsWork() && !Remove(entry))
            {
                var obsolete = entry.Clone();
                obsolete.References.Clear();
                _result.Catalog.Obsolete.Add(obsolete);
                _result.Obsoleted++;
            }
        }

        KeepObsolete();
    }

    // Without obsolete entries to move things to, the file keeps its order, and a new key follows the one before it in the template.
    private void ArrangeLikeCatalog(CatalogEntry?[] merged, CatalogEntry?[] predecessors)
    {
        bool IsAnchor(int index) => predecessors[index] is { } entry && _catalog.Find(entry.Key) == entry;

        void AddFollowers(int first)
        {
            for (var index = first; index < merged.Length && !IsAnchor(index); index++)
            {
                Add(merged[index]);
            }
        }

        var positions = Enumerable.Range(0, merged.Length).Where(IsAnchor).ToDictionary(index => predecessors[index]!);
        AddFollowers(0);
        foreach (var entry in _catalog.Entries)
        {
            if (positions.TryGetValue(entry, out var position))
            {
                Add(merged[position]);
                AddFollowers(position + 1);
            }
            else if (!_continued.Contains(entry) && IsFormInUse(entry))
            {
                Add(entry.Clone());
                _result.Kept++;
            }
            else if (!_continued.Contains(entry) && !Remove(entry))
            {
                Add(entry.Clone());
                _result.Unused++;
            }
        }

        KeepObsolete();
    }

    // Polish needs "item_few" even where the template's "item_one" and "item_other" could not be told from keys of their own.
    private bool IsFormInUse(CatalogEntry entry) =>
        PluralKeys.Split(entry.Key) is var (stem, category, isNested)
        && _template.Find(PluralKeys.Of(stem, PluralCategory.Other, isNested)) is not null
        && entry.CategoriesIn(_catalog.Language).Contains(category);

    private void KeepObsolete()
    {
        foreach (var entry in _catalog.Obsolete)
        {
            if (!_continued.Contains(entry) && !Remove(entry))
            {
                _result.Catalog.Obsolete.Add(entry.Clone());
            }
        }
    }

    private void Add(CatalogEntry? entry)
    {
        if (entry is not null)
        {
            _result.Catalog.Add(entry);
        }
    }

    private bool Remove(CatalogEntry entry)
    {
        if (_options.RemoveUnused && entry.HoldsWork())
        {
            _result.Removed.Add(entry);
        }

        return _options.RemoveUnused;
    }

    private void UpdateHeader()
    {
        var header = _result.Catalog.Header;
        if (!_features.HasFlag(FormatFeatures.Header | FormatFeatures.Source) || header.Fields.Count == 0)
        {
            return;
        }

        if (_template.Header["POT-Creation-Date"] is { } created && created != header["POT-Creation-Date"])
        {
            header["POT-Creation-Date"] = created;
        }

        // A catalog's first plural message needs a rule. Forms that were written without one are not given a new meaning.
        if (_catalog.Language is { } language
            && _template.Entries.Any(entry => entry.IsPlural)
            && !PluralForms.TryParse(header["Plural-Forms"], out _)
            && !_catalog.Entries.Any(entry => entry.IsPlural))
        {
            header["Plural-Forms"] = PluralForms.For(language).ToString();
        }
    }
}
