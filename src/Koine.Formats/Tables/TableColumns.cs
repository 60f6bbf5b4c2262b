namespace Koine.Formats.Tables;

/// <summary>The columns that a table needs to hold some catalogs: those it has, and then new ones.</summary>
internal sealed class TableColumns
{
    private readonly List<TableColumn> _all;
    private readonly Dictionary<Catalog, (int Text, int State)> _ofCatalog = [];
    private readonly TableContent? _original;

    public TableColumns(IReadOnlyList<Catalog> catalogs, TableContent? original)
    {
        _original = original;
        _all = [.. original?.Header.Columns ?? [new TableColumn(ColumnRole.Key)]];
        Key = original?.Header.KeyColumn ?? 0;
        var entries = catalogs.SelectMany(catalog => catalog.Entries).ToList();
        Require(new(ColumnRole.Path), entries.Exists(entry => entry.Key.IsNested));
        Require(new(ColumnRole.Context), entries.Exists(entry => entry.Key.Context is not null));
        Require(new(ColumnRole.Plural), entries.Exists(PluralLayout.HasForms));

        // The source language's own column may hold the source texts already.
        var language = catalogs[0].SourceLanguage;
        var source = catalogs.FirstOrDefault(catalog => language is not null && catalog.Language == language);
        var needsSource = entries.Exists(entry => entry.Source is not null && source?.Find(entry.Key) is not { HasTranslation: true });
        Source = original?.SourceColumn is >= 0 and var existing ? existing : Require(new(ColumnRole.Source, language), needsSource);
        foreach (var catalog in catalogs)
        {
            _ofCatalog[catalog] = RequireFor(catalog);
        }

        Require(new(ColumnRole.Notes), entries.Exists(entry => entry.HasNotes));
    }

    public IReadOnlyList<TableColumn> All => _all;

    public int Key { get; }

    /// <summary>The column of source texts; -1 if there is none.</summary>
    public int Source { get; }

    public bool HasNew => _all.Count > _original?.Header.Columns.Count;

    /// <summary>The columns of a catalog's texts and states, each -1 if there is none.</summary>
    public (int Text, int State) Of(Catalog catalog) => _ofCatalog[catalog];

    public int IndexOf(ColumnRole role) => _all.FindIndex(column => column.Role == role);

    /// <summary>Whether a column holds the texts of one of the catalogs.</summary>
    public bool IsWritten(int column) => _ofCatalog.Values.Any(own => own.Text == column);

    private int Require(TableColumn column, bool isNeeded)
    {
        var index = column.Role is ColumnRole.Translation or ColumnRole.State ? _all.IndexOf(column) : IndexOf(column.Role);
        if (index >= 0 || !isNeeded)
        {
            return index;
        }

        _all.Add(column);
        return _all.Count - 1;
    }

    private (int Text, int State) RequireFor(Catalog catalog)
    {
        var (text, before) = _original?.Catalogs.Find(other => other.Catalog.Language == catalog.Language) ?? default;
        var state = before is null ? -1 : _original!.Header.StateColumn(text, catalog.Language);
        if (before is null || (text < 0 && catalog.Entries.Any(entry => entry.HasTranslation)))
        {
            text = Require(new(ColumnRole.Translation, catalog.Language), isNeeded: true);
        }

        var hasStates = catalog.Entries.Any(entry => entry.State is not (TranslationState.Missing or TranslationState.Translated));
        return (text, state >= 0 ? state : Require(new(ColumnRole.State, catalog.Language), hasStates));
    }
}
