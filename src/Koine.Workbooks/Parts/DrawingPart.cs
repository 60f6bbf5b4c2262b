using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>The text of shapes, text boxes, diagrams and chart titles, a paragraph at a time, and the descriptions of pictures.</summary>
internal static class DrawingPart
{
    public static void Read(Workbook workbook, XElement root, Sheet sheet)
    {
        foreach (var paragraph in root.All("p"))
        {
            // A field, such as a linked cell or a data label's value, splits its paragraph.
            var stretch = new List<XElement>();
            foreach (var child in paragraph.Elements().Append(null))
            {
                if (child?.Name.LocalName is "r" or "br")
                {
                    stretch.Add(child);
                }
                else if (stretch.Count > 0)
                {
                    ReadRuns(workbook, stretch, PlaceOf(paragraph, sheet));
                    stretch = [];
                }
            }
        }

        foreach (var properties in root.All("cNvPr"))
        {
            foreach (var text in properties.Attributes("title").Concat(properties.Attributes("descr")))
            {
                workbook.AddText(TextKind.Drawing, text.Value, PlaceOf(properties, sheet), translation => text.Value = translation);
            }
        }

        foreach (var shape in root.All("sp"))
        {
            ReadLink(workbook, shape, sheet);
        }

        foreach (var camera in root.All("cameraTool"))
        {
            workbook.AddFormula(camera, "cellRange", new Place(sheet), $"a linked picture on {new Place(sheet)}");
        }
    }

    private static Place PlaceOf(XElement element, Sheet sheet)
    {
        var corner = element.Ancestors().Select(ancestor => ancestor.Child("from")).FirstOrDefault(from => from is not null);
        return int.TryParse(corner.Child("row")?.Value, out var row)
            && int.TryParse(corner.Child("col")?.Value, out var column)
            && column is >= 0 and < CellAddress.MaxColumn
            ? new Place(sheet, new(row + 1, column + 1))
            : new Place(sheet);
    }

    private static void ReadLink(Workbook workbook, XElement shape, Sheet sheet)
    {
        if (workbook.AddFormula(shape, "textlink", new Place(sheet), $"a text box on {new Place(sheet)}") is { } link)
        {
            ChartPart.RefreshCache(workbook, link, [.. shape.All("fld").SelectMany(field => field.Children("t"))]);
        }
    }

    private static void ReadRuns(Workbook workbook, List<XElement> elements, Place place)
    {
        var runs =
            elements.ConvertAll(run => new TextRun(run.Name.LocalName == "br" ? "\n" : run.Child("t")?.Value ?? "", run.Child("rPr")));
        var content = new RichString(string.Concat(runs.Select(run => run.Text)), runs);
        var site = workbook.AddText(TextKind.Drawing, content.Text, place);
        workbook.RichTexts.TryAdd(content.Text, runs);
        workbook.Edits.Add(outcome =>
        {
            if (site.IsChanged)
            {
                var space = elements[0].Name.Namespace;
                elements[0].AddBeforeSelf(outcome.Restyle(site, content).Runs!.SelectMany(run => ToElements(run, space, outcome.Language)));
                elements.Remove();
            }
        });
    }

    private static IEnumerable<XElement> ToElements(TextRun run, XNamespace space, Language? language)
    {
        var format = run.Format is null ? null : new XElement(run.Format);
        format?.Attribute("lang")?.Value = language?.Tag ?? format.Attribute("lang")!.Value;
        foreach (var (index, line) in run.Text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            if (index > 0)
            {
                yield return new XElement(space + "br", format);
            }

            if (line.Length > 0)
            {
                yield return new XElement(space + "r", format, new XElement(space + "t", line));
            }
        }
    }
}
