using System.Collections.Concurrent;
using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.Strings.Storage;

/// <summary>Runs work in transactions on a migrated database, and reports its failures in one way.</summary>
internal sealed class StoreDatabase : IDisposable
{
    private readonly PooledDbContextFactory<StringsContext> _contexts;
    private readonly IsolationLevel _readIsolation;
    private readonly SemaphoreSlim _migrating = new(1);

    // Writers that meet in the database's own lock each hold a thread on SQLite, and on PostgreSQL a connection that readers need.
    // Here they queue instead: all together on SQLite, and by project on PostgreSQL.
    private readonly ConcurrentDictionary<int, SemaphoreSlim> _writers = new();
    private volatile bool _isMigrated;

    public StoreDatabase(Action<DbContextOptionsBuilder> configure)
    {
        var builder = new DbContextOptionsBuilder<StringsContext>();
        configure(builder);
        var provider = builder.Options.Extensions.OfType<RelationalOptionsExtension>().FirstOrDefault()
            ?? throw new InvalidOperationException("The string store has no database. Call UseSqlite or UseNpgsql in AddKoineStrings.");

        // A retrying strategy, which a host may share with its own context, forbids transactions that it did not begin.
        var withoutRetries = provider.WithExecutionStrategyFactory(dependencies => new NonRetryingExecutionStrategy(dependencies));
        ((IDbContextOptionsBuilderInfrastructure)builder).AddOrUpdateExtension(withoutRetries);
        _contexts = new(builder.UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).Options);
        using var db = CreateContext();
        IsPostgreSql = db.IsPostgreSql;
        _readIsolation = IsPostgreSql ? IsolationLevel.RepeatableRead : SqliteReadIsolation(db.Database.GetConnectionString());
    }

    public bool IsPostgreSql { get; }

    public StringsContext CreateContext() => _contexts.CreateDbContext();

    public async Task MigrateAsync(CancellationToken cancellationToken)
    {
        if (_isMigrated)
        {
            return;
        }

        await _migrating.WaitAsync(cancellationToken);
        try
        {
            if (!_isMigrated)
            {
                await using var db = CreateContext();
                await CreateDatabaseAsync(db, cancellationToken);
                await Schema.Strings.MigrateAsync(db.Database, cancellationToken);
                _isMigrated = true;
            }
        }
        catch (Exception error) when (DatabaseErrors.Find(error) is { } cause)
        {
            throw StringStoreException.Unavailable(cause);
        }
        finally
        {
            _migrating.Release();
        }
    }

    /// <summary>Reads from one snapshot, without holding off writers.</summary>
    public async Task<T> ReadAsync<T>(Func<StringsContext, Task<T>> read, CancellationToken cancellationToken, bool canRepeat = true)
    {
        await MigrateAsync(cancellationToken);
        return await RunAsync(read, isWrite: false, canRepeat, cancellationToken);
    }

    /// <summary>Commits all that <paramref name="write"/> does, or nothing if it throws.</summary>
    public async Task<T> WriteAsync<T>(Func<StringsContext, Task<T>> write, CancellationToken cancellationToken, WritePlan plan = default)
    {
        await MigrateAsync(cancellationToken);
        var queue = _writers.GetOrAdd(IsPostgreSql ? plan.ProjectId : 0, _ => new SemaphoreSlim(1));
        await queue.WaitAsync(cancellationToken);
        try
        {
            await EmptyWriteAheadLogAsync(plan);
            return await RunAsync(write, isWrite: true, canRepeat: !plan.ConsumesInput, cancellationToken);
        }
        finally
        {
            await EmptyWriteAheadLogAsync(plan);
            queue.Release();
        }
    }

    public void Dispose() => _migrating.Dispose();

    // "Read uncommitted" is how SQLite's provider is asked for a transaction that takes no write lock, and that still sees a snapshot.
    // With a shared cache it means what it says, and would publish an import that is then rolled back.
    private static IsolationLevel SqliteReadIsolation(string? connection)
    {
        var settings = new DbConnectionStringBuilder { ConnectionString = connection };
        var isShared = settings.TryGetValue("Cache", out var cache) && "Shared".Equals(cache as string, StringComparison.OrdinalIgnoreCase);
        return isShared ? IsolationLevel.Serializable : IsolationLevel.ReadUncommitted;
    }

    private static async Task CreateDatabaseAsync(StringsContext db, CancellationToken cancellationToken)
    {
        if (!db.IsPostgreSql && !db.Database.IsOnSqlite())
        {
            throw new StringStoreException(
                StringStoreError.Incompatible,
                $"The string store cannot run on {db.Database.ProviderName}. Call UseSqlite or UseNpgsql in AddKoineStrings.");
        }

        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (db.IsPostgreSql && !await creator.ExistsAsync(cancellationToken))
        {
            await creator.CreateAsync(cancellationToken);
        }
    }

    private static async Task BeginWriteAsync(StringsContext db, CancellationToken cancellationToken)
    {
        await Schema.Strings.BeginWriteAsync(db.Database, cancellationToken);
        if (!db.IsPostgreSql)
        {
            // Cuts the log back to 4 MB when it next starts over, in case a reader kept it from being emptied after an import.
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_size_limit = 4194304", cancellationToken);
        }
    }

    // Unasked, SQLite never shrinks its log, so an import that fills the disk would leave it full. Emptying the log beforehand as well
    // means that nothing in it has to be copied, for which there would be no room.
    private async Task EmptyWriteAheadLogAsync(WritePlan plan)
    {
        if (IsPostgreSql || !plan.MayBeLarge)
        {
            return;
        }

        try
        {
            await using var db = CreateContext();
            await db.Database.ExecuteSqlRawAsync("PRAGMA wal_checkpoint(TRUNCATE)");
        }
        catch (DbException)
        {
            // The log keeps what it has, and the write's own outcome is what the caller needs to hear.
        }
    }

    private async Task<T> RunAsync<T>(Func<StringsContext, Task<T>> work, bool isWrite, bool canRepeat, CancellationToken cancellationToken)
    {
        // On PostgreSQL each statement of a write must see what the last holder of the project's lock committed.
        var isolation = !isWrite ? _readIsolation : IsPostgreSql ? IsolationLevel.ReadCommitted : IsolationLevel.Serializable;
        var isCommitting = false;
        while (true)
        {
            try
            {
                await using var db = CreateContext();
                await using var transaction = await db.Database.BeginTransactionAsync(isolation, cancellationToken);
                if (isWrite)
                {
                    await BeginWriteAsync(db, cancellationToken);
                }

                var result = await work(db);

                // A commit that fails may have happened, so it is neither repeated nor given up half-way.
                isCommitting = isWrite;
                await transaction.CommitAsync(CancellationToken.None);
                return result;
            }
            catch (DbException error) when (canRepeat && !isCommitting && IsWorthRepeating(error))
            {
                canRepeat = false;
            }
            catch (Exception error) when (DatabaseErrors.Find(error) is { } cause)
            {
                throw StringStoreException.Unavailable(cause, mayHaveCommitted: isCommitting && IsPostgreSql);
            }
        }
    }

    // A pooled connection that the server dropped fails on its first use. A fresh one may well work.
    private static bool IsWorthRepeating(DbException error) =>
        error is { IsTransient: true, InnerException: not TimeoutException } && !DatabaseErrors.IsDiskFull(error);
}
