using Koine.Formats.Tables;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Exchange;

/// <summary>A sheet as rows of text, without its empty rows and columns. A cell's start and end are its row and column.</summary>
internal sealed class SheetGrid
{
    // A few cells scattered over many rows and columns must not take gigabytes as a grid.
    private const long MaxCells = 30_000_000;

    public SheetGrid(Package package, Sheet sheet, CellDisplay display)
    {
        Sheet = sheet;
        var texts = ReadTexts(package, display);
        Columns = [.. texts.Keys.Select(cell => cell.Column).Distinct().Order()];
        var rows = texts.Keys.Select(cell => cell.Row).Distinct().Order().ToList();
        if ((long)rows.Count * Columns.Count > MaxCells)
        {
            var message = $"The sheet {Reason.Quote(sheet.Name.Source)} spans more than {MaxCells} cells. Split it.";
            throw new CatalogException(DiagnosticKind.Limit, message, package.Name);
        }

        Rows = rows.ConvertAll(row =>
            new TableRow(Columns.ConvertAll(column => new TableCell(texts.GetValueOrDefault(new(row, column), ""), row, column))));
        Header = TableHeader.Find(Rows);
    }

    public Sheet Sheet { get; }

    /// <summary>The sheet's column for each of the grid's.</summary>
    public List<int> Columns { get; }

    public List<TableRow> Rows { get; }

    public TableHeader? Header { get; }

    public List<(CellAddress Cell, string Message)> Warnings { get; } = [];

    public static int NumberOf(TableRow row) => row.Cells[0].Start;

    private Dictionary<CellAddress, string> ReadTexts(Package package, CellDisplay display)
    {
        var texts = new Dictionary<CellAddress, string>();
        package.Read(Sheet.Part, reader =>
        {
            for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
            {
                if (reader.LocalName != "sheetData")
                {
                    reader.Skip();
                    continue;
                }

                foreach (var cell in new CellReader(reader, package.Trees).ReadAll())
                {
                    var (text, warning) = display.Of(cell, new Place(Sheet, cell.Address));
                    Warnings.AddRange(warning is null ? [] : [(cell.Address, warning)]);
                    if (text.Length > 0)
                    {
                        texts[cell.Address] = package.Trees.Checked(text);
                    }
                }
            }
        });
        return texts;
    }
}
