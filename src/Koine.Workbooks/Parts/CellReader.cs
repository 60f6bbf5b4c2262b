using System.Globalization;
using System.Xml;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A cell as its sheet stores it.</summary>
internal record struct StoredCell
{
    /// <summary>How many cells precede it in the file.</summary>
    public int Ordinal { get; set; }

    public CellAddress Address { get; set; }

    /// <summary>The <c>t</c> attribute: <c>s</c>, <c>str</c>, <c>inlineStr</c>, <c>b</c>, <c>e</c>, <c>d</c>, or a number.</summary>
    public string? Type { get; set; }

    public string? Style { get; set; }

    public string? Value { get; set; }

    public RichString? Inline { get; set; }

    /// <summary>Empty in the followers of a shared formula.</summary>
    public string? Formula { get; set; }

    public string? SharedFormula { get; set; }

    /// <summary>The cells that an array formula fills.</summary>
    public CellRange? ArrayRange { get; set; }
}

/// <summary>Streams the cells of a <c>sheetData</c> element.</summary>
internal sealed class CellReader(XmlReader reader, TreeReader trees)
{
    private int _ordinal;

    public IEnumerable<StoredCell> ReadAll()
    {
        var row = 0;
        for (var hasRows = reader.Enter(); hasRows && reader.NextChild();)
        {
            if (reader.LocalName != "row")
            {
                reader.Skip();
                continue;
            }

            // Rows and cells may leave out their numbers; each then follows the one before.
            row = int.TryParse(reader.GetAttribute("r"), CultureInfo.InvariantCulture, out var number) ? number : row + 1;
            var column = 0;
            for (var hasCells = reader.Enter(); hasCells && reader.NextChild();)
            {
                if (reader.LocalName != "c")
                {
                    reader.Skip();
                    continue;
                }

                var cell = Read(new CellAddress(row, column + 1));
                column = cell.Address.Column;
                yield return cell;
            }
        }
    }

    private StoredCell Read(CellAddress implied)
    {
        var cell = new StoredCell { Ordinal = _ordinal++, Address = implied };
        while (reader.MoveToNextAttribute())
        {
            switch (reader.Name)
            {
                case "r":
                    cell.Address = CellAddress.TryParse(reader.Value, out var address) ? address : default;
                    break;
                case "t":
                    cell.Type = reader.Value;
                    break;
                case "s":
                    cell.Style = reader.Value;
                    break;
            }
        }

        if (cell.Address is not { Row: > 0 and <= CellAddress.MaxRow, Column: <= CellAddress.MaxColumn })
        {
            throw new InvalidDataException($"A cell of row {implied.Row} has no valid address.");
        }

        reader.MoveToElement();
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            ReadChild(ref cell);
        }

        return cell;
    }

    private void ReadChild(ref StoredCell cell)
    {
        switch (reader.LocalName)
        {
            case "v":
                cell.Value = reader.ReadElementContentAsString();
                break;
            case "is":
                cell.Inline = RichString.Read(reader, trees);
                break;
            case "f":
                var type = reader.GetAttribute("t");
                cell.SharedFormula = type == "shared" ? reader.GetAttribute("si") : null;
                cell.ArrayRange = type is "array" or "dataTable" ? CellRange.Parse(reader.GetAttribute("ref")) : null;
                cell.Formula = trees.Checked(EscapedText.Decode(reader.ReadElementContentAsString()));
                break;
            default:
                reader.Skip();
                break;
        }
    }
}
