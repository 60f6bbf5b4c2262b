using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Writes many rows whose edits have one shape, with a few statements instead of one or two per row.</summary>
/// <param name="first">The first row.</param>
/// <param name="plan">The save.</param>
/// <param name="updatesRow">False if EF Core's own statement writes the translated table, and only the side table is left.</param>
internal sealed class SetBasedStep(RowChange first, SavePlan plan, bool updatesRow) : IBatchStep
{
    private readonly List<RowChange> _rows = [first];

    // The positions of the edits that carry a value, which are the value columns of ChangedRows.
    private readonly List<int> _valueEdits =
        [.. Enumerable.Range(0, first.Edits.Count).Where(index => first.Edits[index].Kind != EditKind.Remove)];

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
        var (with, withRows) = ("", 0);
        foreach (var rows in _rows.Chunk(rowsPerStatement))
        {
            // All chunks but the last have the same text.
            var arguments = ArgumentsOf(rows);
            if (rows.Length != withRows)
            {
                var placeholders = arguments.Select(argument => Table.Dialect.Placeholder(argument.Name));
                with = ChangedRows.With(Table, _valueEdits.Count, placeholders.Chunk(arguments.Count / rows.Length));
                withRows = rows.Length;
            }

            if (updatesRow && await plan.ExecuteAsync($"{with}\n{update}", arguments, rows, execution).ConfigureAwait(false) < rows.Length)
            {
                await ReportDeletedRowsAsync(with, arguments, rows, execution).ConfigureAwait(false);
            }

            if (sideStatements.Count > 0)
            {
                var sql = string.Join(";\n", sideStatements.Select(statement => $"{with}\n{statement}"));
                await plan.ExecuteAsync(sql, arguments, rows, execution).ConfigureAwait(false);
            }
        }
    }

    private List<SqlArgument> ArgumentsOf(RowChange[] rows)
    {
        var keyMappings = Table.Key.Select(column => column.PropertyMapping()).ToArray();
        var arguments = new List<SqlArgument>(rows.Length * (keyMappings.Length + _valueEdits.Count));
        foreach (var row in rows)
        {
            for (var position = 0; position < keyMappings.Length; position++)
            {
                arguments.Add(new SqlArgument($"t{arguments.Count}", row.KeyValue(position), keyMappings[position]));
            }

            foreach (var index in _valueEdits)
            {
                arguments.Add(
                    new SqlArgument($"t{arguments.Count}", LateValue.Resolve(row.Edits[index].Value), row.Edits[index].Slot.Mapping));
            }
        }

        return arguments;
    }

    private async Task ReportDeletedRowsAsync(string with, List<SqlArgument> arguments, RowChange[] rows, Execution execution)
    {
        var keys = ChangedRows.KeyNames(Table).Select(key => $"{ChangedRows.Name}.{key}");
        var found = await plan.Session.Sql.QueryAsync($"{with}\n{ChangedRows.Select(Table, keys)}", arguments, ReadKey, execution)
            .ConfigureAwait(false);
        var deleted = rows.Where(row => !found.Exists(key => key.SequenceEqual(Enumerable.Range(0, key.Count).Select(row.KeyValue))));
        var entries = RowChange.EntriesOf(deleted);

        // As in EF Core's own batches, an interceptor may suppress the exception.
        var context = plan.Session.Context;
        var logger = context.GetService<IDiagnosticsLogger<DbLoggerCategory.Update>>();
        var error = new DbUpdateConcurrencyException(RelationalStrings.UpdateConcurrencyException(rows.Length, found.Count), entries);
        var decision = execution.IsAsync
            ? await logger.OptimisticConcurrencyExceptionAsync(
                context,
                entries,
                error,
                null,
                execution.CancellationToken).ConfigureAwait(false)
            : logger.OptimisticConcurrencyException(context, entries, error, null);
        if (!decision.IsSuppressed)
        {
            throw error;
        }

        List<object?> ReadKey(DbDataReader reader) =>
            [.. Table.Key.Select((column, position) => reader.Read(position, column.PropertyMapping()))];
    }
}
