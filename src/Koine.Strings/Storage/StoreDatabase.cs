using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.Strings.Storage;

/// <summary>Runs work in transactions on a migrated database, and reports its failures in one way.</summary>
internal sealed class StoreDatabase : IDisposable
{
    public const string Channel = "koine_strings";

    private readonly PooledDbContextFactory<StringsContext> _contexts;
    private readonly SemaphoreSlim _migrating = new(1);

    // Writers that meet in SQLite's own lock sleep and retry, each on a thread. Here they queue instead.
    private readonly SemaphoreSlim _sqliteWriter = new(1);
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
                await Migrator.MigrateAsync(db, cancellationToken);
                _isMigrated = true;
            }
        }
        catch (Exception error) when (IsDatabaseFailure(error))
        {
            throw Unavailable(error);
        }
        finally
        {
            _migrating.Release();
        }
    }

    /// <summary>Reads from one snapshot, without holding off writers.</summary>
    public Task<T> ReadAsync<T>(Func<StringsContext, Task<T>> read, CancellationToken cancellationToken, bool canRepeat = true)
    {
        // "Read uncommitted" is how SQLite's provider is asked for a transaction that takes no write lock. It still sees a snapshot.
        var isolation = IsPostgreSql ? IsolationLevel.RepeatableRead : IsolationLevel.ReadUncommitted;
        return RunAsync(read, isolation, canRepeat, cancellationToken);
    }

    /// <summary>Commits all that <paramref name="write"/> does, or nothing if it throws.</summary>
    public async Task<T> WriteAsync<T>(Func<StringsContext, Task<T>> write, CancellationToken cancellationToken, bool canRepeat = true)
    {
        if (IsPostgreSql)
        {
            // Each statement must see what the last holder of the project's lock committed.
            return await RunAsync(write, IsolationLevel.ReadCommitted, canRepeat, cancellationToken);
        }

        await _sqliteWriter.WaitAsync(cancellationToken);
        try
        {
            return await RunAsync(write, IsolationLevel.Serializable, canRepeat, cancellationToken);
        }
        finally
        {
            _sqliteWriter.Release();
        }
    }

    /// <summary>Wakes the other nodes when the context's transaction commits.</summary>
    public static async Task NotifyAsync(StringsContext db, CancellationToken cancellationToken)
    {
        if (db.IsPostgreSql)
        {
            await db.Database.ExecuteSqlRawAsync($"NOTIFY {Channel}", cancellationToken);
        }
    }

    // Npgsql lets some failures to connect through as they come from the socket.
    public static bool IsDatabaseFailure(Exception error) => error is DbException or TimeoutException or System.Net.Sockets.SocketException;

    public void Dispose()
    {
        _migrating.Dispose();
        _sqliteWriter.Dispose();
    }

    private static StringStoreException Unavailable(Exception cause) =>
        new(StringStoreError.Unavailable, $"The string store's database failed: {cause.Message}", cause);

    private async Task<T> RunAsync<T>(
        Func<StringsContext, Task<T>> work,
        IsolationLevel isolation,
        bool canRepeat,
        CancellationToken cancellationToken)
    {
        await MigrateAsync(cancellationToken);
        while (true)
        {
            try
            {
                await using var db = CreateContext();
                await using var transaction = await db.Database.BeginTransactionAsync(isolation, cancellationToken);
                var result = await work(db);

                // A commit that fails may have happened, so it is neither repeated nor given up half-way.
                canRepeat = false;
                await transaction.CommitAsync(CancellationToken.None);
                return result;
            }
            catch (DbException error) when (canRepeat && error is { IsTransient: true, InnerException: not TimeoutException })
            {
                // A pooled connection that the server dropped fails on its first use. A fresh one may well work.
                canRepeat = false;
            }
            catch (Exception error) when (IsDatabaseFailure(error))
            {
                throw Unavailable(error);
            }
        }
    }
}
