using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Koine.Workbooks.Tests;

/// <summary>Reads a workbook without any of the code under test.</summary>
public sealed class Saved
{
    private static readonly XNamespace Main = Book.Main;

    private readonly Dictionary<string, Dictionary<string, XElement>> _cells = [];

    public Saved(ReadOnlyMemory<byte> content)
    {
        Content = content;
        Parts = Unzip(content);
        var targets = Tree("xl/_rels/workbook.xml.rels")
            .Elements()
            .ToDictionary(link => (string)link.Attribute("Id"), link => (string)link.Attribute("Target"));
        foreach (var sheet in Tree(Book.WorkbookPart).Descendants(Main + "sheet"))
        {
            var target = targets[(string)sheet.Attribute(XName.Get("id", Book.Links))];
            SheetParts.Add((string)sheet.Attribute("name"), target.StartsWith('/') ? target[1..] : "xl/" + target);
        }

        Strings = Parts.ContainsKey("xl/sharedStrings.xml") ? [.. Tree("xl/sharedStrings.xml").Elements(Main + "si")] : [];
    }

    public ReadOnlyMemory<byte> Content { get; }

    public OrderedDictionary<string, byte[]> Parts { get; }

    public OrderedDictionary<string, string> SheetParts { get; } = [];

    public List<string> Sheets => field ??= [.. SheetParts.Keys];

    public List<XElement> Strings { get; }

    /// <summary>A cell's formula with its equals sign, or else its value. <c>Data!A1</c>, or <c>A1</c> for the first sheet.</summary>
    public string this[string place] => Find(place) is { } cell ? FormulaOf(cell) ?? ValueOf(cell) : null;

    public static Saved Open(string path) => new(File.ReadAllBytes(path));

    public static OrderedDictionary<string, byte[]> Unzip(ReadOnlyMemory<byte> content)
    {
        var parts = new OrderedDictionary<string, byte[]>();
        using var archive = new ZipArchive(new MemoryStream(content.ToArray()));
        foreach (var entry in archive.Entries)
        {
            using var stream = entry.Open();
            var bytes = new MemoryStream();
            stream.CopyTo(bytes);
            parts.Add(entry.FullName, bytes.ToArray());
        }

        return parts;
    }

    public static string FormulaOf(XElement cell) => cell.Element(Main + "f") is { } formula ? "=" + formula.Value : null;

    public string Text(string part) => Encoding.UTF8.GetString(Parts[part]);

    public XElement Tree(string part) => XElement.Load(new MemoryStream(Parts[part]), LoadOptions.PreserveWhitespace);

    /// <summary>The texts of a part's elements of one name, or their values for an attribute.</summary>
    public List<string> Values(string part, string element, string? attribute = null) =>
    [
        .. Tree(part).DescendantsAndSelf()
            .Where(found => found.Name.LocalName == element)
            .Select(found => attribute is null ? found.Value : (string)found.Attribute(attribute))
            .Where(value => value is not null),
    ];

    public Dictionary<string, XElement> Cells(string sheet) => _cells.TryGetValue(sheet, out var cells)
        ? cells
        : _cells[sheet] = Tree(SheetParts[sheet])
            .Descendants(Main + "c")
            .Where(cell => cell.HasElements)
            .ToDictionary(cell => (string)cell.Attribute("r"));

    public XElement Find(string place) => place.Split('!') is [var sheet, var cell]
        ? Cells(sheet).GetValueOrDefault(cell)
        : Cells(Sheets[0]).GetValueOrDefault(place);

    public string ValueAt(string place) => ValueOf(Find(place));

    public XElement StringOf(XElement cell) => (string)cell.Attribute("t") == "s"
        ? Strings[int.Parse(cell.Element(Main + "v").Value, CultureInfo.InvariantCulture)]
        : cell.Element(Main + "is");

    public string ValueOf(XElement cell) => StringOf(cell) is { } text
        ? XmlConvert.DecodeName(
            string.Concat(text.Descendants(Main + "t").Where(run => run.Parent.Name.LocalName != "rPh").Select(run => run.Value)))
        : cell.Element(Main + "v")?.Value;
}
