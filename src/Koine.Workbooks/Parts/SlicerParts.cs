using System.Xml.Linq;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>Slicers and timelines: their captions, and their caches, which must bear the name of a pivot field or a table column.</summary>
internal static class SlicerParts
{
    public static void ReadCaptions(Workbook workbook, XElement root, Sheet sheet)
    {
        foreach (var slicer in root.Elements())
        {
            workbook.AddText(TextKind.PivotCaption, slicer, "caption", new Place(sheet));
        }
    }

    public static void ReadCache(Workbook workbook, XElement root) => workbook.Edits.Add(_ =>
    {
        var name = root.Text("sourceName") ?? "";
        var renamed = root.All("tableSlicerCache").FirstOrDefault()?.Number("tableId") is { } tableId
            ? workbook.Tables.Values.FirstOrDefault(table => table.Id == tableId)?.NewNameOf(name)
            : FindField(workbook, name, root.All("tabular", "state").FirstOrDefault()?.Text("pivotCacheId"))?.Current;
        if (renamed is not null)
        {
            root.SetText("sourceName", renamed);
        }
    });

    // Several caches may have a field of this name, which stays in one and changes in another.
    private static TextSite? FindField(Workbook workbook, string name, string? cacheId) => workbook.PivotCaches.Values
        .OrderByDescending(cache => cache.SlicerId == cacheId)
        .SelectMany(cache => cache.Fields)
        .FirstOrDefault(field => field.Name?.Source == name)?.Name;
}
