using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>Writes many rows whose edits have one shape, with a few statements instead of one or two per row.</summary>
/// <param name="first">The first row.</param>
/// <param name="plan">The save.</param>
/// <param name="updatesRow">False if EF Core's own statement writes the translated table, and only the side table is left.</param>
internal sealed class SetBasedStep(RowChange first, SavePlan plan, bool updatesRow) : IBatchStep
{
    private readonly List<RowChange> _rows = [first];

    // The positions of the edits that carry a value, which are the value columns of ChangedRows.
    private readonly List<int> _valueEdits = [.. Enumerable.Range(0, first.Edits.Count).Where(index => first.Edits[index].Kind != EditKind.Remove)];

    private TranslatedTable Table => first.Table;

    /// <summary>Whether the rows were just inserted, so that translations under their keys are left over from deleted rows.</summary>
    public bool AreNew { get; init; } = first.Command.EntityState == EntityState.Added;

    public bool TryAdd(RowChange row)
    {
        if (!row.HasShapeOf(first))
        {
            return false;
        }

        _rows.Add(row);
        return true;
    }

    public async Task ExecuteAsync(IRelationalConnection connection, Execution execution)
    {
        var write = RowWrite.ToUpdate(Table, plan.Languages, first.Edits, index => ChangedRows.Value(_valueEdits.IndexOf(index)));
        var update = ChangedRows.Update(Table, write.Assignments);
        var sideStatements = Table.Layout.Write(write.Values).ToList();
        if (AreNew && Table.Layout is SideTableLayout side)
        {
            sideStatements.Insert(0, side.Clear());
        }

        var rowsPerStatement = Math.Max(1, Table.Dialect.PreferredParameterCount / (Table.Key.Count + _valueEdits.Count));
        foreach (var rows in _rows.Chunk(rowsPerStatement))
        {
            var arguments = new List<SqlArgument>();
            var with = ChangedRows.With(Table, _valueEdits.Count, rows.Select(row => Parameters(row, arguments)));
            if (updatesRow && await RunAsync($"{with}\n{update}", arguments, rows, execution).ConfigureAwait(false) < rows.Length)
            {
                await ReportDeletedRowsAsync(with, arguments, rows, execution).ConfigureAwait(false);
            }

            if (sideStatements.Count > 0)
            {
                var sql = string.Join(";\n", sideStatements.Select(statement => $"{with}\n{statement}"));
                await RunAsync(sql, arguments, rows, execution).ConfigureAwait(false);
            }
        }
    }

    private static List<IUpdateEntry> EntriesOf(IEnumerable<RowChange> rows) => [.. rows.SelectMany(row => row.Command.Entries)];

    private string[] Parameters(RowChange row, List<SqlArgument> arguments)
    {
        var start = arguments.Count;
        for (var position = 0; position < Table.Key.Count; position++)
        {
            arguments.Add(new SqlArgument($"t{arguments.Count}", row.KeyValue(position), Table.Key[position].PropertyMapping()));
        }

        foreach (var index in _valueEdits)
        {
            arguments.Add(new SqlArgument($"t{arguments.Count}", LateValue.Resolve(row.Edits[index].Value), row.Edits[index].Slot.Mapping));
        }

        return [.. arguments[start..].Select(argument => Table.Dialect.Placeholder(argument.Name))];
    }

    private async Task<int> RunAsync(string sql, List<SqlArgument> arguments, RowChange[] rows, Execution execution)
    {
        try
        {
            return await plan.Session.Sql.ExecuteAsync(sql, arguments, CommandSource.SaveChanges, execution).ConfigureAwait(false);
        }
        catch (DbException error)
        {
            throw new DbUpdateException(RelationalStrings.UpdateStoreException, error, EntriesOf(rows));
        }
    }

    private async Task ReportDeletedRowsAsync(string with, List<SqlArgument> arguments, RowChange[] rows, Execution execution)
    {
        var keys = ChangedRows.KeyNames(Table).Select(key => $"{ChangedRows.Name}.{key}");
        var found = await plan.Session.Sql.QueryAsync($"{with}\n{ChangedRows.Select(Table, keys)}", arguments, ReadKey, execution).ConfigureAwait(false);
        var deleted = rows.Where(row => !found.Exists(key => key.SequenceEqual(Enumerable.Range(0, key.Count).Select(row.KeyValue))));
        var entries = EntriesOf(deleted);

        // As in EF Core's own batches, an interceptor may suppress the exception.
        var context = plan.Session.Context;
        var logger = context.GetService<IDiagnosticsLogger<DbLoggerCategory.Update>>();
        var error = new DbUpdateConcurrencyException(RelationalStrings.UpdateConcurrencyException(rows.Length, found.Count), entries);
        var decision = execution.IsAsync
            ? await logger.OptimisticConcurrencyExceptionAsync(context, entries, error, null, execution.CancellationToken).ConfigureAwait(false)
            : logger.OptimisticConcurrencyException(context, entries, error, null);
        if (!decision.IsSuppressed)
        {
            throw error;
        }

        List<object?> ReadKey(DbDataReader reader) => [.. Table.Key.Select((column, position) => reader.Read(position, column.PropertyMapping()))];
    }
}
