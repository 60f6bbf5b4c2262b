using System.Xml.Linq;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A chart: its titles, the ranges it draws, and the copies it holds of their labels.</summary>
internal static class ChartPart
{
    private static readonly string[] Wrappers = ["formulaRef", "fullRef", "levelRef", "ext", "extLst"];

    public static void Read(Workbook workbook, XElement root, Sheet sheet)
    {
        DrawingPart.Read(workbook, root, sheet);
        PageHeaders.Read(workbook, root, sheet);
        var place = new Place(sheet);
        var refreshed = new HashSet<XElement>();
        foreach (var element in root.All("f", "nf", "sqref").Where(element => !element.HasElements))
        {
            var formula = workbook.AddFormula(element, place, $"a chart on {place}");

            // A series that is filtered out has its range in an extension, some levels below its labels.
            var data = element.Ancestors().FirstOrDefault(found => !Wrappers.Contains(found.Name.LocalName));
            if (data is { Name.LocalName: not ("numRef" or "numDim" or "categoryFilterException") } && refreshed.Add(data))
            {
                RefreshCache(workbook, formula, data.All("v", "pt").FindAll(label => !label.HasElements));
            }
        }

        // Labels that were typed into the chart.
        var typed = root.All("tx", "txData").Where(name => name.Child("f") is null).SelectMany(name => name.Children("v"))
            .Concat(root.All("strLit").SelectMany(list => list.All("v")))
            .Concat(root.All("trendline").SelectMany(line => line.Children("name")));
        foreach (var label in typed)
        {
            workbook.AddText(TextKind.Drawing, label, place);
        }

        foreach (var source in root.Children("pivotSource").SelectMany(source => source.Children("name")))
        {
            FollowPivotSource(workbook, source);
        }
    }

    /// <summary>Updates copies of cells' texts. Excel refreshes the rest when it draws.</summary>
    public static void RefreshCache(Workbook workbook, Formula formula, List<XElement> labels) => workbook.Edits.Add(outcome =>
    {
        foreach (var label in labels)
        {
            var cached = EscapedText.Decode(label.Value);
            if (outcome.Results.RefreshLabel(formula, cached) is var refreshed && refreshed != cached)
            {
                label.Value = EscapedText.Encode(refreshed);
            }
        }
    });

    // The name reads [Book.xlsx]Sheet name!PivotTable1, with no quotes.
    private static void FollowPivotSource(Workbook workbook, XElement source)
    {
        var name = source.Value;
        var start = name.IndexOf(']') + 1;
        var end = name.LastIndexOf('!');
        if (end > start && workbook.FindSheet(name[start..end]) is { } sheet)
        {
            workbook.Follow(sheet.Name, renamed => source.Value = name[..start] + renamed + name[end..]);
        }
    }
}
