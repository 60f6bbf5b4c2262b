using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>Statements that all work on the <see cref="ChangedRows"/> which one SELECT finds before any of them runs.</summary>
/// <param name="Table">The translated table.</param>
/// <param name="Statements">Its UPDATE, then the statements for side tables.</param>
internal sealed record SelectedRowsWrite(TranslatedTable Table, IReadOnlyList<string> Statements)
{
    /// <summary>Where one statement cannot write two tables, the rows wait in a temporary table for <see cref="FinishAsync"/>.</summary>
    public bool IsStaged => Statements.Count > 1 && !Table.Dialect.CanChainWrites;

    /// <summary>The statement that does everything, or that fills the temporary table.</summary>
    public string Wrap(string select, string row)
    {
        var rows = Table.Dialect.RowsForUpdate(select, row, ChangedRows.KeyNames(Table));
        if (IsStaged)
        {
            return $"CREATE TEMPORARY TABLE {ChangedRows.Name} AS {rows}";
        }

        var chained = Statements.Skip(1).Select((statement, position) => $",\nkoine_{position} AS ({statement})");
        return $"WITH {ChangedRows.Name} AS MATERIALIZED ({rows}){string.Concat(chained)}\n{Statements[0]}";
    }

    /// <summary>Writes the staged rows, and counts them.</summary>
    public async Task<int> FinishAsync(SqlRunner sql, Execution execution)
    {
        var count = await sql.ExecuteAsync(Statements[0], [], CommandSource.ExecuteUpdate, execution).ConfigureAwait(false);
        var rest = string.Join(";\n", Statements.Skip(1).Append($"DROP TABLE {ChangedRows.Name}"));
        await sql.ExecuteAsync(rest, [], CommandSource.ExecuteUpdate, execution).ConfigureAwait(false);
        return count;
    }
}
