namespace Koine.Formats.Tables;

/// <summary>A row of cells. In a text file, the next row begins at <paramref name="Next"/>.</summary>
internal sealed record TableRow(List<TableCell> Cells, int Next = 0)
{
    public bool IsBlank => Cells.TrueForAll(cell => string.IsNullOrWhiteSpace(cell.Text));

    /// <summary>The text in a column; empty if the row is shorter or the column is -1.</summary>
    public string this[int column] => column >= 0 && column < Cells.Count ? Cells[column].Text : "";
}
