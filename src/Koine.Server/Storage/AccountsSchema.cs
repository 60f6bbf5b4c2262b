using Microsoft.EntityFrameworkCore;

namespace Koine.Server.Storage;

/// <summary>
/// Runs the scripts in <c>Migrations</c> that a database has not had, in one transaction. EF Core's migrator is not used because on
/// SQLite its lock outlives a killed process, and every later start would wait for it.
/// </summary>
internal static class AccountsSchema
{
    /// <summary>Held until the transaction ends, by whichever node is preparing the database. The number spells "Koine" in ASCII.</summary>
    public const string PostgreSqlLock = "SELECT pg_advisory_xact_lock(323991531109)";

    public static async Task MigrateAsync(AccountsContext context, CancellationToken cancellationToken)
    {
        var database = context.Database;
        if (database.IsSqlite())
        {
            // Readers then never wait for a writer.
            await database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", cancellationToken);
        }

        await using var transaction = await database.BeginTransactionAsync(cancellationToken);
        if (database.IsNpgsql())
        {
            await database.ExecuteSqlRawAsync(PostgreSqlLock, cancellationToken);
        }

        await database.ExecuteSqlRawAsync("CREATE TABLE IF NOT EXISTS koine_account_migrations (name TEXT PRIMARY KEY)", cancellationToken);
        var applied = await database.SqlQuery<string>($"SELECT name FROM koine_account_migrations").ToListAsync(cancellationToken);
        var assembly = typeof(AccountsSchema).Assembly;
        var scripts = assembly.GetManifestResourceNames().Where(name => name.EndsWith(".sql", StringComparison.Ordinal)).ToList();
        if (applied.Except(scripts).Any())
        {
            throw new ServerException("A newer release of Koine has upgraded this database. Upgrade the koine tool too.");
        }

        foreach (var script in scripts.Except(applied).Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(script)!);
            await database.ExecuteSqlRawAsync(await reader.ReadToEndAsync(cancellationToken), cancellationToken);
            await database.ExecuteSqlAsync($"INSERT INTO koine_account_migrations (name) VALUES ({script})", cancellationToken);
        }

        await transaction.CommitAsync(cancellationToken);
    }
}
