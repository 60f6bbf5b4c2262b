namespace Koine.Formats.Tables;

/// <summary>The catalogs in a table's rows, whatever file the rows came from.</summary>
internal sealed class TableContent
{
    private const string OrdinalPrefix = "ordinal ";

    private readonly Func<TableCell, FileSpan> _locate;
    private readonly string? _fileName;
    private readonly List<Diagnostic> _warnings = [];

    /// <param name="rows">All rows, with any title.</param>
    /// <param name="header">The row that names the columns.</param>
    /// <param name="fileName">The name that diagnostics cite, and that may tell the language of a column headed "translation".</param>
    /// <param name="options">The languages that the user named.</param>
    /// <param name="locate">Tells where a cell stands.</param>
    public TableContent(
        IReadOnlyList<TableRow> rows,
        TableHeader header,
        string? fileName,
        ReadOptions options,
        Func<TableCell, FileSpan> locate)
    {
        (Rows, Header, _fileName, _locate) = (rows, header, fileName, locate);
        var columns = header.Columns;
        SourceColumn = header.IndexOf(ColumnRole.Source) is >= 0 and var source ? source
            : columns[header.KeyColumn].Role == ColumnRole.Translation ? header.KeyColumn
            : columns.FindIndex(column =>
                column.Role == ColumnRole.Translation && column.Language is not null && column.Language == options.SourceLanguage);
        GroupRows();

        var sourceLanguage = (SourceColumn < 0 ? null : columns[SourceColumn].Language) ?? options.SourceLanguage;
        var translations = columns
            .Index()
            .Where(item => item.Item.Role == ColumnRole.Translation)
            .Select(item => item.Index)
            .DefaultIfEmpty(-1);
        foreach (var column in translations)
        {
            var language = column < 0 ? options.Language : columns[column].Language ?? options.Language ?? FileLanguage.FromPath(fileName);
            if (Catalogs.Exists(other => other.Catalog.Language == language))
            {
                var message = $"Two columns hold the language {language?.Tag ?? "of this file"}. Rename or remove one.";
                throw new CatalogException(DiagnosticKind.Ambiguous, message, fileName, locate(rows[header.RowIndex].Cells[column]));
            }

            Catalogs.Add((column, Read(new Catalog { Language = language, SourceLanguage = sourceLanguage }, column)));
        }

        Catalogs.ForEach(column => _warnings.ForEach(column.Catalog.Diagnostics.Add));
    }

    public IReadOnlyList<TableRow> Rows { get; }

    public TableHeader Header { get; }

    /// <summary>The column of source texts; -1 if there is none.</summary>
    public int SourceColumn { get; }

    /// <summary>Each language's column and catalog. A table of source texts alone has one catalog, with the column -1.</summary>
    public List<(int Column, Catalog Catalog)> Catalogs { get; } = [];

    /// <summary>The rows of each message: one, or one for each plural form.</summary>
    public OrderedDictionary<MessageKey, List<(PluralCategory? Category, TableRow Row)>> Messages { get; } = [];

    /// <summary>The rows that a later one with the same key hides.</summary>
    public List<(MessageKey Key, TableRow Row)> Duplicates { get; } = [];

    /// <summary>What the table holds that the catalogs do not.</summary>
    public List<(string What, MessageKey Key)> Extras { get; } = [];

    public static string SpellCategory(PluralCategory? category, bool isOrdinal) =>
        category is null ? "" : (isOrdinal ? OrdinalPrefix : "") + category.Value.ToKeyword();

    private void GroupRows()
    {
        var headings = Rows[Header.RowIndex];
        var body = Rows.Skip(Header.RowIndex + 1).Where(row => !row.IsBlank && !IsRepeatedHeader(row, headings)).ToList();
        body.ForEach(AddRow);
        foreach (var (index, column) in Header.Columns.Index())
        {
            var isRead =
                column.Role is ColumnRole.Translation or ColumnRole.State
                || (column.Role != ColumnRole.Unknown && Header.IndexOf(column.Role) == index);
            if (!isRead && body.Exists(row => row[index].Length > 0))
            {
                Extras.Add(("columns that are not understood", new MessageKey(headings[index])));

                // It may be a remark, or a language whose name is misspelt. An import would otherwise pass it over in silence.
                var subject = headings[index].Length > 0 ? $"The column '{headings[index]}'" : "This column has no heading, so it";
                var message = $"{subject} is not read. If it holds translations, head it with a tag such as 'fr'.";
                var place = _locate(headings.Cells[Math.Min(index, headings.Cells.Count - 1)]);
                _warnings.Add(new Diagnostic(DiagnosticSeverity.Info, DiagnosticKind.Ambiguous, message, _fileName, place, null));
            }
        }
    }

    private static bool IsRepeatedHeader(TableRow row, TableRow headings) =>
        row.Cells.Select(cell => cell.Text).SequenceEqual(headings.Cells.Select(cell => cell.Text));

