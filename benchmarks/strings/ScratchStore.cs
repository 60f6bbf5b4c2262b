using System.Data.Common;
using Koine.Strings;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Koine.Benchmarks.Strings;

/// <summary>A store in a new database that is removed afterwards. PostgreSQL's is on the server that KOINE_POSTGRES names.</summary>
internal sealed class ScratchStore : IDisposable
{
    private readonly string _name = $"koine_{Guid.NewGuid():N}";
    private readonly DirectoryInfo? _folder;
    private readonly string _connectionString;
    private readonly ServiceProvider _services;

    public ScratchStore(bool isSqlite)
    {
        _folder = isSqlite ? Directory.CreateTempSubdirectory("koine-") : null;
        _connectionString = _folder is not null
            ? $"Data Source={Path.Combine(_folder.FullName, "strings.db")}"
            : new NpgsqlConnectionStringBuilder(Server) { Database = _name }.ConnectionString;
        _services = new ServiceCollection().AddKoineStrings(Configure).BuildServiceProvider();
    }

    public IStringStore Store => _services.GetRequiredService<IStringStore>();

    public IBundleCache Cache => _services.GetRequiredService<IBundleCache>();

    private static string? Server => Environment.GetEnvironmentVariable("KOINE_POSTGRES");

    public void Configure(DbContextOptionsBuilder database) =>
        _ = _folder is not null ? database.UseSqlite(_connectionString) : database.UseNpgsql(_connectionString);

    public DbConnection Connect()
    {
        DbConnection connection = _folder is not null ? new SqliteConnection(_connectionString) : new NpgsqlConnection(_connectionString);
        connection.Open();
        return connection;
    }

    public void Dispose()
    {
        _services.Dispose();
        if (_folder is not null)
        {
            SqliteConnection.ClearAllPools();
            _folder.Delete(recursive: true);
            return;
        }

        using var connection = new NpgsqlConnection(Server);
        connection.Open();
        using var command = new NpgsqlCommand($"DROP DATABASE IF EXISTS {_name} WITH (FORCE)", connection);
        command.ExecuteNonQuery();
    }
}
