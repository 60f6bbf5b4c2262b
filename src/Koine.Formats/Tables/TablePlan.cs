namespace Koine.Formats.Tables;

/// <summary>Works out the cells that a table needs to hold some catalogs. Columns of other languages, and unknown ones, stay.</summary>
internal sealed class TablePlan
{
    public const FormatFeatures Features =
        FormatFeatures.Source | FormatFeatures.ManyLanguages | FormatFeatures.Drafts | FormatFeatures.ReviewStates | FormatFeatures.Notes;

    private readonly IReadOnlyList<Catalog> _catalogs;
    private readonly TableContent? _original;
    private readonly WriteReport _report;
    private readonly Dictionary<Catalog, (int Text, int State)> _columnsOf = [];
    private readonly int _keyColumn;
    private readonly int _sourceColumn;

    public TablePlan(IReadOnlyList<Catalog> catalogs, TableContent? original, WriteReport report)
    {
        (_catalogs, _original, _report) = (catalogs, original, report);
        Columns = [.. original?.Header.Columns ?? [new TableColumn(ColumnRole.Key)]];
        _keyColumn = original?.Header.KeyColumn ?? 0;
        var entries = catalogs.SelectMany(catalog => catalog.Entries).ToList();
        Require(new(ColumnRole.Path), entries.Exists(entry => entry.Key.IsNested));
        Require(new(ColumnRole.Context), entries.Exists(entry => entry.Key.Context is not null));
        Require(new(ColumnRole.Plural), entries.Exists(HasForms));

        // The source language's own column holds the source texts already.
        var sourceLanguage = catalogs[0].SourceLanguage;
        var source = catalogs.FirstOrDefault(catalog => sourceLanguage is not null && catalog.Language == sourceLanguage);
        var hasSource = entries.Exists(entry => entry.Source is not null && source?.Find(entry.Key) is not { HasTranslation: true });
        _sourceColumn = original?.SourceColumn is >= 0 and var existing ? existing : Require(new(ColumnRole.Source, sourceLanguage), hasSource);
        foreach (var catalog in catalogs)
        {
            AddColumnsFor(catalog);
        }

        Require(new(ColumnRole.Notes), entries.Exists(entry => entry.HasNotes));
        IsReordered = Before(catalogs[0]) is { } before && EntryOrder.IsChanged(catalogs[0], before);
        PlanRows();
    }

    /// <summary>The original's columns, and then the new ones.</summary>
    public List<TableColumn> Columns { get; }

    /// <summary>The messages' rows in order, each with the row that held it before, if any.</summary>
    public List<(TableRow? Old, string[] Cells)> Rows { get; } = [];

