using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Takes a maintenance task through the chosen tables, a range of keys at a time.</summary>
internal sealed class MaintenanceRunner(TranslationSession session, MaintenanceOptions options, Execution execution)
{
    public TranslationSession Session => session;

    public MaintenanceOptions Options => options;

    public Execution Execution => execution;

    public int BatchSize { get; } = options.BatchSize > 0
        ? options.BatchSize
        : throw new ArgumentException("The batch size must be at least 1.", nameof(options));

    /// <summary>The entity types that the options name; empty if they name none.</summary>
    public List<IEntityType> ChosenTypes { get; } =
    [
        .. options.EntityTypes.Select(name => FindType(session.Context.Model, name)
            ?? throw new ArgumentException($"There is no entity type '{name}'. {ListTypes(session.Context.Model)}", nameof(options))),
    ];

    public IEnumerable<TranslatedTable> Tables => session.Model.Entities
        .Where(entity => ChosenTypes.Count == 0 || IsChosen(entity.Type))
        .SelectMany(entity => entity.Bindings.Select(binding => binding.Field.Table))
        .Distinct()
        .OrderBy(table => table.Sql, StringComparer.Ordinal);

    public static IEntityType? FindType(IModel model, string name) =>
        model.FindEntityType(name)
        ?? model.GetEntityTypes()
            .FirstOrDefault(type => !type.IsOwned() && type.ShortName().Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string ListTypes(IModel model) =>
        $"The model has {string.Join(", ", model.GetEntityTypes().Where(type => !type.IsOwned()).Select(type => type.ShortName()))}.";

    public Task<List<T>> QueryAsync<T>(string sql, Func<DbDataReader, T> read) => session.Sql.QueryAsync(sql, [], read, execution);

    public Task<int> ExecuteAsync(string sql) => session.Sql.ExecuteRepeatableAsync(sql, CommandSource.ExecuteUpdate, execution);

    public async Task<long> CountAsync(string table, string condition) =>
        (await QueryAsync($"SELECT COUNT(*) FROM {table} WHERE {condition}", reader => reader.GetInt64(0)).ConfigureAwait(false))[0];

    public Task<List<FormatMark>> ReadMarksAsync() => session.Sql.RetryingAsync(() => session.Format.ReadMarksAsync(execution), execution);

    public Task<IReadOnlyList<MaintenanceResult>> RunAsync(Func<StoredTable, RowTransfer> pass) =>
        RunAsync(table => Task.FromResult<List<RowTransfer>>([pass(table)]));

    public async Task<IReadOnlyList<MaintenanceResult>> RunAsync(Func<StoredTable, Task<List<RowTransfer>>> plan)
    {
        // Every table is planned first, so that a refusal comes before any change.
        var work = new List<(StoredTable Stored, List<RowTransfer> Passes)>();
        foreach (var table in Tables)
        {
            var stored = await StoredTable.ReadAsync(this, table.Layout).ConfigureAwait(false);
            if (DatabaseCheck.MissingColumns(stored).FirstOrDefault() is { } missing)
            {
                throw new InvalidOperationException(
                    $"The database has no column '{table.Layout.StorageTable.Name}.{missing.Name}'. Apply your migrations, or the SQL " +
                    "that the command 'translations check' prints.");
            }

            work.Add((stored, (await plan(stored).ConfigureAwait(false)).FindAll(pass => !pass.IsEmpty)));
        }

        var results = new List<MaintenanceResult>();
        foreach (var (stored, passes) in work)
        {
            results.Add(await RunAsync(stored, passes).ConfigureAwait(false));
        }

        return results;
    }

    private bool IsChosen(IEntityType type) =>
        ChosenTypes.Exists(chosen => chosen.IsAssignableFrom(type))
            || (EntityOwnership.Find(type) is { } owned && IsChosen(owned.PrincipalEntityType));

    private async Task<MaintenanceResult> RunAsync(StoredTable stored, List<RowTransfer> passes)
    {
        var table = stored.Table;
        var result = new MaintenanceResult(table.Store.SchemaQualifiedName, 0, 0);
        if (passes.Count == 0)
        {
            return result;
        }

        if (!options.DryRun)
        {
            await DeleteTriggers.EnsureAsync(session, table, execution).ConfigureAwait(false);
        }

        var total = await CountAsync(table.Sql, "TRUE").ConfigureAwait(false);
        var done = 0L;
        await foreach (var range in RangesAsync(table).ConfigureAwait(false))
        {
            var (changed, conflicts) = await session.Sql.AtomicallyAsync(() => RunBatchAsync(table, passes, range), execution)
                .ConfigureAwait(false);
            result = result with { Changed = result.Changed + changed, Conflicts = result.Conflicts + conflicts };
            done = Math.Min(total, done + BatchSize);
            options.Progress?.Report(new MaintenanceProgress(result.Table, done, total));
        }

        if (!options.DryRun && stored.Layout is TableLayout side)
        {
            await ExecuteAsync(side.DeleteEmptyRows(stored.Columns.Keys)).ConfigureAwait(false);
        }

        return result;
    }

    private async Task<(long Changed, long Conflicts)> RunBatchAsync(TranslatedTable table, List<RowTransfer> passes, string range)
    {
        if (table.Dialect.PrepareForMaintenance is { } preparation)
        {
            await ExecuteAsync(preparation).ConfigureAwait(false);
        }

        // With the rows locked first, each later statement sees all that other writers did to their side rows.
        if (!options.DryRun && table.Dialect.Lock($"SELECT 1 FROM {table.Sql} WHERE {range}") is { } locking)
        {
            await ExecuteAsync(locking).ConfigureAwait(false);
        }

        var changed = await CountAsync(table.Sql, $"{range} AND ({string.Join(" OR ", passes.Select(pass => pass.Changes))})")
            .ConfigureAwait(false);
        foreach (var pass in passes.Where(_ => changed > 0 && !options.DryRun))
        {
            var write = pass.ToWrite();
            await ExecuteAsync(write.Wrap($"SELECT {pass.Selected} FROM {table.Sql} WHERE {range} AND {pass.Changes}", table.Row))
                .ConfigureAwait(false);
            if (write.IsStaged)
            {
                await write.FinishAsync(session.Sql, execution).ConfigureAwait(false);
            }
        }

        var conflicts = await CountAsync(table.Sql, $"{range} AND ({string.Join(" OR ", passes.Select(pass => pass.Conflicts))})")
            .ConfigureAwait(false);
        return (changed, conflicts);
    }

    // Conditions that split the table into batches. Seeking by key keeps the last batch as quick as the first.
    private async IAsyncEnumerable<string> RangesAsync(TranslatedTable table)
    {
        var key = string.Join(", ", table.KeyOf(table.Row));
        var afterLast = "TRUE";
        while (true)
        {
            var select = $"SELECT {key} FROM {table.Sql} WHERE {afterLast} ORDER BY {key} LIMIT 1 OFFSET {BatchSize - 1}";
            if (await QueryAsync(select, reader => Literals(table, reader)).ConfigureAwait(false) is not [var last])
            {
                yield return afterLast;
                yield break;
            }

            yield return $"{afterLast} AND ({key}) <= ({last})";
            afterLast = $"({key}) > ({last})";
        }
    }

    private static string Literals(TranslatedTable table, DbDataReader reader) => string.Join(
        ", ",
        table.Key.Select(
            (column, position) => column.PropertyMapping().GenerateSqlLiteral(reader.Read(position, column.PropertyMapping()))));
}
