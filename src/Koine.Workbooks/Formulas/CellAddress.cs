using System.Text;

namespace Koine.Workbooks.Formulas;

/// <summary>A cell of a sheet. Rows and columns count from 1; the default is no cell.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    public const int MaxRow = 1_048_576;
    public const int MaxColumn = 16_384;

    public bool IsKnown => Row > 0;

    public static bool TryParse(ReadOnlySpan<char> text, out CellAddress cell)
    {
        var length = Corner.Read(text, out var corner);
        cell = new CellAddress(corner.Row, corner.Column);
        return length == text.Length && corner.IsCell;
    }

    public static void AppendColumn(StringBuilder text, int column)
    {
        if (column > 26)
        {
            AppendColumn(text, (column - 1) / 26);
        }

        text.Append((char)('A' + ((column - 1) % 26)));
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        AppendColumn(text, Column);
        return text.Append(Row).ToString();
    }
}
