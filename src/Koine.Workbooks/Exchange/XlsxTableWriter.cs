using System.IO.Compression;
using Koine.Formats;
using Koine.Formats.Tables;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Exchange;

/// <summary>Writes a planned table into a blank workbook, or into the one it was read from.</summary>
internal sealed class XlsxTableWriter(TablePlan plan, WriteReport report)
{
    // The blank workbook's styles. Both are Text, so that Excel leaves what translators type as it is.
    private const string BodyStyle = "1";
    private const string HeadingStyle = "2";
    private const int CharactersPerLine = 44;
    private const string BlankSheet = "xl/worksheets/sheet1.xml";

    private static readonly (string Part, string Resource)[] BlankParts =
    [
        ("[Content_Types].xml", "types.xml"),
        ("_rels/.rels", "package-links.xml"),
        ("xl/workbook.xml", "workbook.xml"),
        ("xl/_rels/workbook.xml.rels", "workbook-links.xml"),
        ("xl/styles.xml", "styles.xml"),
        (BlankSheet, "sheet.xml"),
    ];

    public ReadOnlyMemory<byte> WriteNew()
    {
        using var package = new Package(MakeBlank(), Limits.Default);
        var editor = new SheetEditor(package, BlankSheet);
        var rows = plan.Rows.Select(row => row.Cells).Prepend([.. plan.Columns.All.Select(column => column.Heading)]);
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, text) in cells.Index())
            {
                var address = new CellAddress(row + 1, column + 1);
                editor.Set(address, Checked(text, address, cells), row == 0 ? HeadingStyle : BodyStyle);
            }

            // LibreOffice does not fit rows to their wrapped text on opening, and would show one line of each.
            editor.SetLines(row + 1, cells.Max(text => text.Split('\n').Sum(line => 1 + (line.Length / CharactersPerLine))));
        }

        editor.ExtendFilter(new CellAddress(plan.Rows.Count + 1, plan.Columns.All.Count));
        return package.Save();
    }

    /// <summary>Changes the cells that differ, and adds new rows at the end. Null if nothing differs.</summary>
    public ReadOnlyMemory<byte>? Update(XlsxTable original)
    {
        var grid = original.Grid;
        var heading = grid.Rows[grid.Header!.RowIndex];
        var lastRow = SheetGrid.NumberOf(grid.Rows[^1]);
        string[] headings = [.. plan.Columns.All.Select((column, index) => index < grid.Columns.Count ? heading[index] : column.Heading)];
        var rows = plan.Rows.Prepend((Old: heading, Cells: headings))
            .Concat(plan.Cleared.Select(row => (Old: (TableRow?)row.Key, Cells: row.Value)))
            .Concat(plan.Removed.Select(row => (Old: (TableRow?)row, Cells: row.Cells.Select(_ => "").ToArray())));

        int ColumnOf(int index) => index < grid.Columns.Count ? grid.Columns[index] : grid.Columns[^1] + index - grid.Columns.Count + 1;

        SheetEditor? editor = null;
        foreach (var (old, cells) in rows)
        {
            var row = old is null ? ++lastRow : SheetGrid.NumberOf(old);
            foreach (var (index, text) in cells.Index().Where(cell => cell.Item != (old?[cell.Index] ?? "")))
            {
                // A new cell looks like the last one of its row, or, in a new row, like the one above.
                editor ??= new SheetEditor(original.Package, grid.Sheet.Part);
                var address = new CellAddress(row, ColumnOf(index));
                var model = new CellAddress(old is null ? row - 1 : row, grid.Columns[old is null ? grid.Header.KeyColumn : ^1]);
                var isBelowHeading = old is null && model.Row == SheetGrid.NumberOf(heading);
                editor.Set(address, Checked(text, address, cells), isBelowHeading ? null : editor.StyleAt(model));
            }
        }

        editor?.ExtendFilter(new CellAddress(lastRow, ColumnOf(plan.Columns.All.Count - 1)));
        return editor is null ? default(ReadOnlyMemory<byte>?) : original.Package.Save();
    }

    private static CatalogInput MakeBlank()
    {
        var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (part, resource) in BlankParts)
            {
                // With a fixed time, the same catalogs always give the same bytes.
                var entry = archive.CreateEntry(part, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTime(1980, 1, 1);
                using var source = typeof(XlsxTableWriter).Assembly.GetManifestResourceStream("Blank/" + resource)!;
                using var target = entry.Open();
                source.CopyTo(target);
            }
        }

        return new CatalogInput(content.ToArray());
    }

    private string Checked(string text, CellAddress address, string[] row)
    {
        if (address.Row > CellAddress.MaxRow || address.Column > CellAddress.MaxColumn)
        {
            throw report.Error(DiagnosticKind.Limit, "The table has more rows or columns than a sheet can. Split it, or write CSV.");
        }

        var key = row[plan.Columns.Key];
        return text.Length <= TextLimits.MaxCell ? text : throw report.Error(
            DiagnosticKind.Limit,
            $"A text of {Reason.Quote(key)} is longer than the {TextLimits.MaxCell} characters that a cell holds. Use another format.",
            new MessageKey(key));
    }
}
