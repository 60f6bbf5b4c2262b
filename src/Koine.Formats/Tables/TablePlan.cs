namespace Koine.Formats.Tables;

/// <summary>Works out the rows that a table needs to hold some catalogs. Columns of other languages, and unknown ones, stay.</summary>
internal sealed class TablePlan
{
    public const FormatFeatures Features =
        FormatFeatures.Source | FormatFeatures.ManyLanguages | FormatFeatures.Drafts | FormatFeatures.ReviewStates | FormatFeatures.Notes;

    private readonly IReadOnlyList<Catalog> _catalogs;
    private readonly TableContent? _original;
    private readonly WriteReport _report;

    public TablePlan(IReadOnlyList<Catalog> catalogs, TableContent? original, WriteReport report)
    {
        _catalogs = catalogs;
        _original = original;
        _report = report;
        Columns = new TableColumns(catalogs, original);
        foreach (var catalog in catalogs)
        {
            report.DropUnsupported(catalog, Features, Before(catalog));
        }

        // Which of two duplicates counts depends on their order, so such a table keeps its own.
        IsReordered = original is { Duplicates.Count: 0 } && Before(catalogs[0]) is { } before && EntryOrder.IsChanged(catalogs[0], before);
        var keys = catalogs.SelectMany(catalog => catalog.Entries).Select(entry => entry.Key).Distinct().ToList();
        CheckKeys(keys);
        keys.ForEach(PlanMessage);
        if (original is not null)
        {
            PlanRemovals(original, [.. keys]);
        }
    }

    public TableColumns Columns { get; }

    /// <summary>The messages' rows in order, each with the row that held it before, if any.</summary>
    public List<(TableRow? Old, string[] Cells)> Rows { get; } = [];

    /// <summary>The original's rows that no language needs any more.</summary>
    public HashSet<TableRow> Removed { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The original's rows that only other languages still need, with their new cells.</summary>
    public Dictionary<TableRow, string[]> Cleared { get; } = new(ReferenceEqualityComparer.Instance);

    public bool IsReordered { get; }

    private Catalog? Before(Catalog catalog) => _original?.Catalogs.Find(other => other.Catalog.Language == catalog.Language).Catalog;

    private string[] CellsOf(TableRow? row) => [.. Enumerable.Range(0, Columns.All.Count).Select(column => row?[column] ?? "")];

    private bool HasOtherText(TableRow row) =>
        _original!.Catalogs.Exists(other => row[other.Column].Length > 0 && !Columns.IsWritten(other.Column));

    private void CheckKeys(List<MessageKey> keys)
    {
        if (keys.Find(key => key.Name.Length == 0) is { } empty)
        {
            throw _report.Error(DiagnosticKind.Unsupported, "A table cannot hold a message whose key is empty. Give it a key.", empty);
        }

        var all = keys.ToHashSet();
        foreach (var key in keys.Where(key => key.Context is ""))
        {
            if (all.Contains(key.WithContext(null)) || _original?.Messages.ContainsKey(key.WithContext(null)) == true)
            {
                throw _report.Clash(key.WithContext(null), key, "a table cannot tell an empty context from none");
            }

            _report.Drop("empty contexts", key, "an empty cell means that there is none");
        }
    }

    private void PlanMessage(MessageKey key)
    {
        var oldRows = _original?.Messages.GetValueOrDefault(key) ?? [];
        var isPlural = _catalogs.Any(catalog => catalog.Find(key) is { IsPlural: true });
        if (oldRows is [{ Category: not null }, ..] && !isPlural && !oldRows.Exists(form => HasOtherText(form.Row)))
        {
            Removed.UnionWith(oldRows.Select(form => form.Row));
            oldRows = [];
        }

        var categories = CategoriesOf(key, [.. oldRows.Select(form => form.Category)]);
        foreach (var category in categories)
        {
            // The one row of a message that gains forms becomes its "other".
            var old = oldRows.Find(form => (form.Category ?? PluralCategory.Other) == (category ?? PluralCategory.Other)).Row;
            var cells = CellsOf(old);
            var filler = new TableRowFiller(Columns, cells, category, isFirst: category == categories[0], isNew: old is null);
            foreach (var catalog in _catalogs)
            {
                filler.Fill(catalog, catalog.Find(key), Before(catalog)?.Find(key), _report);
            }

            Rows.Add((old, cells));
        }
    }

    // Rows are shared by all languages, so a message with forms in one of them has forms in all.
    private List<PluralCategory?> CategoriesOf(MessageKey key, List<PluralCategory?> oldCategories)
    {
        var existing = oldCategories.OfType<PluralCategory>().ToList();
        var needed = new SortedSet<PluralCategory>();
        var hasForms = existing.Count > 0;
        foreach (var catalog in _catalogs)
        {
            if (catalog.Find(key) is not { } entry)
            {
                continue;
            }

            hasForms |= PluralLayout.HasForms(entry);
            needed.UnionWith(
                !PluralLayout.HasForms(entry) ? [PluralCategory.Other]
                : existing.Count > 0 && Before(catalog) is not null ? entry.Plurals?.Categories ?? []
                : PluralLayout.ForEditing(entry, catalog.Language));
        }

        // The singular source text needs a row even if no language has that form.
        if (existing.Count == 0 && Columns.Source >= 0)
        {
            needed.Add(PluralCategory.One);
        }

        if (oldCategories.Contains(null))
        {
            needed.Add(PluralCategory.Other);
        }

        return hasForms ? [.. existing.Union(needed)] : [null];
    }

    // A row goes only if no language that is not being written has text in it.
    private void PlanRemovals(TableContent original, HashSet<MessageKey> wanted)
    {
        var ownColumns = _catalogs.Select(Columns.Of).SelectMany(own => new[] { own.Text, own.State }).Except([-1, Columns.Key]).ToList();
        foreach (var (_, row) in original.Messages.Where(message => !wanted.Contains(message.Key)).SelectMany(message => message.Value))
        {
            if (HasOtherText(row))
            {
                Cleared[row] = CellsOf(row);
                ownColumns.ForEach(column => Cleared[row][column] = "");
            }
            else
            {
                Removed.Add(row);
            }
        }

        var orphans = original.Duplicates.FindAll(hidden => original.Messages[hidden.Key].TrueForAll(form => Removed.Contains(form.Row)));
        Removed.UnionWith(orphans.Select(hidden => hidden.Row));
    }
}
