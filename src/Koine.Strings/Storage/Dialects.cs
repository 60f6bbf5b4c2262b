using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.Strings.Storage;

/// <summary>Tells the two databases apart by name, so that an application ships only the provider that it uses.</summary>
internal static class Dialects
{
    public static bool IsOnPostgreSql(this DatabaseFacade database) => database.ProviderName == "Npgsql.EntityFrameworkCore.PostgreSQL";

    public static bool IsOnSqlite(this DatabaseFacade database) => database.ProviderName == "Microsoft.EntityFrameworkCore.Sqlite";

    /// <summary>Takes a lock that ends with the transaction, and so holds behind a pooler. SQLite has one writer anyway.</summary>
    public static async Task TakeAdvisoryLockAsync(this DatabaseFacade database, long number, CancellationToken cancellationToken)
    {
        if (database.IsOnPostgreSql())
        {
            await database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({number})", cancellationToken);
        }
    }

    /// <summary>The first value that a statement returns; 0 for null.</summary>
    public static async Task<long> ReadNumberAsync(this DatabaseFacade database, string sql, CancellationToken cancellationToken)
    {
        await database.OpenConnectionAsync(cancellationToken);
        try
        {
            await using var command = database.GetDbConnection().CreateCommand();
            command.Transaction = database.CurrentTransaction?.GetDbTransaction();
            command.CommandText = sql;
            var value = await command.ExecuteScalarAsync(cancellationToken);
            return value is DBNull ? 0 : Convert.ToInt64(value, CultureInfo.InvariantCulture);
        }
        finally
        {
            await database.CloseConnectionAsync();
        }
    }
}
