namespace Koine.Formats.Tables;

/// <summary>The row that names a table's columns.</summary>
internal sealed class TableHeader
{
    /// <summary>How many rows with text may precede the header, as a title or instructions.</summary>
    public const int SearchedRows = 20;

    private TableHeader(int rowIndex, List<TableColumn> columns) => (RowIndex, Columns) = (rowIndex, columns);

    public int RowIndex { get; }

    public List<TableColumn> Columns { get; }

    /// <summary>How many headings were understood.</summary>
    public int Score => Columns.Count(column => column.Role != ColumnRole.Unknown);

    /// <summary>The column that names messages: the key, or else the source text, as in gettext, or else the first language.</summary>
    public int KeyColumn => IndexOf(ColumnRole.Key) is >= 0 and var key ? key
        : IndexOf(ColumnRole.Source) is >= 0 and var source ? source
        : IndexOf(ColumnRole.Translation);

    /// <summary>Finds the header; null if no row looks like one.</summary>
    public static TableHeader? Find(IReadOnlyList<TableRow> rows)
    {
        TableHeader? weak = null;
        foreach (var (index, row) in rows.Index().Where(item => !item.Item.IsBlank).Take(SearchedRows))
        {
            var header = new TableHeader(index, [.. row.Cells.Select(cell => TableColumn.Parse(cell.Text))]);
            var isAllKnown = header.Score > 1 && header.Score == row.Cells.Count(cell => cell.Text.Trim().Length > 0);
            var saysKey = header.NameKeyColumn(row);
            var hasText = header.IndexOf(ColumnRole.Translation) >= 0 || header.IndexOf(ColumnRole.Source) >= 0;
            if (hasText && (saysKey || isAllKnown) && header.Score >= (weak?.Score ?? 0))
            {
                return header;
            }

            // "Language: German" in a title could pass for this, so a clearer row further down wins.
            weak ??= hasText && header.Score > 1 ? header : null;
        }

        return weak;
    }

    public int IndexOf(ColumnRole role) => Columns.FindIndex(column => column.Role == role);

    /// <summary>The column of states for a column of texts: one that names its language, or the next if that names none. Else -1.</summary>
    public int StateColumn(int textColumn, Language? language)
    {
        var named = language is null ? -1 : Columns.IndexOf(new TableColumn(ColumnRole.State, language));
        var next = Columns.FindIndex(textColumn + 1, column => column.Role is ColumnRole.State or ColumnRole.Translation);
        return named < 0 && next >= 0 && Columns[next] is { Role: ColumnRole.State, Language: null } ? next : named;
    }

    // Returns whether a heading says "key" in so many words.
    private bool NameKeyColumn(TableRow row)
    {
        // "id" is also Indonesian, which it means only if another column has the keys and comes first.
        var id = row.Cells.FindIndex(cell => cell.Text.Trim().Equals("id", StringComparison.OrdinalIgnoreCase));
        var key = IndexOf(ColumnRole.Key);
        var firstKnown = Columns.FindIndex(column => column.Role != ColumnRole.Unknown);
        if (id >= 0 && id == firstKnown && (key >= 0 || id == 0 || row[id] != "id"))
        {
            Columns[id] = new TableColumn(key < 0 ? ColumnRole.Key : ColumnRole.Unknown);
            return true;
        }

        if (key < 0 && firstKnown > 0 && Columns[firstKnown].Role != ColumnRole.Source)
        {
            // Godot leaves the heading of its keys empty, and people write it in their own language.
            Columns[firstKnown - 1] = new TableColumn(ColumnRole.Key);
        }

        return key >= 0;
    }
}
