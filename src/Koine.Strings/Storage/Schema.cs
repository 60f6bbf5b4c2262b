using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Koine.Strings.Storage;

/// <summary>A set of tables that numbered SQL scripts create and upgrade.</summary>
/// <remarks>
/// EF Core's migrator is not used because on SQLite its lock is a row, which outlives a killed process and then blocks every start,
/// the host's own migrations included.
/// </remarks>
/// <param name="table">The table that lists the scripts that a database has had.</param>
/// <param name="version">The number of this release's last script.</param>
/// <param name="openScript">Opens the script of a number for a database.</param>
internal sealed class Schema(string table, int version, Func<DatabaseFacade, int, Stream> openScript)
{
    // "Koine" in ASCII.
    private const long AdvisoryLock = 0x4B6F696E65;

    // A node that loses power in a transaction keeps its locks until TCP gives up on it, which by default takes two hours.
    // Set for the transaction alone, as a pooler requires, and only where the database's administrator has chosen no limit.
    private const string LimitIdleTime = """
        (SELECT set_config('idle_in_transaction_session_timeout', '5min', true)
        WHERE current_setting('idle_in_transaction_session_timeout') = '0')
        """;

    /// <summary>The string store's tables.</summary>
    public static Schema Strings { get; } = new("koine_migrations", version: 1, OpenStringsScript);

    public int Version => version;

    /// <summary>Holds off, until the transaction ends, other nodes that are preparing the database.</summary>
    public static Task LockAsync(DatabaseFacade database, CancellationToken cancellationToken) =>
        database.TakeAdvisoryLockAsync(AdvisoryLock, cancellationToken);

    /// <summary>The version that a database is at; 0 if it lacks these tables. This writes nothing.</summary>
    /// <exception cref="StringStoreException">A newer release has upgraded the database.</exception>
    public async Task<int> ReadVersionAsync(DatabaseFacade database, CancellationToken cancellationToken)
    {
        var exists = database.IsOnSqlite()
            ? $"SELECT count(*) FROM sqlite_master WHERE name = '{table}'"
            : $"SELECT count(to_regclass('{table}'))";
        return await database.ReadNumberAsync(exists, cancellationToken) == 0
            ? 0
            : RefuseNewer(await database.ReadNumberAsync($"SELECT max(version) FROM {table}", cancellationToken));
    }

    /// <summary>Runs the scripts that a database lacks, in one transaction.</summary>
    public async Task MigrateAsync(DatabaseFacade database, CancellationToken cancellationToken)
    {
        var isCurrent = await ReadVersionAsync(database, cancellationToken) == version;
        await UseWriteAheadLogAsync(database, cancellationToken);
        if (isCurrent)
        {
            return;
        }

        await using var transaction = await database.BeginTransactionAsync(cancellationToken);
        await LockAsync(database, cancellationToken);
        await RunAsync($"CREATE TABLE IF NOT EXISTS {table} (version integer NOT NULL PRIMARY KEY)");
        if (database.IsOnPostgreSql())
        {
            // Waits for the writes that older nodes have begun, each of which has read this table.
            await RunAsync($"LOCK TABLE {table}");
        }

        // Another node may have held the lock for the same reason.
        for (var next = await ReadVersionAsync(database, cancellationToken) + 1; next <= version; next++)
        {
            using var script = new StreamReader(openScript(database, next));
            await RunAsync(await script.ReadToEndAsync(cancellationToken));
            await RunAsync($"INSERT INTO {table} (version) VALUES ({Numbers.Format(next)})");
        }

        await transaction.CommitAsync(cancellationToken);

        Task RunAsync(string sql) => database.ExecuteSqlRawAsync(sql, cancellationToken);
    }

    /// <summary>The first step of every transaction that writes, since a newer node may have upgraded the tables under this one.</summary>
    /// <exception cref="StringStoreException">It has.</exception>
    public async Task BeginWriteAsync(DatabaseFacade database, CancellationToken cancellationToken)
    {
        var columns = database.IsOnPostgreSql() ? $"max(version), {LimitIdleTime}" : "max(version)";
        RefuseNewer(await database.ReadNumberAsync($"SELECT {columns} FROM {table}", cancellationToken));
    }

    private static Stream OpenStringsScript(DatabaseFacade database, int number) =>
        typeof(Schema).Assembly.GetManifestResourceStream($"{(database.IsOnSqlite() ? "Sqlite" : "PostgreSql")}.{number:0000}.sql")!;

    // Lets bundles and backups be read while an import writes. The file remembers it, but a copy made by .dump or VACUUM INTO does not.
    private static async Task UseWriteAheadLogAsync(DatabaseFacade database, CancellationToken cancellationToken)
    {
        try
        {
            if (database.IsOnSqlite())
            {
                await database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", cancellationToken);
            }
        }
        catch (DbException error) when (DatabaseErrors.IsReadOnly(error))
        {
            // Nobody writes such a file, so nobody is held up.
        }
    }

    private int RefuseNewer(long found) => found <= version ? (int)found : throw new StringStoreException(
        StringStoreError.Incompatible,
        $"A newer release of Koine has upgraded this database to schema {found}; this release knows schema {version}. "
        + "Nothing was changed. Run the newer release, or restore a backup made with this one.");
}
