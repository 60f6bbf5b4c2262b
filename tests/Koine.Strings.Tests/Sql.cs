using System.Data.Common;
using System.Globalization;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Koine.Testing;

/// <summary>Runs SQL on a connection of its own, and returns the first value.</summary>
internal static class Sql
{
    public static string Run(this TestDatabase database, string sql) => Run(database.Kind, database.ConnectionString, sql);

    public static string Run(DatabaseKind kind, string connectionString, string sql)
    {
        using var connection = Open(kind, connectionString);
        return connection.Run(sql);
    }

    public static string Run(this DbConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return Convert.ToString(command.ExecuteScalar(), CultureInfo.InvariantCulture);
    }

    public static DbConnection Open(DatabaseKind kind, string connectionString)
    {
        connectionString += ";Pooling=False";
        DbConnection connection = kind == DatabaseKind.Sqlite
            ? new SqliteConnection(connectionString)
            : new NpgsqlConnection(connectionString);
        connection.Open();
        return connection;
    }
}
