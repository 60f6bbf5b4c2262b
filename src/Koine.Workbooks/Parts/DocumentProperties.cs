using System.Xml.Linq;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>What the workbook says about itself: its language, its list of sheets, and whether to recalculate on opening.</summary>
internal static class DocumentProperties
{
    private const string CoreLink = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
    private static readonly XNamespace Core = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
    private static readonly XNamespace DublinCore = "http://purl.org/dc/elements/1.1/";

    /// <summary>Records the language; null removes the one that is recorded.</summary>
    public static void SetLanguage(Package package, Language? language)
    {
        var properties = package.Related("", "core-properties").Select(part => package.Load(part)).FirstOrDefault();
        if (properties?.Element(DublinCore + "language")?.Value != language?.Tag)
        {
            (properties ?? AddCoreProperties(package)).SetElementValue(DublinCore + "language", language?.Tag);
        }
    }

    public static void RenameTitles(Workbook workbook)
    {
        // The list has the sheets first, and then defined names, of which one may equal a sheet's.
        var listed = new HashSet<Sheet>();
        var titles = workbook.Package.Related("", "extended-properties", "extendedProperties")
            .SelectMany(part => workbook.Package.Load(part).Children("TitlesOfParts"))
            .SelectMany(list => list.All("lpstr"));
        foreach (var title in titles)
        {
            var old = EscapedText.Decode(title.Value);
            var renamed = workbook.FindSheet(old) is { } sheet && listed.Add(sheet)
                ? sheet.Name.Current
                : FormulaRewriter.RenameLocation(workbook, old);
            if (renamed != old)
            {
                title.Value = EscapedText.Encode(renamed);
            }
        }
    }

    public static void RecalculateOnOpening(Workbook workbook)
    {
        var root = workbook.Package.Load(workbook.Part);
        if (root.Child("calcPr") is null)
        {
            root.Elements()
                .Last(element => element.Name.LocalName is "sheets" or "functionGroups" or "externalReferences" or "definedNames")
                .AddAfterSelf(new XElement(root.Name.Namespace + "calcPr"));
        }

        root.Child("calcPr")!.SetAttributeValue("fullCalcOnLoad", "1");
    }

    private static XElement AddCoreProperties(Package package)
    {
        var part = Enumerable.Range(0, int.MaxValue)
            .Select(number => number == 0 ? "docProps/core.xml" : $"docProps/core{number}.xml")
            .First(candidate => !package.Contains(candidate));
        var links = package.Load("_rels/.rels");
        links.Elements().Where(link => link.Text("Type") == CoreLink).Remove();
        var id = Enumerable.Range(1, int.MaxValue)
            .Select(number => $"rId{number}")
            .First(candidate => links.Elements().All(link => link.Text("Id") != candidate));
        links.Add(new XElement(
            links.Name.Namespace + "Relationship",
            new XAttribute("Id", id),
            new XAttribute("Type", CoreLink),
            new XAttribute("Target", part)));
        var types = package.Load("[Content_Types].xml");
        types.Elements().Where(type => type.Text("PartName") == "/" + part).Remove();
        types.Add(new XElement(
            types.Name.Namespace + "Override",
            new XAttribute("PartName", "/" + part),
            new XAttribute("ContentType", "application/vnd.openxmlformats-package.core-properties+xml")));
        var prefixes = new[] { new XAttribute(XNamespace.Xmlns + "cp", Core), new XAttribute(XNamespace.Xmlns + "dc", DublinCore) };
        return package.Track(part, new XElement(Core + "coreProperties", prefixes.AsEnumerable()));
    }
}
