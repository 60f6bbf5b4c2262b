using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Exchange;

/// <summary>Puts texts into a sheet's cells. No cell moves, so the comments, colours and formulas of people stay with theirs.</summary>
internal sealed class SheetEditor
{
    private const int PointsPerLine = 15;
    private const int MaxRowHeight = 409;

    private readonly Package _package;
    private readonly string _part;
    private readonly XElement _sheet;
    private readonly XElement _data;
    private readonly Dictionary<int, XElement> _rows = [];

    public SheetEditor(Package package, string part)
    {
        _package = package;
        _sheet = package.Load(part);
        _part = part;
        _data = _sheet.Children("sheetData").ToList() is [var only] ? only : throw OutOfOrder();
        foreach (var row in _data.Children("row"))
        {
            Number(row);
        }

        _sheet.Children("dimension").Remove();
    }

    private int LastRow { get; set; }

    private XNamespace Space => _sheet.Name.Namespace;

    public string? StyleAt(CellAddress address) =>
        _rows.GetValueOrDefault(address.Row).Children("c").FirstOrDefault(cell => AddressOf(cell) == address).Text("s");

    /// <summary>Sets a cell's text. A cell that did not exist gets the style given.</summary>
    public void Set(CellAddress address, string text, string? style)
    {
        var cell = CellAt(address, style);
        if (cell.Child("f") is { } formula)
        {
            RemoveFormula(formula, address);
        }

        // As an inline string, a text that starts with "=" is no formula.
        cell.Attributes().Where(attribute => attribute.Name.LocalName is not ("r" or "s")).Remove();
        cell.SetAttributeValue("t", text.Length > 0 ? "inlineStr" : null);
        cell.ReplaceNodes(text.Length > 0 ? new XElement(Space + "is", new RichString(text, null).ToElements(Space)) : null);
    }

    /// <summary>Gives a row the height of so many lines, until the spreadsheet program fits it to an edit.</summary>
    public void SetLines(int row, int lines) => RowAt(row).SetAttributeValue("ht", Math.Min(lines * PointsPerLine, MaxRowHeight));

    /// <summary>Lets the sheet's filter, if it has one, reach as far as a cell.</summary>
    public void ExtendFilter(CellAddress last)
    {
        if (_sheet.Child("autoFilter") is { } filter && CellRange.Parse(filter.Text("ref")) is { } range)
        {
            range = range.Including(new CellRange(last));
            filter.SetAttributeValue("ref", $"{range.TopLeft}:{new CellAddress(range.Bottom, range.Right)}");
        }
    }

    private static CellAddress AddressOf(XElement cell) => CellAddress.TryParse(cell.Text("r"), out var address) ? address : default;

    // Cells are found and added by their numbers, which a file may leave out. Numbers that are wrong would put a text in another's place.
    private void Number(XElement row)
    {
        var firstCell = row.Child("c") is { } first ? AddressOf(first) : default;
        var number = row.Number("r") ?? (firstCell.IsKnown ? firstCell.Row : LastRow + 1);
        LastRow = number > LastRow && number <= CellAddress.MaxRow ? number : throw OutOfOrder();
        row.SetAttributeValue("r", number);
        row.SetAttributeValue("spans", null);
        _rows.Add(number, row);
        var column = 0;
        foreach (var cell in row.Children("c"))
        {
            var address = cell.Attribute("r") is null ? new CellAddress(number, column + 1) : AddressOf(cell);
            column = address.Row == number && address.Column > column ? address.Column : throw OutOfOrder();
            cell.SetAttributeValue("r", address.ToString());
        }
    }

    private CatalogException OutOfOrder() => _package.Damaged($"the rows or cells of the part {_part} are out of order.");

    private XElement CellAt(CellAddress address, string? style)
    {
        var row = RowAt(address.Row);
        var before = row.Children("c").LastOrDefault(cell => AddressOf(cell).Column <= address.Column);
        if (before is not null && AddressOf(before).Column == address.Column)
        {
            return before;
        }

        var added = new XElement(Space + "c", new XAttribute("r", address.ToString()), style is null ? null : new XAttribute("s", style));
        return Insert(added, row, before);
    }

    private XElement RowAt(int number)
    {
        if (!_rows.TryGetValue(number, out var row))
        {
            var before = Math.Min(number - 1, LastRow);
            while (before > 0 && !_rows.ContainsKey(before))
            {
                before--;
            }

            row = Insert(new XElement(Space + "row", new XAttribute("r", number)), _data, _rows.GetValueOrDefault(before));
            _rows.Add(number, row);
            LastRow = Math.Max(LastRow, number);
        }

        return row;
    }

    private static XElement Insert(XElement added, XElement parent, XElement? before)
    {
        if (before is null)
        {
            parent.AddFirst(added);
        }
        else
        {
            before.AddAfterSelf(added);
        }

        return added;
    }

    private void RemoveFormula(XElement formula, CellAddress address)
    {
        // Cells that share this formula need their own now.
        if (formula.Text("t") == "shared" && formula.Value.Length > 0)
        {
            var template = new FormulaTemplate(formula.Value, address);
            var number = formula.Text("si");
            foreach (var follower in _data.All("f").Where(other => other.Text("si") == number))
            {
                follower.ReplaceAll(template.CopyTo(AddressOf(follower.Parent!)));
            }
        }

        // Excel calls a file damaged whose calculation chain lists a cell without a formula, and makes a missing chain anew.
        foreach (var link in _package.Relationships(_package.FindWorkbook()).Where(link => link.Kind == "calcChain").ToList())
        {
            _package.Remove(link);
        }
    }
}
