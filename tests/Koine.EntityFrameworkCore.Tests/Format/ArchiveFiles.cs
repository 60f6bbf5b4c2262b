using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations.Design;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Koine.EntityFrameworkCore.Tests.Format;

/// <summary>One format's fixtures for one database: the <see cref="Archive"/>, and the snapshot that its migrations would have.</summary>
public sealed class ArchiveFiles(int format, DatabaseKind kind)
{
    private string Folder => Repository.PathOf($"tests/Koine.EntityFrameworkCore.Tests/Format/Fixtures/{format}");

    private string DatabasePath => Path.Combine(Folder, kind == DatabaseKind.Sqlite ? "archive.sqlite" : "archive.postgresql.sql");

    private string Namespace => $"{typeof(ArchiveFiles).Namespace}.Version{format}";

    private string SnapshotName => $"{kind}Snapshot";

    public bool Exist => File.Exists(DatabasePath);

    public async Task WriteAsync()
    {
        using var database = new TestDatabase(kind);
        using var db = Archive.Open(database);
        await db.FillAsync();
        Directory.CreateDirectory(Folder);
        if (kind == DatabaseKind.Sqlite)
        {
            // Small pages make a small file, and without a write-ahead log it is the only one.
            db.Database.ExecuteSqlRaw("PRAGMA journal_mode = DELETE; PRAGMA page_size = 1024; VACUUM");
            File.Copy(FileOf(database), DatabasePath);
        }
        else
        {
            File.WriteAllText(DatabasePath, await DumpAsync(database));
        }

        File.WriteAllText(Path.Combine(Folder, $"{SnapshotName}.cs"), GenerateSnapshot(db));
    }

    public TestDatabase Restore()
    {
        var database = new TestDatabase(kind);
        if (kind == DatabaseKind.Sqlite)
        {
            File.Copy(DatabasePath, FileOf(database));
            return database;
        }

        using var administrator = new DbContext(TestOptions.For<DbContext>(database).Options);
        Scripts.Run(administrator, File.ReadAllText(DatabasePath));
        return database;
    }

    public IRelationalModel ReadSnapshot(DbContext db)
    {
        var type = typeof(ArchiveFiles).Assembly.GetType($"{Namespace}.{SnapshotName}", throwOnError: true);
        var model = ((ModelSnapshot)Activator.CreateInstance(type)).Model;
        return db.GetService<IModelRuntimeInitializer>().Initialize(model).GetRelationalModel();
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

    private string GenerateSnapshot(DbContext db)
    {
        var services = new ServiceCollection().AddDbContextDesignTimeServices(db);
        var provider = System.Reflection.Assembly.Load(db.GetService<IDatabaseProvider>().Name);
        var providerServices = provider.GetTypes().Single(type => type.IsAssignableTo(typeof(IDesignTimeServices)));
        ((IDesignTimeServices)Activator.CreateInstance(providerServices)).ConfigureDesignTimeServices(services);
        using var designTime = services.AddEntityFrameworkDesignTimeServices().BuildServiceProvider();
        return designTime.GetRequiredService<IMigrationsCodeGeneratorSelector>()
            .Select("C#")
            .GenerateSnapshot(Namespace, typeof(Archive), SnapshotName, Scripts.ModelOf(db));
    }
}
