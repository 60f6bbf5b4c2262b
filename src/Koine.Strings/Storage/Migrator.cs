using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.Strings.Storage;

/// <summary>Runs the shipped SQL scripts that a database lacks, in one transaction, and notes them in a table of the store's own.</summary>
/// <remarks>
/// EF Core's migrator is not used because on SQLite its lock is a row, which outlives a killed process and then blocks every start,
/// the host's own migrations included.
/// </remarks>
internal static class Migrator
{
    public const int SchemaVersion = 1;

    // "koine" in ASCII.
    private const long AdvisoryLock = 0x6B6F696E65;

    public static async Task MigrateAsync(StringsContext db, CancellationToken cancellationToken)
    {
        if (!db.IsSqlite && !db.IsPostgreSql)
        {
            throw new StringStoreException(
                StringStoreError.Incompatible,
                $"The string store cannot run on {db.Database.ProviderName}. Call UseSqlite or UseNpgsql in AddKoineStrings.");
        }

        await CreateDatabaseAsync(db, cancellationToken);
        if (await ReadVersionAsync(db, cancellationToken) == SchemaVersion)
        {
            return;
        }

        if (db.IsSqlite)
        {
            // Lets bundles and backups be read while an import writes.
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", cancellationToken);
        }

        await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
        await LockStoreAsync(db, cancellationToken);
        await db.Database.ExecuteSqlRawAsync(
            "CREATE TABLE IF NOT EXISTS koine_migrations (version integer NOT NULL PRIMARY KEY)",
            cancellationToken);

        // Another node may have held the lock for the same reason.
        for (var version = await ReadVersionAsync(db, cancellationToken) + 1; version <= SchemaVersion; version++)
        {
            await db.Database.ExecuteSqlRawAsync(ReadScript(db.IsSqlite ? "Sqlite" : "PostgreSql", version), cancellationToken);
            await db.Database.ExecuteSqlAsync($"INSERT INTO koine_migrations (version) VALUES ({version})", cancellationToken);
        }

        await transaction.CommitAsync(cancellationToken);
    }

    /// <summary>Holds off, until the transaction ends, others who change the schema or the list of projects.</summary>
    public static async Task LockStoreAsync(StringsContext db, CancellationToken cancellationToken)
    {
        // SQLite has one writer at a time anyway.
        if (db.IsPostgreSql)
        {
            await db.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({AdvisoryLock})", cancellationToken);
        }
    }

    private static async Task CreateDatabaseAsync(StringsContext db, CancellationToken cancellationToken)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (db.IsPostgreSql && !await creator.ExistsAsync(cancellationToken))
        {
            await creator.CreateAsync(cancellationToken);
        }
    }

    private static async Task<int> ReadVersionAsync(StringsContext db, CancellationToken cancellationToken)
    {
        var tables = db.IsSqlite
            ? db.Database.SqlQuery<int>($"SELECT 1 FROM sqlite_master WHERE name = 'koine_migrations'")
            : db.Database.SqlQuery<int>($"SELECT 1 WHERE to_regclass('koine_migrations') IS NOT NULL");
        if ((await tables.ToListAsync(cancellationToken)).Count == 0)
        {
            return 0;
        }

        var applied = await db.Database.SqlQuery<int>($"SELECT version FROM koine_migrations").ToListAsync(cancellationToken);
        var version = applied.DefaultIfEmpty().Max();
        return version <= SchemaVersion ? version : throw new StringStoreException(
            StringStoreError.Incompatible,
            $"A newer release of Koine has upgraded this database to schema {version}; this release knows schema {SchemaVersion}. "
            + "Nothing was changed. Run the newer release, or restore a backup made with this one.");
    }

    private static string ReadScript(string dialect, int version)
    {
        using var script = new StreamReader(typeof(Migrator).Assembly.GetManifestResourceStream($"{dialect}.{version:0000}.sql")!);
        return script.ReadToEnd();
    }
}
