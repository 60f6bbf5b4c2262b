using System.Text.Json;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Tests;

/// <summary>What the store relies on in SQLite's locking and its log.</summary>
public sealed class SqliteTests : IDisposable
{
    private static readonly ProjectSettings Settings = new() { Languages = ["en"] };

    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);

    private string File => new SqliteConnectionStringBuilder(_database.ConnectionString).DataSource;

    public void Dispose() => _database.Dispose();

    [Fact]
    public async Task Reads_and_backups_pass_another_processs_write_even_in_a_copy_that_lost_its_log_mode()
    {
        await CreateProjectAsync();
        _database.Run("PRAGMA journal_mode = DELETE");
        await using var node = new Node(DatabaseKind.Sqlite, $"{_database.ConnectionString};Default Timeout=1");
        var project = await node.Store.FindProjectAsync("shop");
        using var writer = Sql.Open(DatabaseKind.Sqlite, _database.ConnectionString);
        writer.Run("BEGIN EXCLUSIVE; UPDATE koine_translations SET text = 'Unsaved'");
        using var backup = new MemoryStream();

        await node.Store.BackUpAsync(backup);

        Assert.Contains("\"text\":\"Saved\"", System.Text.Encoding.UTF8.GetString(backup.ToArray()));
        Assert.Equal("Saved", (await project.KeyAsync("a")).Source.Text);
        Assert.Contains("locked", (await RefusedAsync(StringStoreError.Unavailable, () => project.SetAsync("a", English, "B"))).Message);

        // FULL, which is what makes a commit survive a power cut.
        Assert.Equal("2", writer.Run("PRAGMA synchronous"));
    }

    [Fact]
    public async Task A_shared_cache_shows_no_write_that_is_then_rolled_back()
    {
        await CreateProjectAsync();
        var shared = $"{_database.ConnectionString};Cache=Shared";
        await using var node = new Node(DatabaseKind.Sqlite, shared);
        var project = await node.Store.FindProjectAsync("shop");
        await project.KeyAsync("a");
        using var writer = Sql.Open(DatabaseKind.Sqlite, shared);
        writer.Run("BEGIN IMMEDIATE; UPDATE koine_translations SET text = 'Unsaved'");

        var reading = Task.Run(() => project.KeyAsync("a"));
        await Task.WhenAny(reading, Task.Delay(300));
        writer.Run("ROLLBACK");

        Assert.Equal("Saved", (await reading).Source.Text);
    }

    [Fact]
    public async Task An_import_without_room_says_so_saves_nothing_and_gives_its_log_back()
    {
        await CreateProjectAsync();
        await using var node = new Node(options => options.UseSqlite(_database.ConnectionString).AddInterceptors(new SmallDisk()));
        var project = await node.Store.FindProjectAsync("shop");

        // While any connection is open, SQLite keeps the log.
        using var other = Sql.Open(DatabaseKind.Sqlite, _database.ConnectionString);
        other.Run("SELECT count(*) FROM koine_keys");
        var file = JsonSerializer.Serialize(Enumerable.Range(0, 20).ToDictionary(number => $"key{number}", _ => new string('a', 100_000)));

        var error = await RefusedAsync(StringStoreError.Unavailable, () => project.ImportAsync("en", file));

        Assert.Contains("disk of the string store's database is full", error.Message);
        Assert.Equal(["a"], await project.NamesAsync());
        Assert.Equal(0, new FileInfo($"{File}-wal").Length);
        Assert.True((await project.ImportAsync("en", """{"b": "Fits"}""")).IsApplied);
    }

    [Fact]
    public async Task A_log_that_a_reader_kept_from_being_emptied_shrinks_with_the_next_edits()
    {
        await CreateProjectAsync();
        await using var node = new Node(_database);
        var project = await node.Store.FindProjectAsync("shop");
        using var reader = Sql.Open(DatabaseKind.Sqlite, _database.ConnectionString);
        reader.Run("BEGIN; SELECT count(*) FROM koine_keys");
        var text = new string('a', 1_000_000);
        await project.ImportAsync("en", JsonSerializer.Serialize(new { b = text, c = text, d = text }));
        reader.Run("COMMIT");
        Assert.True(new FileInfo($"{File}-wal").Length > 6_000_000);

        await project.SetAsync("a", English, "One");
        await project.SetAsync("a", English, "Two");

        Assert.InRange(new FileInfo($"{File}-wal").Length, 0, 4 * 1024 * 1024);
    }

    [Fact]
    public async Task A_file_that_is_opened_read_only_is_served()
    {
        await CreateProjectAsync();
        _database.Run("PRAGMA journal_mode = DELETE");
        await using var node = new Node(DatabaseKind.Sqlite, $"{_database.ConnectionString};Mode=ReadOnly");

        Assert.Equal("Saved", (await node.Cache.GetAsync("shop")).GetBundle("en").Find("a").Text.Text);
    }

    [Fact]
    public async Task A_node_notices_that_its_database_went_back_and_gave_the_same_numbers_to_other_changes()
    {
        await CreateProjectAsync();
        var earlier = System.IO.File.ReadAllBytes(File);
        await using var reader = new Node(_database);
        await using var writer = new Node(_database);
        var project = await writer.Store.FindProjectAsync("shop");

        foreach (var (text, isAhead) in new[] { ("Lost", false), ("As far", false), ("Further", true) })
        {
            System.IO.File.WriteAllBytes(File, earlier);
            await Task.Delay(2);
            await project.SetAsync("a", English, text);
            await project.CreateReleaseAsync(null, "developer");
            await project.ImportAsync("en", isAhead ? """{"b": "B"}""" : "{}");
            await reader.Cache.RefreshAsync();

            Assert.Equal(text, reader.Cache.Find("shop").GetBundle("en").Find("a").Text.Text);
            Assert.Equal(text, (await reader.Cache.GetReleaseAsync("shop", 1)).GetBundle("en").Find("a").Text.Text);
        }
    }

    private async Task CreateProjectAsync()
    {
        await using var node = new Node(_database);
        await (await node.Store.SaveProjectAsync("shop", Settings, "admin")).ImportAsync("en", """{"a": "Saved"}""");
    }
}