    /// <summary>The original's rows that no language needs any more.</summary>
    public HashSet<TableRow> Removed { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The original's rows that only other languages still need, with their new cells.</summary>
    public Dictionary<TableRow, string[]> Cleared { get; } = new(ReferenceEqualityComparer.Instance);

    public bool IsReordered { get; }

    public bool AddsColumns => Columns.Count > _original?.Header.Columns.Count;

    private static bool HasForms(CatalogEntry entry) => entry.IsPlural && (entry.Translation is null || entry.Plurals?.HasText == true);

    private int IndexOf(ColumnRole role) => Columns.FindIndex(column => column.Role == role);

    private int Require(TableColumn column, bool isNeeded)
    {
        var index = column.Role is ColumnRole.Translation or ColumnRole.State ? Columns.IndexOf(column) : IndexOf(column.Role);
        if (index >= 0 || !isNeeded)
        {
            return index;
        }

        Columns.Add(column);
        return Columns.Count - 1;
    }

    private Catalog? Before(Catalog catalog) => _original?.Catalogs.Find(other => other.Catalog.Language == catalog.Language).Catalog;

    private void AddColumnsFor(Catalog catalog)
    {
        _report.DropUnsupported(catalog, Features, Before(catalog));
        var known = _original?.Catalogs.Find(other => other.Catalog.Language == catalog.Language) ?? default;
        var text = known.Catalog is not null && (known.Column >= 0 || !catalog.Entries.Any(entry => entry.HasTranslation))
            ? known.Column
            : Require(new(ColumnRole.Translation, catalog.Language), isNeeded: true);
        var hasStates = catalog.Entries.Any(entry => entry.State is not (TranslationState.Missing or TranslationState.Translated));
        var state = _original?.Header.StateColumn(catalog.Language) is >= 0 and var existing ? existing : Require(new(ColumnRole.State, catalog.Language), hasStates);
        _columnsOf[catalog] = (text, state);
    }

    private void PlanRows()
    {
        var keys = _catalogs.SelectMany(catalog => catalog.Entries).Select(entry => entry.Key).Distinct().ToList();
        var wanted = keys.ToHashSet();
        var places = new Dictionary<(string, string, string), MessageKey>();
        foreach (var key in keys)
        {
            var place = (key.Name, key.IsNested ? key.ToPathString() : "", key.Context ?? "");
            if (key.Name.Length == 0)
            {
                throw _report.Error(DiagnosticKind.Unsupported, "A table cannot hold a message whose key is empty. Give it a key.", key);
            }

            if (!places.TryAdd(place, key))
            {
                throw _report.Clash(places[place], key, "a table cannot tell an empty context from none");
            }

            PlanMessage(key);
        }

        foreach (var (key, rows) in _original?.Messages.Where(message => !wanted.Contains(message.Key)) ?? [])
        {
            rows.ForEach(form => Clear(form.Row));
        }

        var gone = _original?.Duplicates.Where(duplicate => _original.Messages[duplicate.Key].TrueForAll(form => Removed.Contains(form.Row)));
        Removed.UnionWith(gone?.Select(duplicate => duplicate.Row).ToList() ?? []);
    }

    private string[] CellsOf(TableRow? row) => [.. Enumerable.Range(0, Columns.Count).Select(column => row?[column] ?? "")];

    // A row goes only if no language that is not being written has text in it.
    private void Clear(TableRow row)
    {
        var cells = CellsOf(row);
        foreach (var column in _columnsOf.Values.SelectMany(own => (int[])[own.Text, own.State]).Where(column => column >= 0 && column != _keyColumn))
        {
            cells[column] = "";
        }

        if (HasOtherText(row))
        {
            Cleared[row] = cells;
        }
        else
        {
            Removed.Add(row);
        }
    }

    private bool HasOtherText(TableRow row) =>
        _original!.Catalogs.Exists(other => row[other.Column].Length > 0 && _columnsOf.Values.All(own => own.Text != other.Column));

    private void PlanMessage(MessageKey key)
    {
        var entries = _catalogs.Select(catalog => (Catalog: catalog, Entry: catalog.Find(key))).Where(pair => pair.Entry is not null).ToList();
        var oldRows = _original?.Messages.GetValueOrDefault(key) ?? [];
        if (oldRows is [{ Category: not null }, ..] && !entries.Exists(pair => pair.Entry!.IsPlural) && !oldRows.Exists(form => HasOtherText(form.Row)))
        {
            Removed.UnionWith(oldRows.Select(form => form.Row));
            oldRows = [];
        }

        var categories = CategoriesOf(entries!, oldRows);
        foreach (var category in categories)
        {
            var old = oldRows.Find(form => form.Category == category).Row ?? (category == categories[^1] ? oldRows.Find(form => form.Category is null).Row : null);
            var cells = CellsOf(old);
            foreach (var catalog in _catalogs)
            {
                Fill(cells, catalog, key, category, isFirst: category == categories[0], isNew: old is null);
            }

            Rows.Add((old, cells));
        }
    }

    // Rows are shared by all languages, so a message with forms in one of them has forms in all.
    private List<PluralCategory?> CategoriesOf(List<(Catalog Catalog, CatalogEntry Entry)> entries, List<(PluralCategory? Category, TableRow Row)> oldRows)
    {
        var existing = oldRows.Select(form => form.Category).OfType<PluralCategory>().ToList();
        if (existing.Count == 0 && !entries.Exists(pair => HasForms(pair.Entry)))
        {
            return [null];
        }

        var needed = entries.SelectMany(pair => !HasForms(pair.Entry) ? [PluralCategory.Other]
            : existing.Count > 0 && Before(pair.Catalog) is not null ? pair.Entry.Plurals?.Categories ?? []
            : PluralLayout.ForEditing(pair.Entry, pair.Catalog.Language));

        // The singular source text needs a row even if no language has that form.
        var singular = existing.Count == 0 && _sourceColumn >= 0 ? [PluralCategory.One] : Array.Empty<PluralCategory>();
        var other = oldRows.Exists(form => form.Category is null) ? [PluralCategory.Other] : Array.Empty<PluralCategory>();
        return [.. existing.Union(needed.Concat(singular).Concat(other).Order())];
    }

    private void Fill(string[] cells, Catalog catalog, MessageKey key, PluralCategory? category, bool isFirst, bool isNew)
    {
        void Set(int column, string? text)
        {
            if (column >= 0 && (column != _keyColumn || isNew))
            {
                cells[column] = text ?? "";
            }
        }

        var entry = catalog.Find(key);
        var before = Before(catalog)?.Find(key);
        var text = category is null || (entry?.Plurals?.HasText != true && category == PluralCategory.Other) ? entry?.Translation : entry?.Plurals?[category.Value];
        Set(_columnsOf[catalog].Text, text);
        if (isNew || entry?.State != before?.State)
        {
            var isPlain = string.IsNullOrEmpty(text) || entry!.State == TranslationState.Translated;
            Set(_columnsOf[catalog].State, isPlain ? "" : entry!.State.ToString().ToLowerInvariant());
        }

        if (entry is null)
        {
            return;
        }

        // What all languages share is taken from a catalog that has changed it, so that one which has not cannot undo that.
        var isSourceOwned = _columnsOf.Values.Any(columns => columns.Text == _sourceColumn) && _sourceColumn != _keyColumn;
        if (entry.Source is not null && !isSourceOwned && (isNew || entry.Source != before?.Source || entry.SourcePlural != before.SourcePlural))
        {
            Set(_sourceColumn, PluralLayout.SourceOf(entry, category));
        }

        if (isFirst && (before is null || isNew ? entry.HasNotes : !entry.Notes.SequenceEqual(before.Notes)))
        {
            Set(IndexOf(ColumnRole.Notes), string.Join('\n', entry.Notes));
        }

        if (isNew || (category is not null && cells[IndexOf(ColumnRole.Plural)].Trim().Length == 0))
        {
            Set(_keyColumn, key.Name);
            Set(IndexOf(ColumnRole.Path), key.IsNested ? key.ToPathString() : "");
            Set(IndexOf(ColumnRole.Context), key.Context);
            Set(IndexOf(ColumnRole.Plural), TableContent.SpellCategory(category, entry.IsOrdinal));
        }

        var keyText = _columnsOf[catalog].Text == _keyColumn ? text : _sourceColumn == _keyColumn ? entry.Source : null;
        if (keyText is not null && keyText != key.Name)
        {
            _report.Drop("source texts", key, "this table has no column of keys, so its source column must hold them");
        }

        if (text is "")
        {
            _report.Drop("empty translations", key, "an empty cell means that the text is missing");
        }

        if (isFirst)
        {
            PluralLayout.DropSurplus(entry, _report);
        }
    }
}
