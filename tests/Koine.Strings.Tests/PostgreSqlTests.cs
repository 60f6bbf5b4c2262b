using System.Text.Json;

namespace Koine.Strings.Tests;

/// <summary>What the store relies on in PostgreSQL's connections, locks and notifications.</summary>
public sealed class PostgreSqlTests : IDisposable
{
    private static readonly ProjectSettings Settings = new() { Languages = ["en"] };

    private readonly TestDatabase _database = new(DatabaseKind.PostgreSql);

    public void Dispose() => _database.Dispose();

    [Fact]
    public async Task Behind_a_pooler_nodes_follow_each_other_and_leave_nothing_in_its_session()
    {
        using var pooler = new PgBouncer(_database);
        await using var writer = new Node(DatabaseKind.PostgreSql, $"{pooler.ConnectionString};No Reset On Close=true");
        await using var reader = new Node(DatabaseKind.PostgreSql, $"{pooler.ConnectionString};No Reset On Close=true");
        await Task.WhenAll(writer.StartAsync(), reader.StartAsync());

        // Enough keys for COPY.
        var project = await writer.Store.SaveProjectAsync("shop", Settings, "admin");
        await project.ImportAsync("en", JsonSerializer.Serialize(Enumerable.Range(1, 100).ToDictionary(number => $"k{number}", _ => "A")));
        await project.SetAsync("k100", English, "B");

        await Eventually.EqualAsync("B", () => reader.Cache.Find("shop")?.GetBundle("en").Find("k100")?.Text.Text);
        using var session = Sql.Open(DatabaseKind.PostgreSql, pooler.ConnectionString);
        Assert.Equal("0", session.Run("SELECT count(*) FROM pg_listening_channels()"));
        Assert.Equal("0", session.Run("SELECT count(*) FROM pg_prepared_statements"));
        Assert.Equal("0", session.Run("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()"));
        Assert.Equal("0", session.Run("SHOW idle_in_transaction_session_timeout"));
    }

    [Fact]
    public async Task The_planner_knows_of_a_large_import_at_once()
    {
        await using var node = new Node(_database);
        var project = await node.Store.SaveProjectAsync("shop", Settings, "admin");

        await project.ImportAsync("en", JsonSerializer.Serialize(Enumerable.Range(1, 600).ToDictionary(number => $"k{number}", _ => "A")));

        Assert.Equal(
            "600 600",
            _database.Run("SELECT string_agg(reltuples::text, ' ') FROM pg_class WHERE relname IN ('koine_keys', 'koine_translations')"));
    }

    [Fact]
    public async Task A_listener_that_hears_nothing_keeps_its_connection_in_use()
    {
        await using var node = new Node(_database, options => options.PollInterval = TimeSpan.FromMilliseconds(5));
        await node.StartAsync();
        using var observer = Sql.Open(DatabaseKind.PostgreSql, _database.ConnectionString);
        var times = new HashSet<string>();

        await Eventually.EqualAsync(2, () =>
        {
            times.Add(observer.Run(
                "SELECT query_start::text FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'"));
            return times.Count(time => time.Length > 0);
        });
    }

    [Fact]
    public async Task Writers_that_wait_for_one_project_leave_connections_for_everyone_else()
    {
        await using var node = new Node(DatabaseKind.PostgreSql, $"{_database.ConnectionString};Maximum Pool Size=2");
        var busy = await node.Store.SaveProjectAsync("busy", Settings, "admin");
        var other = await node.Store.SaveProjectAsync("other", Settings, "admin");
        using var importer = Sql.Open(DatabaseKind.PostgreSql, _database.ConnectionString);
        importer.Run("BEGIN; SELECT 1 FROM koine_projects WHERE name = 'busy' FOR UPDATE");

        var waiting = Enumerable.Range(0, 4).Select(number => busy.ImportAsync("en", $$"""{"k{{number}}": "A"}""")).ToList();
        await other.ImportAsync("en", """{"a": "A"}""");
        Assert.Empty(await busy.NamesAsync());
        importer.Run("COMMIT");

        await Task.WhenAll(waiting);
        Assert.Equal(4, (await busy.NamesAsync()).Length);
    }

    [Fact]
    public async Task A_write_limits_how_long_it_may_idle_and_owns_up_to_a_commit_that_was_cut_off()
    {
        await using var node = new Node(_database);
        var project = await node.Store.SaveProjectAsync("shop", Settings, "admin");
        _database.Run("""
            CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
              ASSERT current_setting('idle_in_transaction_session_timeout') = '5min';
              PERFORM pg_terminate_backend(pg_backend_pid());
              RETURN NULL;
            END $$;
            CREATE CONSTRAINT TRIGGER cut AFTER INSERT ON koine_keys INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION cut()
            """);

        var error = await RefusedAsync(StringStoreError.Unavailable, () => project.ImportAsync("en", """{"a": "A"}"""));

        Assert.Contains("may or may not be there: 57P01", error.Message);
    }
}
