using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Tables;

/// <summary>Writes a planned table. Of an original file, every cell and row that has not changed is copied.</summary>
internal sealed class CsvWriter(TablePlan plan, CsvSyntax syntax, SourceText source)
{
    private readonly StringBuilder _output = new();

    public string WriteNew()
    {
        WriteRow(null, [.. plan.Columns.All.Select(column => column.Heading)]);
        WriteRows(plan.Rows);
        return _output.ToString();
    }

    public string Update(TableContent original)
    {
        // Each new row follows the row that precedes it in the plan. Titles, blank rows and the like stay where they are.
        var leading = new List<(TableRow? Old, string[] Cells)>();
        var runs = new OrderedDictionary<TableRow, List<(TableRow? Old, string[] Cells)>>(ReferenceEqualityComparer.Instance);
        var run = leading;
        foreach (var row in plan.Rows)
        {
            run = row.Old is null ? run : runs[row.Old] = [];
            run.Add(row);
        }

        var placed = 0;
        foreach (var (index, row) in original.Rows.Index())
        {
            if (index == original.Header.RowIndex)
            {
                var added = plan.Columns.All.Skip(row.Cells.Count).Select(column => column.Heading);
                WriteRow(row, [.. row.Cells.Select(cell => cell.Text), .. added]);
                WriteRows(leading);
            }
            else if (runs.TryGetValue(row, out var own))
            {
                WriteRows(plan.IsReordered ? runs.GetAt(placed++).Value : own);
            }
            else if (!plan.Removed.Contains(row))
            {
                WriteRow(row, plan.Cleared.GetValueOrDefault(row) ?? [.. row.Cells.Select(cell => cell.Text)]);
            }
        }

        return _output.ToString();
    }

    private void WriteRows(List<(TableRow? Old, string[] Cells)> rows) => rows.ForEach(row => WriteRow(row.Old, row.Cells));

    private void WriteRow(TableRow? old, string[] cells)
    {
        _output.Append(_output.Length > 0 && _output[^1] is not ('\r' or '\n') ? source.NewLine : "");

        // A short row stays short unless it gets text further right, or the table gets new columns.
        var oldCount = old?.Cells.Count ?? 0;
        var count = old is null || plan.Columns.HasNew ? cells.Length : Array.FindLastIndex(cells, text => text.Length > 0) + 1;
        for (var column = 0; column < Math.Max(count, oldCount); column++)
        {
            _output.Append(column > 0 ? syntax.Separator.ToString() : "");
            var before = column < oldCount ? old!.Cells[column] : null;
            if (before is not null && (column >= cells.Length || before.Text == cells[column]))
            {
                _output.Append(source.Text, before.Start, before.End - before.Start);
                continue;
            }

            var wasQuoted = before is not null && source.Text.AsSpan(before.Start..before.End).TrimStart(' ') is ['"', ..];
            _output.Append(syntax.IsPadded && column > 0 ? " " : "").Append(syntax.Spell(cells[column], wasQuoted, source.NewLine));
        }

        _output.Append(old is null ? source.NewLine : source.Text[old.Cells[^1].End..old.Next]);
    }
}
