using Koine.Server.Storage;

namespace Koine.Server.Tests;

/// <summary>Somewhere new for a server to keep its data.</summary>
internal sealed class Place : IDisposable
{
    private readonly TestDatabase? _postgres;

    public Place(DatabaseKind kind = DatabaseKind.Sqlite)
    {
        _postgres = kind == DatabaseKind.PostgreSql ? new TestDatabase(kind) : null;
        Folder = new TemporaryFolder();
        Arguments = _postgres is null ? ["--data", Folder.PathOf("data")] : ["--database", _postgres.ConnectionString];
        Database = _postgres is null ? ServerDatabase.InFolder(Arguments[1]) : ServerDatabase.OnPostgreSql(Arguments[1]);
    }

    public TemporaryFolder Folder { get; }

    public ServerDatabase Database { get; }

    /// <summary>What names this place on the command line.</summary>
    public string[] Arguments { get; }

    /// <summary>Runs SQL past the server and its pools. On SQLite, <paramref name="file"/> chooses the database.</summary>
    public string Run(string sql, string file = "strings.db") => _postgres is null
        ? Sql.Run(DatabaseKind.Sqlite, $"Data Source={Path.Combine(Arguments[1], file)}", sql)
        : Sql.Run(DatabaseKind.PostgreSql, _postgres.ConnectionString, sql);

    public void Dispose()
    {
        _postgres?.Dispose();
        Folder.Dispose();
    }
}
