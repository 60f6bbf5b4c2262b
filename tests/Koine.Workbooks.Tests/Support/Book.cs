using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace Koine.Workbooks.Tests;

/// <summary>Writes a small workbook the way Excel stores one, without any of the code under test.</summary>
public sealed class Book
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    public const string Spreadsheet = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    public const string WorkbookPart = "xl/workbook.xml";

    private readonly List<string> _sheets = [];
    private readonly List<string> _strings = [];
    private readonly List<(string From, string Xml)> _links = [];
    private readonly OrderedDictionary<string, (string Type, byte[] Content)> _parts = [];
    private string _names = "";

    public Book() => Link("", $"{Links}/officeDocument", "/" + WorkbookPart);

    /// <summary>What follows the defined names in the workbook part.</summary>
    public string WorkbookTail { get; set; } = "";

    public string LastSheet => $"xl/worksheets/sheet{_sheets.Count}.xml";

    public static string Escape(string text) => SecurityElement.Escape(text);

    /// <summary>
    /// Adds a sheet. Cells read <c>A1 Yes | B1 5 | C1 =A1 -> Yes</c>, where the arrow gives a stored result and an apostrophe
    /// makes a text. <c>D1 &lt;r&gt;…</c> is a shared string's XML, and <c>E1 @ t="e"&gt;…</c> the rest of a cell's.
    /// </summary>
    public Book Sheet(string name, string cells = "", string afterCells = "", string attributes = "")
    {
        var rows = cells.Split(" | ", StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => cell.Split(' ', 2))
            .Select(cell => (Address: cell[0], Column: cell[0].TrimEnd("0123456789".ToCharArray()), Content: cell[1]))
            .OrderBy(cell => cell.Column.PadLeft(3), StringComparer.Ordinal)
            .GroupBy(cell => int.Parse(cell.Address[cell.Column.Length..], CultureInfo.InvariantCulture))
            .OrderBy(row => row.Key)
            .Select(row => $"<row r=\"{row.Key}\">{string.Concat(row.Select(cell => $"<c r=\"{cell.Address}\"{Cell(cell.Content)}</c>"))}"
                + "</row>");
        _sheets.Add($"<sheet name=\"{Escape(name)}\" sheetId=\"{_sheets.Count + 1}\" r:id=\"sheet{_sheets.Count + 1}\" {attributes}/>");
        var xml = $"<worksheet xmlns=\"{Main}\" xmlns:r=\"{Links}\"><sheetData>{string.Concat(rows)}</sheetData>{afterCells}</worksheet>";
        return Part(WorkbookPart, "worksheet", LastSheet, Spreadsheet + "worksheet+xml", xml, $"sheet{_sheets.Count}");
    }

    public Book Name(string name, string formula, int? sheet = null)
    {
        _names += $"<definedName name=\"{name}\"{(sheet is null ? "" : $" localSheetId=\"{sheet}\"")}>{Escape(formula)}</definedName>";
        return this;
    }

    /// <summary>Adds a table to the last sheet, which needs <c>&lt;tableParts&gt;</c> with the table's name as the id.</summary>
    public Book Table(string name, string range, string columns, string attributes = "") => Part(
        LastSheet,
        "table",
        $"xl/tables/{name}.xml",
        Spreadsheet + "table+xml",
        $"<table xmlns=\"{Main}\" id=\"{_parts.Count}\" name=\"{name}\" displayName=\"{name}\" ref=\"{range}\" {attributes}>"
            + $"<tableColumns>{columns}</tableColumns></table>",
        name);

    public Book Part(string from, string kind, string path, string type, string content, string? id = null) =>
        Part(from, kind, path, type, Encoding.UTF8.GetBytes(content), id);

    public Book Part(string from, string kind, string path, string type, byte[] content, string? id = null)
    {
        _parts[path] = (type, content);
        return Link(from, kind.Contains(':') ? kind : $"{Links}/{kind}", "/" + path, id);
    }

    public Book Link(string from, string type, string target, string? id = null)
    {
        var mode = target.StartsWith("http", StringComparison.Ordinal) ? "TargetMode=\"External\"" : "";
        _links.Add((from, $"<Relationship Id=\"{id ?? $"rId{_links.Count}"}\" Type=\"{type}\" Target=\"{Escape(target)}\" {mode}/>"));
        return this;
    }

    public CatalogInput Save(string name = "book.xlsx")
    {
        if (!_parts.ContainsKey("xl/sharedStrings.xml"))
        {
            var strings = $"<sst xmlns=\"{Main}\" "
                + $"uniqueCount=\"{_strings.Count}\">{string.Concat(_strings.Select(item => $"<si>{item}</si>"))}</sst>";
            Part(WorkbookPart, "sharedStrings", "xl/sharedStrings.xml", Spreadsheet + "sharedStrings+xml", strings);
        }

        var names = _names.Length > 0 ? $"<definedNames>{_names}</definedNames>" : "";
        var workbook =
            $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\"><sheets>{string.Concat(_sheets)}</sheets>{names}{WorkbookTail}</workbook>";
        _parts[WorkbookPart] = (Spreadsheet + "sheet.main+xml", Encoding.UTF8.GetBytes(workbook));
        var types = "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + string.Concat(_parts.Select(part => $"<Override PartName=\"/{part.Key}\" ContentType=\"{part.Value.Type}\"/>")) + "</Types>";
        var lists = _links.GroupBy(link => link.From, link => link.Xml).Select(list => (
            Path: list.Key.Insert(list.Key.LastIndexOf('/') + 1, "_rels/") + ".rels",
            Xml: $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{string.Concat(list)}"
                + "</Relationships>"));
        var files = lists.Prepend((Path: "[Content_Types].xml", Xml: types)).Select(file => (file.Path, Encoding.UTF8.GetBytes(file.Xml)));
        return new CatalogInput(Zip(files.Concat(_parts.Select(part => (part.Key, part.Value.Content)))), name);
    }

    public static byte[] Zip(IEnumerable<(string Path, byte[] Content)> files, CompressionLevel level = CompressionLevel.NoCompression)
    {
        var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (path, bytes) in files)
            {
                using var stream = archive.CreateEntry(path, level).Open();
                stream.Write(bytes);
            }
        }

        return content.ToArray();
    }

    private string Cell(string content)
    {
        if (content.StartsWith('='))
        {
            var parts = content[1..].Split(" -> ");
            var type = parts is [_, var result] && !IsNumber(result) ? " t=\"str\"" : "";
            return $"{type}><f>{Escape(parts[0])}</f>{(parts.Length > 1 ? $"<v>{Escape(parts[1])}</v>" : "")}";
        }

        if (content.StartsWith('@') || IsNumber(content))
        {
            return content.StartsWith('@') ? content[1..] : $"><v>{content}</v>";
        }

        var text = content.StartsWith('\'') ? content[1..] : content;
        var item = content.StartsWith("<r>", StringComparison.Ordinal) ? content : $"<t xml:space=\"preserve\">{Escape(text)}</t>";
        _strings.AddRange(_strings.Contains(item) ? [] : [item]);
        return $" t=\"s\"><v>{_strings.IndexOf(item)}</v>";
    }

    private static bool IsNumber(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out _);
}
