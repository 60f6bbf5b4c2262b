using System.Text;

namespace Koine.Workbooks.Formulas;

/// <summary>A reference in A1 style, without its sheet: <c>B7</c>, <c>$B$7:D9</c>, <c>B:D</c> or <c>7:9</c>.</summary>
internal readonly record struct Reference(Corner First, Corner? Last)
{
    public CellRange Range => Sweep(default);

    /// <summary>Reads a reference at the start of a text and returns its length; 0 if there is none.</summary>
    public static int Read(ReadOnlySpan<char> text, out Reference reference)
    {
        var length = Corner.Read(text, out var first);
        reference = new Reference(first, null);
        if (length > 0 && text[length..] is [':', .. var rest] && Corner.Read(rest, out var last) is > 0 and var lastLength)
        {
            var isAlike = (first.Row > 0) == (last.Row > 0) && (first.Column > 0) == (last.Column > 0);
            if (isAlike && EndsWord(rest[lastLength..]))
            {
                reference = new Reference(first, last);
                return length + 1 + lastLength;
            }
        }

        return length > 0 && first.IsCell && EndsWord(text[length..]) ? length : 0;
    }

    /// <summary>All cells that the reference names while its formula is moved by any of these rows and columns.</summary>
    public CellRange Sweep(CellRange offsets) => Sweep(First, offsets).Including(Sweep(Last ?? First, offsets));

    public void AppendMoved(StringBuilder text, int rows, int columns)
    {
        First.Moved(rows, columns).AppendTo(text);
        Last?.Moved(rows, columns).AppendTo(text.Append(':'));
    }

    // LOG10( is a function, A1B a name, and Q1! a sheet.
    private static bool EndsWord(ReadOnlySpan<char> rest) =>
        rest.IsEmpty || !(FormulaTokenizer.IsWordCharacter(rest[0]) || rest[0] is '(' or '!' or '[');

    private static CellRange Sweep(Corner corner, CellRange offsets)
    {
        var (top, bottom) = Sweep(corner.Row, corner.IsRowFixed, offsets.Top, offsets.Bottom, CellAddress.MaxRow);
        var (left, right) = Sweep(corner.Column, corner.IsColumnFixed, offsets.Left, offsets.Right, CellAddress.MaxColumn);
        return new CellRange(top, left, bottom, right);
    }

    private static (int First, int Last) Sweep(int index, bool isFixed, int from, int to, int count)
    {
        var (first, last) = isFixed ? (index, index) : (index + from, index + to);
        return index == 0 || first < 1 || last > count ? (1, count) : (first, last);
    }
}