    private void AddRow(TableRow row)
    {
        if (row.Cells.Skip(Header.Columns.Count).FirstOrDefault(cell => cell.Text.Trim().Length > 0) is { } surplus)
        {
            var message =
                "This row has more cells than there are headings. Put a text that holds the separator in double quotes, or add a heading.";
            throw new CatalogException(DiagnosticKind.Syntax, message, _fileName, _locate(surplus));
        }

        var name = row[Header.KeyColumn];
        if (name.Length == 0)
        {
            Warn(DiagnosticKind.Ambiguous, "This row has text but no key, so it is ignored. Give it a key.", row.Cells[0], null);
            Extras.Add(("rows without a key", new MessageKey(row.Cells.First(cell => cell.Text.Length > 0).Text)));
            return;
        }

        if (row.Cells.Count == 1 && Header.Columns.Count > 1)
        {
            Warn(
                DiagnosticKind.Ambiguous,
                "This line has no separator, and was read as a key. Remove it if it is none.",
                row.Cells[0],
                null);
        }

        // A key that is its source text may well end in a space. Any other was most likely mistyped, and no code would find it.
        if (name != name.Trim() && name != row[SourceColumn] && !name.Trim().Contains(' '))
        {
            var message = $"The key '{name}' has white space at an end. Remove that unless code looks the key up with it.";
            Warn(DiagnosticKind.Ambiguous, message, row.Cells[Header.KeyColumn], null);
        }

        // The path only says how the key nests, so a key that someone has edited wins.
        var context = row[Header.IndexOf(ColumnRole.Context)] is { Length: > 0 } text ? text : null;
        var path = MessageKey.FromPathString(row[Header.IndexOf(ColumnRole.Path)], context);
        var key = path.Name == name ? path : new MessageKey(name, context);
        var category = ReadCategory(row);
        Messages.TryAdd(key, []);
        foreach (var hidden in Messages[key].FindAll(other => other.Category == category || other.Category is null || category is null))
        {
            var message =
                $"The key '{key}' is also on line {_locate(hidden.Row.Cells[0]).Line}, and hides the texts there. Remove one of the two.";
            Warn(DiagnosticKind.DuplicateKey, message, row.Cells[Header.KeyColumn], key);
            Messages[key].Remove(hidden);
            Duplicates.Add((key, hidden.Row));
            Extras.Add(("values that a duplicate key hides", key));
        }

        Messages[key].Add((category, row));
    }

    private PluralCategory? ReadCategory(TableRow row)
    {
        var column = Header.IndexOf(ColumnRole.Plural);
        var word = row[column].Trim().ToLowerInvariant().Replace(OrdinalPrefix, "");
        return word.Length == 0 ? null
            : PluralKeywords.TryParse(word, out var category) ? category
            : throw new CatalogException(
                DiagnosticKind.PluralForms,
                $"'{row[column]}' is no plural form. Write zero, one, two, few, many or other, or leave the cell empty.",
                _fileName,
                _locate(row.Cells[column]));
    }

    private Catalog Read(Catalog catalog, int column)
    {
        var stateColumn = Header.StateColumn(column, catalog.Language);
        foreach (var (key, rows) in Messages)
        {
            var first = rows[0].Row;
            var singular = rows.Find(form => form.Category is null or PluralCategory.One).Row ?? first;
            var entry = new CatalogEntry(key)
            {
                Source = NullIfEmpty(singular[SourceColumn]),
                Location = _locate(first.Cells[Header.KeyColumn]),
                TranslationLocation = _locate(first.Cells[column >= 0 && column < first.Cells.Count ? column : first.Cells.Count - 1]),
                State = rows.Where(form => form.Row[column].Length > 0)
                    .Select(form => ReadState(form.Row, stateColumn))
                    .DefaultIfEmpty()
                    .Min(),
            };
            if (rows[0].Category is null)
            {
                entry.Translation = NullIfEmpty(first[column]);
            }
            else
            {
                entry.SourcePlural = NullIfEmpty((rows.FindLast(form => form.Row != singular).Row ?? first)[SourceColumn]);
                entry.Plurals = new PluralTexts(
                    rows.Where(form => form.Row[column].Length > 0).Select(form => (form.Category!.Value, form.Row[column])));
                entry.IsOrdinal = first[Header.IndexOf(ColumnRole.Plural)].Contains(OrdinalPrefix, StringComparison.OrdinalIgnoreCase);
            }

            if (first[Header.IndexOf(ColumnRole.Notes)] is { Length: > 0 } notes)
            {
                Array.ForEach(notes.Split('\n'), entry.Notes.Add);
            }

            catalog.Add(entry);
        }

        return catalog;
    }

    private static string? NullIfEmpty(string text) => text.Length > 0 ? text : null;

    private TranslationState ReadState(TableRow row, int column)
    {
        switch (row[column].Trim().ToLowerInvariant())
        {
            case "draft" or "fuzzy":
                return TranslationState.Draft;
            case "machine":
                return TranslationState.Machine;
            case "approved" or "final":
                return TranslationState.Approved;
            case not ("" or "translated" or "missing"):
                Warn(
                    DiagnosticKind.Ambiguous,
                    $"'{row[column]}' is no state, so it is ignored. Write draft, machine or approved.",
                    row.Cells[column],
                    null);
                break;
        }

        return TranslationState.Translated;
    }

    private void Warn(DiagnosticKind kind, string message, TableCell cell, MessageKey? key) =>
        _warnings.Add(new Diagnostic(DiagnosticSeverity.Warning, kind, message, _fileName, _locate(cell), key));
}
