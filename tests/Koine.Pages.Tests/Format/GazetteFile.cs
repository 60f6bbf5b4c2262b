using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Koine.Pages.Tests.Format;

/// <summary>The <see cref="Gazette"/> as one format stored it in one database.</summary>
public sealed class GazetteFile(int format, DatabaseKind kind)
{
    private readonly string _path = Repository.PathOf(
        $"tests/Koine.Pages.Tests/Format/Fixtures/{format}/{(kind == DatabaseKind.Sqlite ? "gazette.sqlite" : "gazette.postgresql.sql")}");

    public bool Exists => File.Exists(_path);

    public async Task RecordAsync()
    {
        using var database = new TestDatabase(kind);
        await using var web = await Gazette.StartAsync(database);
        await Gazette.FillAsync(web);
        Directory.CreateDirectory(Path.GetDirectoryName(_path));
        if (kind == DatabaseKind.Sqlite)
        {
            // Small pages make a small file, and without a write-ahead log it is the only one.
            await web.ActAsync((db, _) => db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = DELETE; PRAGMA page_size = 1024; VACUUM"));
            File.Copy(FileOf(database), _path);
        }
        else
        {
            File.WriteAllText(_path, await DumpAsync(database));
        }
    }

    public TestDatabase Restore()
    {
        var database = new TestDatabase(kind);
        if (kind == DatabaseKind.Sqlite)
        {
            File.Copy(_path, FileOf(database));
            return database;
        }

        // The dump empties its session's search path, so this connection must not be used again.
        using var connection = new NpgsqlConnection($"{database.ConnectionString};Pooling=false");
        connection.Open();
        using var command = new NpgsqlCommand(File.ReadAllText(_path), connection);
        command.ExecuteNonQuery();
        return database;
    }

    private static string FileOf(TestDatabase database) => new SqliteConnectionStringBuilder(database.ConnectionString).DataSource;

    private static async Task<string> DumpAsync(TestDatabase database)
    {
        var server = new NpgsqlConnectionStringBuilder(database.ConnectionString);
        var dump = await ExternalProgram.RunAsync(
            "pg_dump",
            ["--inserts", "--no-owner", "-h", server.Host, "-p", $"{server.Port}", "-U", server.Username, server.Database],
            environment: new Dictionary<string, string> { ["PGPASSWORD"] = server.Password });
        Assert.True(dump.ExitCode == 0, dump.Error);

        // Without comments and psql's own commands, any client can run it.
        return Regex.Replace(dump.Output, @"^(--.*|\\.*|)\n", "", RegexOptions.Multiline);
    }
}
