using Npgsql;
using Xunit;

namespace Koine.Testing;

public enum DatabaseKind
{
    Sqlite,
    PostgreSql,
}

/// <summary>An empty database of its own: a SQLite file, or a database on the server that KOINE_POSTGRES names.</summary>
public sealed class TestDatabase : IDisposable
{
    private static readonly string? Server = Environment.GetEnvironmentVariable("KOINE_POSTGRES");

    private readonly string _name = $"koine_{Guid.NewGuid():N}";
    private readonly TemporaryFolder? _folder;

    /// <summary>Skips the test if it asks for PostgreSQL and there is none.</summary>
    public TestDatabase(DatabaseKind kind)
    {
        Kind = kind;
        if (kind == DatabaseKind.Sqlite)
        {
            _folder = new TemporaryFolder();
            ConnectionString = $"Data Source={_folder.PathOf("test.db")};Pooling=False";
            return;
        }

        Assert.SkipWhen(Server is null, "There is no PostgreSQL server. Run ./test.sh, or set KOINE_POSTGRES to a connection string.");
        RunOnServer($"CREATE DATABASE {_name}");
        ConnectionString = new NpgsqlConnectionStringBuilder(Server) { Database = _name }.ConnectionString;
    }

    public DatabaseKind Kind { get; }

    public string ConnectionString { get; }

    public void Dispose()
    {
        if (_folder is not null)
        {
            _folder.Dispose();
            return;
        }

        RunOnServer($"DROP DATABASE IF EXISTS {_name} WITH (FORCE)");
    }

    private static void RunOnServer(string sql)
    {
        using var connection = new NpgsqlConnection(Server);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 300 };
        command.ExecuteNonQuery();
    }
}
