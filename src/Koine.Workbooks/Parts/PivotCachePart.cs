using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>
/// The copy that pivot tables hold of their source. Its fields and items follow the cells, since a refresh drops a field whose
/// name it no longer finds, and forgets what was chosen about an item.
/// </summary>
internal static class PivotCachePart
{
    public static void Read(Workbook workbook, string part)
    {
        var root = workbook.Package.Load(part);
        foreach (var source in root.All("worksheetSource", "rangeSet").Where(source => source.RelationshipId() is null))
        {
            SheetLinks.FollowSheet(workbook, source);
        }

        var fields = new List<PivotField>();
        workbook.PivotFields[part] = fields;
        workbook.Constraints.Deferred.Enqueue(() => ReadFields(workbook, part, fields));
    }

    private static Area? SourceOf(Workbook workbook, XElement? source)
    {
        if (source is null || source.RelationshipId() is not null)
        {
            return null;
        }

        var sheet = workbook.FindSheet(source.Text("sheet"));
        var name = source.Text("name") ?? "";
        if (workbook.Tables.TryGetValue(name, out var table))
        {
            return table.Sheet.AreaOf(table.Range);
        }

        return CellRange.Parse(source.Text("ref")) is { } range
            ? sheet?.AreaOf(range)
            : workbook.FindName(sheet, name)?.Result?.OfType<Area>().FirstOrDefault();
    }

    private static void ReadFields(Workbook workbook, string part, List<PivotField> fields)
    {
        var root = workbook.Package.Load(part);
        var source = SourceOf(workbook, root.Child("cacheSource").Child("worksheetSource"));
        var formulas = root.All("cacheField", "calculatedItem").Select(element => element.Text("formula")).OfType<string>().ToList();
        var column = 0;
        foreach (var element in root.Child("cacheFields").Children("cacheField"))
        {
            var isFromCells = source is not null && element.Text("databaseField") is not ("0" or "false");
            var cells = isFromCells ? source!.Range.ColumnAt(column++) : (CellRange?)null;
            var place = new Place(source?.Sheet, cells?.TopLeft ?? default);
            var name = workbook.AddText(TextKind.Copy, element, "name", place);
            var items = element.All("s").Select(item => workbook.AddText(TextKind.Copy, item, "v", place)).OfType<TextSite>().ToList();
            List<TextSite> labels = name is null ? items : [name, .. items];
            fields.Add(new PivotField(name, items));
            workbook.PivotLabels.AddRange(labels);
            if (cells is { } range)
            {
                workbook.Constraints.Compare(name is null ? [] : [name], [source!.Sheet.ContentOf(range.RowAt(0))]);
                workbook.Constraints.Compare([.. items], [source.Sheet.AreaOf(range with { Top = range.Top + 1 })]);
            }
            else
            {
                var reason = new Reason("a pivot table gets it from elsewhere than this workbook's cells", "Translate it at its source.");
                workbook.Constraints.Keep([.. labels], reason);
            }

            workbook.Constraints.Keep(
                [.. labels.Where(label => formulas.Exists(formula => Uses(formula, label.Source)))],
                new Reason("a pivot table's calculated field or item uses it", "Calculate in the source table instead."));
        }

        workbook.Constraints.RequireDistinct([.. fields.Select(field => field.Name).OfType<TextSite>()], "fields of a pivot table");
        workbook.Edits.Add(outcome => Refresh(outcome, part, source));
    }

    private static bool Uses(string formula, string label) =>
        formula.Replace("''", "'").Contains(label, StringComparison.OrdinalIgnoreCase);

    // The records hold further copies, and the table's cells show items; Excel makes both anew from the source.
    private static void Refresh(Translating.Outcome outcome, string part, Area? source)
    {
        if (source is not null && outcome.Results.HasChanged(source))
        {
            outcome.Workbook.Package.Load(part).SetAttributeValue("refreshOnLoad", "1");
        }
    }
}

/// <summary>A field of a pivot cache and its texts.</summary>
internal sealed record PivotField(TextSite? Name, List<TextSite> Items);
