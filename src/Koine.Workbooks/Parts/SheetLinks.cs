using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>What points from a sheet to cells, other than formulas and rules: hyperlinks, sparklines, consolidations, controls.</summary>
internal static class SheetLinks
{
    public static void Read(Workbook workbook, Sheet sheet)
    {
        foreach (var link in sheet.Frame.All("hyperlink"))
        {
            ReadHyperlink(workbook, link, new Place(sheet, CellRange.Parse(link.Text("ref"))?.TopLeft ?? default));
        }

        var place = new Place(sheet);
        foreach (var data in sheet.Frame.All("sparklineGroup").SelectMany(group => group.All("f")))
        {
            workbook.AddFormula(data, place, $"a sparkline on {place}");
        }

        foreach (var control in sheet.Frame.All("controlPr"))
        {
            workbook.AddFormula(control, "linkedCell", place, $"a control on {place}");
            workbook.AddFormula(control, "listFillRange", place, $"a control on {place}");
        }

        foreach (var source in sheet.Frame.All("dataRef").Where(source => source.RelationshipId() is null))
        {
            FollowSheet(workbook, source);
        }
    }

    /// <summary>Lets an element's <c>sheet</c> attribute follow that sheet's name.</summary>
    public static void FollowSheet(Workbook workbook, XElement element)
    {
        if (workbook.FindSheet(element.Text("sheet")) is { } sheet)
        {
            workbook.Follow(sheet.Name, name => element.SetText("sheet", name));
        }
    }

    /// <summary>Follows a relationship to a place in the workbook, such as <c>#'Read%20me'!A1</c> behind a picture.</summary>
    public static void FollowTarget(Workbook workbook, XAttribute target) => workbook.Edits.Add(_ =>
    {
        var location = Uri.UnescapeDataString(target.Value[1..]);
        var renamed = FormulaRewriter.RenameLocation(workbook, location);
        if (renamed != location)
        {
            target.Value = "#" + renamed.Replace("%", "%25").Replace(" ", "%20").Replace("#", "%23");
        }
    });

    private static void ReadHyperlink(Workbook workbook, XElement link, Place place)
    {
        workbook.AddText(TextKind.Link, link, "tooltip", place);

        // With a relationship, the location lies in another file.
        var location = link.RelationshipId() is null ? link.Text("location") : null;
        workbook.Edits.Add(_ =>
        {
            var display = link.Text("display");
            if (location is not null && FormulaRewriter.RenameLocation(workbook, location) is var renamed && renamed != location)
            {
                link.SetText("location", renamed);
            }

            // The display text is a copy of the cell's, or else of the location.
            if (place.Sheet!.ByPosition.At(place.Cell) is TextSite cell && cell.Source == display)
            {
                link.SetText("display", cell.Current);
            }
            else if (display is not null && display == location)
            {
                link.SetText("display", link.Text("location")!);
            }
        });
    }
}
