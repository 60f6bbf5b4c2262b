using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>Finds the texts and formulas in a range.</summary>
internal sealed class CellIndex
{
    // Long ranges share groups of this many cells, so that thousands of them over one column do not each list every cell.
    private const int GroupSize = 256;

    private readonly SheetCells _cells;
    private readonly Dictionary<int, Column> _columns = [];

    public CellIndex(SheetCells cells)
    {
        _cells = cells;
        var isSorted = true;
        for (var position = 0; position < cells.Count; position++)
        {
            var cell = cells.AddressAt(position);
            if (!_columns.TryGetValue(cell.Column, out var column))
            {
                column = new Column([], []);
                _columns.Add(cell.Column, column);
            }

            isSorted &= position == 0 || cells.AddressAt(position - 1).Row <= cell.Row;
            column.Positions.Add(position);
        }

        foreach (var column in _columns.Values.Where(_ => !isSorted))
        {
            column.Positions.Sort((left, right) => cells.AddressAt(left).Row.CompareTo(cells.AddressAt(right).Row));
        }
    }

    public FlowNode? At(CellAddress cell) => Within(new CellRange(cell)).FirstOrDefault();

    public List<FlowNode> Within(CellRange range)
    {
        var found = new List<FlowNode>();
        var isNarrow = range.Right - range.Left < _columns.Count;
        foreach (var number in isNarrow ? Enumerable.Range(range.Left, Math.Max(0, range.Right - range.Left + 1)) : _columns.Keys)
        {
            if (number >= range.Left && number <= range.Right && _columns.TryGetValue(number, out var column))
            {
                Collect(column, CountAbove(column, range.Top), CountAbove(column, range.Bottom + 1), found);
            }
        }

        return found;
    }

    private void Collect(Column column, int start, int end, List<FlowNode> found)
    {
        while (start < end)
        {
            var isGroup = start % GroupSize == 0 && start + GroupSize <= end;
            var node = isGroup ? GroupAt(column, start) : _cells.ContentAt(column.Positions[start]);
            if (found.Count == 0 || found[^1] != node)
            {
                found.Add(node);
            }

            start += isGroup ? GroupSize : 1;
        }
    }

    private NodeGroup GroupAt(Column column, int start)
    {
        if (!column.Groups.TryGetValue(start, out var group))
        {
            var members = new List<FlowNode> { _cells.ContentAt(column.Positions[start]) };
            Collect(column, start + 1, start + GroupSize, members);
            group = new NodeGroup([.. members]);
            column.Groups.Add(start, group);
        }

        return group;
    }

    private int CountAbove(Column column, int row)
    {
        var (low, high) = (0, column.Positions.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _cells.AddressAt(column.Positions[middle]).Row < row ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private sealed record Column(List<int> Positions, Dictionary<int, NodeGroup> Groups);
}
