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
/// <param name="reader">A reader on that element.</param>
/// <param name="guard">The limits.</param>
/// <param name="textsOnly">Whether to leave out styles, numbers and the results of formulas, which saves a string for each.</param>
internal sealed class CellReader(XmlReader reader, ReadGuard guard, bool textsOnly)
{
    private readonly char[] _attribute = new char[16];
    private int _ordinal;

    public IEnumerable<StoredCell> ReadAll()
    {
        var row = 0;
        for (var hasRows = reader.Enter(); hasRows && reader.NextChild();)
        {
            guard.Reach(reader);
            if (reader.LocalName != "row")
            {
                guard.Skip(reader);
                continue;
            }

            // Rows and cells may leave out their numbers; each then follows the one before.
            row = int.TryParse(reader.GetAttribute("r"), CultureInfo.InvariantCulture, out var number) ? number : row + 1;
            var column = 0;
            for (var hasCells = reader.Enter(); hasCells && reader.NextChild();)
            {
                if (reader.LocalName != "c")
                {
                    guard.Skip(reader);
                    continue;
                }

                var cell = Read(new CellAddress(row, column + 1));
                (row, column) = cell.Address;
                yield return cell;
            }
        }
    }

    private static string TypeOf(ReadOnlySpan<char> type) => type switch
    {
        "s" => "s",
        "str" => "str",
        "n" => "n",
        _ => type.ToString(),
    };

    private ReadOnlySpan<char> ReadShortValue() => _attribute.AsSpan(0, reader.ReadValueChunk(_attribute, 0, _attribute.Length));

    private StoredCell Read(CellAddress implied)
    {
        guard.Reach(reader);
        var cell = new StoredCell { Ordinal = _ordinal++, Address = implied };
        while (reader.MoveToNextAttribute())
        {
            switch (reader.Name)
            {
                case "r":
                    cell.Address = CellAddress.TryParse(ReadShortValue(), out var address) ? address : default;
                    break;
                case "t":
                    cell.Type = TypeOf(ReadShortValue());
                    break;
                case "s" when !textsOnly:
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
            case "v" when !textsOnly || cell is { Type: "s" or "str", Formula: null or "" }:
                cell.Value = guard.ReadText(reader);
                break;
            case "is":
                cell.Inline = RichString.Read(reader, guard);
                break;
            case "f":
                var type = reader.HasAttributes ? reader.GetAttribute("t") : null;
                cell.SharedFormula = type == "shared" ? reader.GetAttribute("si") : null;
                cell.ArrayRange = type is "array" or "dataTable" ? CellRange.Parse(reader.GetAttribute("ref")) : null;
                cell.Formula = guard.ReadText(reader);
                break;
            default:
                guard.Skip(reader);
                break;
        }
    }
}
