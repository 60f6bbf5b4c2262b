using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

internal readonly record struct SqlArgument(string Name, object? Value, RelationalTypeMapping Mapping);

/// <summary>Runs Koine's own statements the way EF Core runs its own: in the current transaction, logged and intercepted.</summary>
internal sealed class SqlRunner(
    IRelationalCommandBuilderFactory builders,
    IRelationalConnection connection,
    IRelationalCommandDiagnosticsLogger logger,
    ISqlGenerationHelper helper,
    TranslationSession session)
{
    // A TransactionScope, or a transaction given to EnlistTransaction, is not the connection's current transaction.
    private bool IsInTransaction => connection.CurrentTransaction is not null
        || (connection is ITransactionEnlistmentManager manager
            && (manager.EnlistedTransaction ?? manager.CurrentAmbientTransaction) is not null);

    public async Task<int> ExecuteAsync(string sql, IReadOnlyList<SqlArgument> arguments, CommandSource source, Execution execution)
    {
        await session.Format.VerifyAsync(execution).ConfigureAwait(false);
        var (command, parameters) = Build(sql, arguments, source);
        return execution.IsAsync
            ? await command.ExecuteNonQueryAsync(parameters, execution.CancellationToken).ConfigureAwait(false)
            : command.ExecuteNonQuery(parameters);
    }

    /// <summary>Runs a statement that is safe to repeat, under the context's execution strategy.</summary>
    public Task<int> ExecuteRepeatableAsync(string sql, CommandSource source, Execution execution) => connection.CurrentTransaction is null
        ? RetryingAsync(() => ExecuteAsync(sql, [], source, execution), execution)
        : ExecuteAsync(sql, [], source, execution);

    public Task<List<T>> QueryAsync<T>(string sql, IReadOnlyList<SqlArgument> arguments, Func<DbDataReader, T> read, Execution execution) =>
        RetryingAsync(
            async () =>
            {
                await session.Format.VerifyAsync(execution).ConfigureAwait(false);
                var (command, parameters) = Build(sql, arguments, CommandSource.Unknown);
                using var reader = execution.IsAsync
                    ? await command.ExecuteReaderAsync(parameters, execution.CancellationToken).ConfigureAwait(false)
                    : command.ExecuteReader(parameters);
                return await reader.DbDataReader.ReadAllAsync(read, execution).ConfigureAwait(false);
            },
            execution);

    /// <summary>Runs work that succeeds or fails as a whole: in a transaction of its own, or under a savepoint of the caller's.</summary>
    /// <param name="work">The work, which may be repeated.</param>
    /// <param name="execution">How to run it.</param>
    /// <param name="keepsWork">False to undo even work that succeeded.</param>
    public Task<T> AtomicallyAsync<T>(Func<Task<T>> work, Execution execution, bool keepsWork = true) => RetryingAsync(
        () => IsInTransaction
            ? connection.WhileOpenAsync(() => UnderSavepointAsync(work, execution, keepsWork), execution)
            : InTransactionAsync(work, execution, keepsWork),
        execution);

    public async Task<T> RetryingAsync<T>(Func<Task<T>> work, Execution execution)
    {
        var strategy = session.Context.Database.CreateExecutionStrategy();
        return execution.IsAsync
            ? await strategy.ExecuteAsync(_ => work(), execution.CancellationToken).ConfigureAwait(false)
            : strategy.Execute(() => work().Completed());
    }

    private async Task<T> UnderSavepointAsync<T>(Func<Task<T>> work, Execution execution, bool keepsWork)
    {
        // A savepoint outlives a rollback to it, and would be mistaken for that of enclosing work.
        const string Keep = "RELEASE SAVEPOINT koine";
        const string Undo = $"ROLLBACK TO SAVEPOINT koine; {Keep}";

        await ExecuteAsync("SAVEPOINT koine", [], CommandSource.Unknown, execution).ConfigureAwait(false);
        T result;
        try
        {
            result = await work().ConfigureAwait(false);
        }
        catch (Exception error) when (error is not DbException { IsTransient: true })
        {
            await ExecuteAsync(Undo, [], CommandSource.Unknown, execution with { CancellationToken = default }).ConfigureAwait(false);
            throw;
        }

        await ExecuteAsync(keepsWork ? Keep : Undo, [], CommandSource.Unknown, execution with { CancellationToken = default })
            .ConfigureAwait(false);
        return result;
    }

    private async Task<T> InTransactionAsync<T>(Func<Task<T>> work, Execution execution, bool keepsWork)
    {
        using var transaction = execution.IsAsync
            ? await connection.BeginTransactionAsync(execution.CancellationToken).ConfigureAwait(false)
            : connection.BeginTransaction();
        var result = await work().ConfigureAwait(false);
        if (keepsWork)
        {
            await execution.RunAsync(transaction.Commit, transaction.CommitAsync).ConfigureAwait(false);
        }

        return result;
    }

    private (IRelationalCommand, RelationalCommandParameterObject) Build(
        string sql,
        IReadOnlyList<SqlArgument> arguments,
        CommandSource source)
    {
        var builder = builders.Create().Append(sql);
        var values = new Dictionary<string, object?>(arguments.Count);
        foreach (var (name, value, mapping) in arguments)
        {
            if (value is DbParameter ready)
            {
                builder.AddRawParameter(name, ready);
            }
            else
            {
                builder.AddParameter(name, helper.GenerateParameterName(name), mapping, nullable: true);
            }

            values.Add(name, value);
        }

        return (builder.Build(), new RelationalCommandParameterObject(connection, values, null, session.Context, logger, source));
    }
}
