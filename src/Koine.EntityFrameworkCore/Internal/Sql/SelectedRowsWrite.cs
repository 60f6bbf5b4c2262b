using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Statements that all work on the <see cref="ChangedRows"/> which one SELECT finds before any of them runs.</summary>
/// <param name="Table">The translated table.</param>
/// <param name="ValueCount">How many values the SELECT gives besides the key.</param>
/// <param name="Statements">The table's UPDATE, then the statements for side tables.</param>
internal sealed record SelectedRowsWrite(TranslatedTable Table, int ValueCount, IReadOnlyList<string> Statements)
{
    /// <summary>Where one statement cannot write two tables, the rows wait in a temporary table for <see cref="FinishAsync"/>.</summary>
    public bool IsStaged => Statements.Count > 1 && !Table.Dialect.CanChainWrites;

    // It is emptied and reused, because SQLite drops no table while the connection is reading a query.
    private string Stage => $"{ChangedRows.Name}_{Table.Key.Count}_{ValueCount}";

    /// <summary>The statement that does everything, or that fills the temporary table.</summary>
    public string Wrap(string select, string row)
    {
        var rows = Table.Dialect.RowsForUpdate(select, row, ChangedRows.KeyNames(Table));
        if (IsStaged)
        {
            return $"CREATE TEMPORARY TABLE IF NOT EXISTS {Stage} ({ChangedRows.Columns(Table, ValueCount)});\nINSERT INTO {Stage} {rows}";
        }

        var chained = Statements.Skip(1).Select((statement, position) => $",\nkoine_{position} AS ({statement})");
        return $"WITH {ChangedRows.Name} AS MATERIALIZED ({rows}){string.Concat(chained)}\n{Statements[0]}";
    }

    /// <summary>Writes the staged rows, and counts them.</summary>
    public async Task<int> FinishAsync(SqlRunner sql, Execution execution)
    {
        var staged = Statements.Select(statement => $"WITH {ChangedRows.Name} AS (SELECT * FROM {Stage})\n{statement}").ToList();
        var count = await sql.ExecuteAsync(staged[0], [], CommandSource.ExecuteUpdate, execution).ConfigureAwait(false);
        var rest = string.Join(";\n", staged.Skip(1).Append($"DELETE FROM {Stage}"));
        await sql.ExecuteAsync(rest, [], CommandSource.ExecuteUpdate, execution).ConfigureAwait(false);
        return count;
    }
}
