using Microsoft.AspNetCore.WebUtilities;
using Npgsql;

namespace Koine.Server.Storage;

/// <summary>Reads both names of a PostgreSQL database: Npgsql's connection string, and a hosting service's address.</summary>
internal static class PostgreSqlAddress
{
    private const int DefaultPoolSize = 20;

    // The text itself is never quoted, since it may hold a password.
    private const string Remedy = "Write it like 'Host=db;Database=koine;Username=koine;Password=…' or 'postgres://koine:…@db/koine'. "
        + "For SQLite, name a folder with --data.";

    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        NpgsqlConnectionStringBuilder connection;
        try
        {
            var isAddress = text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase)
                || text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase);
            connection = isAddress ? FromAddress(new Uri(text)) : new NpgsqlConnectionStringBuilder(text);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw new ServerException($"--database is not a PostgreSQL connection string. {Remedy}", error);
        }

        if (string.IsNullOrEmpty(connection.Host))
        {
            throw new ServerException($"--database names no host. {Remedy}");
        }

        // Npgsql would first try Kerberos, and complain on standard error wherever its library is not installed.
        SetDefault(connection, "GSS Encryption Mode", GssEncryptionMode.Disable);

        // Npgsql's 100 would let one node take all the connections that PostgreSQL allows by default.
        SetDefault(connection, "Maximum Pool Size", Math.Max(DefaultPoolSize, connection.MinPoolSize));

        // The server leaves nothing in a session, and Npgsql's reset is wrong behind a pooler in transaction mode.
        SetDefault(connection, "No Reset On Close", true);
        connection.ApplicationName ??= "koine";
        return connection;
    }

    private static void SetDefault(NpgsqlConnectionStringBuilder connection, string keyword, object value)
    {
        if (!connection.ShouldSerialize(keyword))
        {
            connection[keyword] = value;
        }
    }

    private static NpgsqlConnectionStringBuilder FromAddress(Uri address)
    {
        var user = Array.ConvertAll(address.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        var connection = new NpgsqlConnectionStringBuilder
        {
            Host = address.IdnHost,
            Port = address.Port > 0 ? address.Port : NpgsqlConnection.DefaultPort,
            Database = address.AbsolutePath.Length > 1 ? Uri.UnescapeDataString(address.AbsolutePath[1..]) : null,
            Username = user[0].Length > 0 ? user[0] : null,
            Password = user.ElementAtOrDefault(1),
        };
        foreach (var (name, values) in QueryHelpers.ParseQuery(address.Query))
        {
            var value = values.ToString();
            var keyword = name switch
            {
                "user" => "Username",
                "dbname" => "Database",
                "connect_timeout" => "Timeout",
                "sslrootcert" => "Root Certificate",
                "sslcert" => "SSL Certificate",
                _ => name.Replace('_', ' '),
            };
            connection[keyword] = name == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }

        return connection;
    }
}
