using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A table's definition, which Excel rejects unless its column names are the texts of the header cells.</summary>
internal static class TablePart
{
    private const int MaxNameLength = 255;

    public static void Read(Workbook workbook, XElement definition, Sheet sheet)
    {
        var name = definition.Text("displayName") ?? definition.Text("name") ?? "";
        var range = CellRange.Parse(definition.Text("ref")) ?? throw workbook.Package.Damaged($"the table {name} has no range.");
        var headerRows = definition.Number("headerRowCount") ?? 1;
        var table = new Table(definition.Number("id"), name, sheet, range, headerRows, definition.Number("totalsRowCount") ?? 0);
        workbook.Tables[name] = table;
        sheet.Tables.Add(table);
        foreach (var column in definition.Child("tableColumns").Children("tableColumn"))
        {
            ReadColumn(workbook, table, column);
        }

        var names = table.Columns.ConvertAll(column => column.Header ?? new TextSite(TextKind.Copy, column.Name, new Place(sheet)));
        workbook.Constraints.RequireDistinct(names, $"columns of the table {name}");
        SheetRules.ReadFilters(workbook, sheet, definition);
        foreach (var description in definition.All("table"))
        {
            workbook.AddText(TextKind.Description, description, "altText", new Place(sheet, range.TopLeft));
            workbook.AddText(TextKind.Description, description, "altTextSummary", new Place(sheet, range.TopLeft));
        }
    }

    private static void ReadColumn(Workbook workbook, Table table, XElement column)
    {
        var sheet = table.Sheet;
        var cells = table.Range.ColumnAt(table.Columns.Count);
        var totalsCell = new CellAddress(cells.Bottom, cells.Left);
        var header = table.HeaderRows > 0 ? FollowCell(workbook, column, "name", sheet, cells.TopLeft) : null;
        table.Columns.Add((column.Text("name") ?? "", header));
        if (header is not null)
        {
            workbook.Constraints.RequireLength([header], () => header.Current.Length, MaxNameLength, "a table's header");
        }

        if (table.TotalsRows > 0)
        {
            FollowCell(workbook, column, "totalsRowLabel", sheet, totalsCell);
        }

        var data = table.Data.ColumnAt(table.Columns.Count - 1);
        if (column.Attribute("queryTableFieldId") is not null && column.Child("calculatedColumnFormula") is null)
        {
            // A refresh would bring the source texts back, and translated formulas would no longer find them.
            var reason = new Reason($"a query fills the table {table.Name}, and would put it back", "Translate it in the query.");
            workbook.Constraints.Keep([sheet.ContentOf(data with { Top = cells.Top })], reason);
        }

        foreach (var element in column.Children("calculatedColumnFormula"))
        {
            var formula = workbook.AddFormula(element, new Place(sheet, data.TopLeft), "the table's formula");
            formula.Area = data;
            sheet.Inputs.Add((data, formula));
        }

        foreach (var element in column.Children("totalsRowFormula"))
        {
            workbook.AddFormula(element, new Place(sheet, totalsCell), "the table's formula");
        }
    }

    private static TextSite? FollowCell(Workbook workbook, XElement column, string attribute, Sheet sheet, CellAddress address)
    {
        if (column.Attribute(attribute) is null || sheet.ByPosition.At(address) is not TextSite cell)
        {
            return null;
        }

        workbook.Follow(cell, text => column.SetText(attribute, text));
        return cell;
    }
}
