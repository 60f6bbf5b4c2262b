using System.Globalization;
using Koine.Formats.Tables;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Exchange;

/// <summary>The table of messages in a workbook.</summary>
internal sealed class XlsxTable : IDisposable
{
    /// <summary>What Koine names the sheet.</summary>
    public const string SheetName = "Translations";

    private XlsxTable(Package package, ReadOptions options)
    {
        Package = package;
        var tables = FindTables(package);
        Grid = Choose(tables);
        Content = new TableContent(Grid.Rows, Grid.Header!, package.Name, options, cell => new FileSpan(cell.Start, cell.End));
        WarnOfRetypedCells();
        foreach (var name in tables.Select(table => table.Grid).Where(grid => grid != Grid).Select(grid => grid.Sheet.Name.Source))
        {
            Content.Extras.Add(("other sheets", new MessageKey(name)));
            Warn($"The sheet {Reason.Quote(name)} also looks like a table of translations, but only "
                + $"{Reason.Quote(Grid.Sheet.Name.Source)} is read. Move its rows there, or delete it.");
        }
    }

    public Package Package { get; }

    public SheetGrid Grid { get; }

    public TableContent Content { get; }

    public static XlsxTable Open(CatalogInput input, ReadOptions options) => new(new Package(input, options.Limits), options);

    public void Dispose() => Package.Dispose();

    private static List<(SheetGrid Grid, bool IsHidden)> FindTables(Package package)
    {
        var workbook = package.FindWorkbook();
        var display = new CellDisplay(package, workbook);
        return [.. WorkbookReader.ListSheets(package, workbook)
            .Where(sheet => sheet.Part.Length > 0)
            .Select(sheet => (
                Grid: new SheetGrid(package, new Sheet(sheet.Name, sheet.Part, 0), display),
                IsHidden: sheet.Entry.Text("state") is "hidden" or "veryHidden"))
            .Where(sheet => sheet.Grid.Header is not null)];
    }

    private SheetGrid Choose(List<(SheetGrid Grid, bool IsHidden)> tables)
    {
        var likeliest = tables
            .GroupBy(table => (!table.IsHidden, table.Grid.Sheet.Name.Source == SheetName), table => table.Grid)
            .MaxBy(alike => alike.Key)?.ToList() ?? [];
        var message = likeliest.Count == 0
            ? "No sheet has a row that names the columns. Begin the table with headings such as key, source, de. "
                + "To translate the workbook itself, use 'koine workbook'."
            : $"The sheets {string.Join(", ", likeliest.Select(grid => Reason.Quote(grid.Sheet.Name.Source)))} each hold a table. "
                + $"Name the one to read \"{SheetName}\", or put all rows on one sheet.";
        return likeliest is [var only] ? only : throw new CatalogException(DiagnosticKind.Ambiguous, message, Package.Name);
    }

    private void WarnOfRetypedCells()
    {
        var header = Grid.Header!;
        var body = Grid.Rows.Skip(header.RowIndex + 1).ToDictionary(SheetGrid.NumberOf);
        var headerRow = SheetGrid.NumberOf(Grid.Rows[header.RowIndex]);
        foreach (var (cell, message) in Grid.Warnings.Where(warning => warning.Cell.Row > headerRow))
        {
            var column = Grid.Columns.BinarySearch(cell.Column);
            var role = header.Columns.ElementAtOrDefault(column)?.Role ?? ColumnRole.Unknown;
            if (role != ColumnRole.Unknown && !(body.TryGetValue(cell.Row, out var row) && IsPlainNumber(row, column, role)))
            {
                Warn($"The cell {cell} {message}", new FileSpan(cell.Row, cell.Column));
            }
        }
    }

    // A whole number is taken as typed, unless it translates something else: 7 may have been 007, and 45293 a date.
    private bool IsPlainNumber(TableRow row, int column, ColumnRole role)
    {
        var source = role == ColumnRole.Translation ? row[Content.SourceColumn] : "";
        return row[column].TrimStart('-') is [>= '1' and <= '9', ..] or "0"
            && long.TryParse(row[column], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _)
            && (source.Length == 0 || source == row[column]);
    }

    private void Warn(string message, FileSpan span = default)
    {
        var warning = new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Ambiguous, message, Package.Name, span);
        Content.Catalogs.ForEach(column => column.Catalog.Diagnostics.Add(warning));
    }
}
