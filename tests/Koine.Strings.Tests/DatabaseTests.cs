using System.Text;
using Microsoft.Data.Sqlite;

namespace Koine.Strings.Tests;

/// <summary>Migrations and backups, each on a database of its own.</summary>
public sealed class DatabaseTests
{
    private static readonly ProjectSettings Settings = new() { Languages = ["en", "de"] };

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task Nodes_that_start_together_migrate_once_beside_the_hosts_tables(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        database.Run("""CREATE TABLE "__EFMigrationsHistory" (id text); INSERT INTO "__EFMigrationsHistory" VALUES ('host')""");
        await using var first = new Node(database);
        await using var second = new Node(database);

        await Task.WhenAll(
            Task.Run(() => first.Store.SaveProjectAsync("a", Settings, "admin")),
            Task.Run(() => second.Store.SaveProjectAsync("b", Settings, "admin")));

        Assert.Equal(["a", "b"], (await first.Store.ListProjectsAsync()).Select(project => project.Name));
        Assert.Equal("1", database.Run("SELECT count(*) FROM koine_migrations"));
        Assert.Equal("1", database.Run("""SELECT count(*) FROM "__EFMigrationsHistory" """));
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task A_database_from_a_newer_release_is_refused_untouched(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        database.Run("CREATE TABLE koine_migrations (version integer); INSERT INTO koine_migrations VALUES (999)");
        string Contents() => kind == DatabaseKind.Sqlite
            ? Convert.ToHexString(File.ReadAllBytes(new SqliteConnectionStringBuilder(database.ConnectionString).DataSource))
            : database.Run("SELECT string_agg(tablename, ',') FROM pg_tables WHERE schemaname = 'public'");
        var before = Contents();
        await using var node = new Node(database);

        var error = await RefusedAsync(StringStoreError.Incompatible, node.StartAsync);
        await RefusedAsync(StringStoreError.Incompatible, () => node.Store.SaveProjectAsync("a", Settings, "admin"));

        Assert.Contains("schema 999", error.Message);
        Assert.Equal(before, Contents());
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task A_write_whose_history_cannot_be_saved_saves_no_text(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        await using var node = new Node(database);
        var project = await node.Store.SaveProjectAsync("a", Settings, "admin");
        database.Run("ALTER TABLE koine_changes RENAME TO elsewhere");

        await RefusedAsync(StringStoreError.Unavailable, () => project.ImportAsync("en", """{"a": "One"}"""));

        Assert.Equal("0", database.Run("SELECT (SELECT count(*) FROM koine_keys) + (SELECT count(*) FROM koine_translations)"));
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite, DatabaseKind.PostgreSql)]
    [InlineData(DatabaseKind.PostgreSql, DatabaseKind.Sqlite)]
    public async Task A_backup_restores_whole_into_the_other_database_or_not_at_all(DatabaseKind from, DatabaseKind to)
    {
        using var sourceDatabase = new TestDatabase(from);
        using var targetDatabase = new TestDatabase(to);
        await using var source = new Node(sourceDatabase);
        await using var target = new Node(targetDatabase);
        var project = await source.Store.SaveProjectAsync("shop", Settings, "admin");
        await project.ImportAsync(
            "de",
            """{"a": "Ä\n\u2028", "n_one": "{{count}} Ding", "n_other": "{{count}} Dinge", "size": 1, "e": ""}""");

        // Enough of them to be written in bulk.
        for (var count = 0; count < (to == DatabaseKind.PostgreSql ? 100 : 1); count++)
        {
            await project.CreateReleaseAsync("A note", "developer");
        }

        var backup = await BackUpAsync(source);
        Task RestoreAsync(string content) => target.Store.RestoreBackupAsync(new MemoryStream(Encoding.UTF8.GetBytes(content)));

        await RefusedAsync(
            StringStoreError.Invalid,
            () => RestoreAsync(backup[..backup.IndexOf("\"releases\"", StringComparison.Ordinal)]));
        await RefusedAsync(StringStoreError.Invalid, () => RestoreAsync("not a backup"));
        await RefusedAsync(StringStoreError.Incompatible, () => RestoreAsync("{\"koineStrings\":999}"));
        await RestoreAsync(backup);
        await RefusedAsync(StringStoreError.Conflict, () => RestoreAsync(backup));

        Assert.Equal(backup.Split('\n').Order(), (await BackUpAsync(target)).Split('\n').Order());
        Assert.Equal("Ä\n\u2028", (await target.Cache.GetReleaseAsync("shop", 1)).GetBundle("de").Find("a").Text.Text);
        await (await target.Store.FindProjectAsync("shop")).SetAsync("a", German, "Weiter");
    }

    private static async Task<string> BackUpAsync(Node node)
    {
        using var output = new MemoryStream();
        await node.Store.BackUpAsync(output);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
