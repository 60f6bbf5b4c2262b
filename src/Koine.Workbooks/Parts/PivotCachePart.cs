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
    private static readonly Reason FromElsewhere =
        new("a pivot table gets it from elsewhere than this workbook's cells", "Translate it at its source.");

    private static readonly Reason InCalculation =
        new("a pivot table's calculated field or item uses it", "Calculate in the source table instead.");

    public static void Read(Workbook workbook, string part)
    {
        var root = workbook.Package.Load(part);
        foreach (var source in root.All("worksheetSource", "rangeSet").Where(source => source.RelationshipId() is null))
        {
            SheetLinks.FollowSheet(workbook, source);
        }

        var cache = workbook.PivotCacheAt(part);
        cache.SlicerId = root.All("pivotCacheDefinition").FirstOrDefault().Text("pivotCacheId");
        workbook.Constraints.Deferred.Enqueue(() => ReadFields(workbook, root, cache));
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

    private static void ReadFields(Workbook workbook, XElement root, PivotCache cache)
    {
        var source = SourceOf(workbook, root.Child("cacheSource").Child("worksheetSource"));
        var formulas = root.All("cacheField", "calculatedItem").Select(element => element.Text("formula")).OfType<string>().ToList();
        var column = 0;
        foreach (var element in root.Child("cacheFields").Children("cacheField"))
        {
            var cells = element.Text("databaseField") is "0" or "false" ? null : source?.Range.ColumnAt(column++);
            var field = ReadField(workbook, element, new Place(source?.Sheet, cells?.TopLeft ?? default));
            if (cells is { } range)
            {
                workbook.Constraints.Compare(field.Name is null ? [] : [field.Name], [source!.Sheet.ContentOf(range.RowAt(0))]);
                workbook.Constraints.Compare([.. field.Items], [source.Sheet.AreaOf(range with { Top = range.Top + 1 })]);
            }
            else if (source is not null && cache.Fields.ElementAtOrDefault(element.Child("fieldGroup").Number("base") ?? -1) is { } grouped)
            {
                // A field of groups repeats the items that are in none.
                workbook.Constraints.Compare([.. field.Items], [.. grouped.Items]);
            }
            else
            {
                workbook.Constraints.Keep([.. field.Labels], FromElsewhere);
            }

            var calculatedWith = field.Labels.Where(label => formulas.Exists(formula => Uses(formula, label.Source)));
            workbook.Constraints.Keep([.. calculatedWith], InCalculation);
            cache.Fields.Add(field);
        }

        workbook.Constraints.RequireDistinct([.. cache.Fields.Select(field => field.Name).OfType<TextSite>()], "fields of a pivot table");

        // The cache's records hold further copies of the cells, which Excel makes anew from the source.
        workbook.Edits.Add(outcome =>
        {
            var canRefresh = !cache.IsProtected && root.Text("enableRefresh") is not ("0" or "false");
            if (canRefresh && source is not null && outcome.Results.HasChanged(source))
            {
                root.SetText("refreshOnLoad", "1");
            }
        });
    }

    private static PivotField ReadField(Workbook workbook, XElement element, Place place)
    {
        var name = workbook.AddText(TextKind.Copy, element, "name", place);
        var items = element.All("s").Select(item => workbook.AddText(TextKind.Copy, item, "v", place)).OfType<TextSite>();
        var field = new PivotField(name, [.. items]);
        workbook.PivotLabels.AddRange(field.Labels);
        return field;
    }

    private static bool Uses(string formula, string label) =>
        formula.Replace("''", "'").Contains(label, StringComparison.OrdinalIgnoreCase);
}
