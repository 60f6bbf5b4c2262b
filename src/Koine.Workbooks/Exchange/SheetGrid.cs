using Koine.Formats.Tables;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Exchange;

/// <summary>A sheet as rows of text, without its empty rows and columns. A cell's start and end are its row and column.</summary>
internal sealed class SheetGrid
{
    public SheetGrid(Package package, Sheet sheet, CellDisplay display)
    {
        Sheet = sheet;
        var texts = ReadTexts(package, display);
        Columns = [.. texts.Keys.Select(cell => cell.Column).Distinct().Order()];
        var rows = texts.Keys.Select(cell => cell.Row).Distinct().Order().ToList();

        // A few cells scattered over many rows and columns must not take gigabytes as a grid.
        package.Guard.Hold(records: ((long)rows.Count * Columns.Count) - texts.Count);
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
                    package.Guard.Skip(reader);
                    continue;
                }

                foreach (var cell in new CellReader(reader, package.Guard, textsOnly: false).ReadAll())
                {
                    var (text, warning) = display.Of(cell, new Place(Sheet, cell.Address));
                    if (warning is not null)
                    {
                        package.Guard.Hold(warning.Length);
                        Warnings.Add((cell.Address, warning));
                    }

                    if (text.Length > 0)
                    {
                        package.Guard.Hold(cell.Type == "s" ? 0 : text.Length);
                        texts[cell.Address] = text;
                    }
                }
            }
        });
        return texts;
    }
}
