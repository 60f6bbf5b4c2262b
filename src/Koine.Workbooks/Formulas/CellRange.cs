namespace Koine.Workbooks.Formulas;

/// <summary>A rectangle of cells, edges included.</summary>
internal readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    public CellRange(CellAddress cell)
        : this(cell.Row, cell.Column, cell.Row, cell.Column)
    {
    }

    public static CellRange WholeSheet { get; } = new(1, 1, CellAddress.MaxRow, CellAddress.MaxColumn);

    public CellAddress TopLeft => new(Top, Left);

    public static CellRange? Parse(ReadOnlySpan<char> text) =>
        Reference.Read(text, out var reference) is > 0 and var length && length == text.Length ? reference.Range : null;

    /// <summary>Reads ranges separated by spaces, as in <c>sqref</c>.</summary>
    public static List<CellRange> ParseList(string? text) => [.. (text ?? "").Split(' ').Select(item => Parse(item)).OfType<CellRange>()];

    public bool Contains(CellAddress cell) => Overlaps(new CellRange(cell));

    public bool Overlaps(CellRange other) => Top <= other.Bottom && other.Top <= Bottom && Left <= other.Right && other.Left <= Right;

    /// <summary>The smallest range that holds both.</summary>
    public CellRange Including(CellRange other) =>
        new(Math.Min(Top, other.Top), Math.Min(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Max(Right, other.Right));

    /// <summary>One of the range's columns, counted from 0.</summary>
    public CellRange ColumnAt(int index) => this with { Left = Left + index, Right = Left + index };

    /// <summary>One of the range's rows, counted from 0.</summary>
    public CellRange RowAt(int index) => this with { Top = Top + index, Bottom = Top + index };
}
