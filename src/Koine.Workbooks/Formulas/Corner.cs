using System.Text;

namespace Koine.Workbooks.Formulas;

/// <summary>One end of a reference: <c>$B7</c>, or the <c>B</c> of <c>B:D</c>, or the <c>7</c> of <c>7:9</c>. Absent parts are 0.</summary>
internal readonly record struct Corner(int Row, int Column, bool IsRowFixed, bool IsColumnFixed)
{
    public bool IsCell => Row > 0 && Column > 0;

    /// <summary>Reads a corner at the start of a text and returns its length; 0 if there is none.</summary>
    public static int Read(ReadOnlySpan<char> text, out Corner corner)
    {
        var position = 0;
        var column = 0;
        var isColumnFixed = text is ['$', var first, ..] && char.IsAsciiLetter(first);
        position += isColumnFixed ? 1 : 0;
        while (position < text.Length && char.IsAsciiLetter(text[position]) && column <= CellAddress.MaxColumn)
        {
            column = (column * 26) + (text[position++] | 0x20) - 'a' + 1;
        }

        var row = 0;
        var isRowFixed = text[position..] is ['$', var digit, ..] && char.IsAsciiDigit(digit);
        position += isRowFixed ? 1 : 0;
        var rowStart = position;
        while (position < text.Length && char.IsAsciiDigit(text[position]) && row <= CellAddress.MaxRow)
        {
            row = (row * 10) + text[position++] - '0';
        }

        corner = new Corner(row, column, isRowFixed, isColumnFixed);
        var isValid = column <= CellAddress.MaxColumn && row <= CellAddress.MaxRow && (row > 0 || position == rowStart);
        return isValid ? position : 0;
    }

    /// <summary>The corner as a copy of its formula would have it. Like Excel, it wraps around the sheet's edges.</summary>
    public Corner Moved(int rows, int columns) => this with
    {
        Row = IsRowFixed || Row == 0 ? Row : Wrap(Row + rows, CellAddress.MaxRow),
        Column = IsColumnFixed || Column == 0 ? Column : Wrap(Column + columns, CellAddress.MaxColumn),
    };

    public void AppendTo(StringBuilder text)
    {
        if (Column > 0)
        {
            CellAddress.AppendColumn(text.Append(IsColumnFixed ? "$" : ""), Column);
        }

        if (Row > 0)
        {
            text.Append(IsRowFixed ? "$" : "").Append(Row);
        }
    }

    private static int Wrap(int index, int count) => ((index - 1 + count) % count) + 1;
}
