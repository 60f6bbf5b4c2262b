using System.Xml.Linq;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A pivot table's captions and filters, and the slicers that name its fields.</summary>
internal static class PivotTablePart
{
    private static readonly string[] Captions = ["grandTotalCaption", "rowHeaderCaption", "colHeaderCaption"];

    public static void Read(Workbook workbook, string part, Sheet sheet)
    {
        var root = workbook.Package.Load(part);
        var range = CellRange.Parse(root.Child("location").Text("ref"));
        var place = new Place(sheet, range?.TopLeft ?? default);
        foreach (var caption in Captions)
        {
            workbook.AddText(TextKind.PivotCaption, root, caption, place);
        }

        List<TextSite> Register(string element, string attribute) =>
            [.. root.All(element).Select(found => workbook.AddText(TextKind.PivotCaption, found, attribute, place)).OfType<TextSite>()];

        List<TextSite> names = [.. Register("dataField", "name"), .. Register("pivotField", "name")];
        workbook.PivotLabels.AddRange([.. names, .. Register("item", "n")]);
        var cache = workbook.Package.Related(part, "pivotCacheDefinition").FirstOrDefault() ?? "";

        // The cache reads its fields in a deferred step too, which may be queued after this one.
        var deferred = workbook.Constraints.Deferred;
        deferred.Enqueue(() => deferred.Enqueue(() =>
            Constrain(workbook, root, place, names, workbook.PivotFields.GetValueOrDefault(cache) ?? [])));
    }

    public static void ReadSlicerCache(Workbook workbook, XElement root)
    {
        // A table's slicer finds its column by number, and bears its name.
        var name = root.Text("sourceName");
        var tableId = root.All("tableSlicerCache").FirstOrDefault()?.Number("tableId");
        var cacheId = root.All("tabular", "state").FirstOrDefault()?.Text("pivotCacheId");
        bool IsOwnCache(string part) =>
            workbook.Package.Load(part).All("pivotCacheDefinition").Exists(id => id.Text("pivotCacheId") == cacheId);

        workbook.Edits.Add(_ =>
        {
            var fields = workbook.PivotFields.OrderByDescending(cache => IsOwnCache(cache.Key)).SelectMany(cache => cache.Value);
            var renamed = tableId is null
                ? fields.FirstOrDefault(field => field.Name?.Source == name)?.Name?.Current
                : workbook.Tables.Values.FirstOrDefault(table => table.Id == tableId)?.NewNameOf(name ?? "");
            if (renamed is not null)
            {
                root.SetText("sourceName", renamed);
            }
        });
    }

    private static void Constrain(Workbook workbook, XElement root, Place place, List<TextSite> names, List<PivotField> fields)
    {
        workbook.Constraints.RequireDistinct(
            [.. names, .. fields.Select(field => field.Name).OfType<TextSite>()],
            "fields of a pivot table");
        foreach (var filter in root.Child("filters").Children("filter"))
        {
            if (filter.Text("type")?.StartsWith("caption", StringComparison.Ordinal) == true)
            {
                FlowNode[] items = [.. fields.ElementAtOrDefault(filter.Number("fld") ?? -1)?.Items ?? []];
                workbook.Constraints.Keep(items, new Reason($"the pivot table in {place} filters by label", "Tick the items instead."));
            }
        }
    }
}
