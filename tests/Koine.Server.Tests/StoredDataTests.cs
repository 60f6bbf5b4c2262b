using System.IO.Compression;
using Koine.Server.Storage;
using Koine.Strings;
using Koine.Strings.Notes;
using Koine.Strings.Storage;

namespace Koine.Server.Tests;

/// <summary>What an earlier release has written must open whole, and what a later one has must be left alone.</summary>
public class StoredDataTests
{
    private const string SqliteSchema = "SELECT group_concat(sql, char(10)) FROM (SELECT sql FROM sqlite_master ORDER BY name)";

    private const string PostgreSqlSchema = """
        SELECT string_agg(line, E'\n' ORDER BY line) FROM (
          SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, collation_name) AS line
          FROM information_schema.columns WHERE table_schema = 'public'
          UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public') AS lines
        """;

    public static TheoryData<string> Releases => [.. StoredData.Releases.Select(Path.GetFileName)];

    [Fact]
    public async Task This_releases_formats_have_fixtures()
    {
        var folder = Path.Combine(StoredData.Root, typeof(KoineServer).Assembly.GetName().Version.ToString(3));
        if (Recording.IsAskedFor && !Directory.Exists(folder))
        {
            await StoredSample.WriteAsync(folder);
        }

        using var place = StoredData.Open(StoredData.Releases[^1], DatabaseKind.Sqlite);
        Assert.True(
            place.Run("SELECT max(version) FROM koine_migrations") == $"{Schema.Strings.Version}"
                && place.Run("SELECT max(version) FROM koine_account_migrations", "accounts.db") == $"{AccountsSchema.Tables.Version}",
            $"A schema has changed. Raise Version in Directory.Build.props, and run: {Recording.CommandFor(GetType())}");
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public Task SQLite_files_open_whole(string release) => OpenWholeAsync(release, DatabaseKind.Sqlite);

    [Theory]
    [MemberData(nameof(Releases))]
    public Task A_PostgreSQL_database_opens_whole(string release) => OpenWholeAsync(release, DatabaseKind.PostgreSql);

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_backup_restores_whole(string release)
    {
        using var place = new Place();
        await Tool.SucceedAsync(["restore", Path.Combine(StoredData.Root, release, "backup.zip"), .. place.Arguments]);
        await AssertWholeAsync(release, place);
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite, "koine_migrations", "strings.db")]
    [InlineData(DatabaseKind.Sqlite, "koine_account_migrations", "accounts.db")]
    [InlineData(DatabaseKind.PostgreSql, "koine_migrations", "")]
    [InlineData(DatabaseKind.PostgreSql, "koine_account_migrations", "")]
    public async Task A_database_from_a_newer_release_is_refused_untouched(DatabaseKind kind, string table, string file)
    {
        // It lacks the other schema, which a server that looked at one after the other would create.
        using var place = new Place(kind);
        Directory.CreateDirectory(place.Folder.PathOf("data"));
        place.Run($"CREATE TABLE {table} (version integer); INSERT INTO {table} VALUES (999)", file);
        string Contents() => kind == DatabaseKind.Sqlite
            ? string.Concat(Directory.GetFiles(place.Arguments[1]).Select(path => path + Convert.ToHexString(File.ReadAllBytes(path))))
            : place.Run(PostgreSqlSchema) + place.Run($"SELECT string_agg(version::text, ',') FROM {table}");
        var before = Contents();
        string[][] commands =
        [
            ["serve", "--urls", "http://127.0.0.1:0"],
            ["token", "create", "--role", "admin"],
            ["restore", Path.Combine(StoredData.Releases[0], "backup.zip")],
        ];

        foreach (var command in commands)
        {
            await Tool.AssertRefusedAsync("A newer release of Koine has upgraded this database", [.. command, .. place.Arguments]);
        }

        Assert.Equal(before, Contents());
    }

    [Fact]
    public async Task A_running_node_stops_writing_once_a_newer_one_has_upgraded_the_database()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.CreateProjectAsync("shop");
        await server.Admin.ImportAsync("shop", "en", new { title = "Shop" });
        server.Place.Run("INSERT INTO koine_migrations VALUES (999)");
        server.Place.Run("INSERT INTO koine_account_migrations VALUES (999)", "accounts.db");

        Answer[] answers =
        [
            await server.Admin.SendAsync("PUT", "/api/v1/projects/shop/keys/1/translations/en", new { text = "Store" }),
            await server.Admin.SendAsync("POST", "/api/v1/tokens", new { grants = new[] { Grant.Administrator } }),
        ];

        Assert.All(answers, answer => Assert.Equal((503, true), (answer.Status, answer.Detail.Contains("Upgrade this node"))));
        Assert.Equal("Shop", await server.Admin.ReadAsync("shop", "en", "title"));
    }

    [Theory]
    [InlineData("""{"format": 999, "all else": "differs"}""")]
    [InlineData("""{"format": 1, "createdAt": "2030-01-01", "schemas": {"strings": 999, "accounts": 1}, "sha256": {}}""")]
    [InlineData("""{"format": 1, "createdAt": "2030-01-01", "schemas": {"strings": 1, "accounts": 999}, "sha256": {}}""")]
    public async Task A_backup_from_a_newer_release_is_refused_before_anything_is_created(string manifest)
    {
        using var place = new Place();
        var backup = place.Folder.PathOf("backup.zip");
        ZipFile.CreateFromDirectory(Path.GetDirectoryName(place.Folder.Write("parts/koine-backup.json", manifest)), backup);
        var before = File.ReadAllBytes(backup);

        await Tool.AssertRefusedAsync("A newer release of Koine made", ["restore", backup, .. place.Arguments]);

        Assert.Equal(before, File.ReadAllBytes(backup));
        Assert.False(Directory.Exists(place.Arguments[1]));
    }

    private static async Task OpenWholeAsync(string release, DatabaseKind kind)
    {
        using var place = StoredData.Open(Path.Combine(StoredData.Root, release), kind);
        await AssertWholeAsync(release, place);

        // A released script that was edited, where a new one should have been added, shows here.
        using var fresh = new Place(kind);
        await Tool.SucceedAsync(["token", "create", "--role", "reader", .. fresh.Arguments]);
        var schema = kind == DatabaseKind.Sqlite ? SqliteSchema : PostgreSqlSchema;
        Assert.All((string[])["strings.db", "accounts.db"], file => Assert.Equal(fresh.Run(schema, file), place.Run(schema, file)));
    }

    private static async Task AssertWholeAsync(string release, Place place)
    {
        var expected = JsonNode.Parse(File.ReadAllText(Path.Combine(StoredData.Root, release, "expected.json")));
        await using var server = await TestServer.StartAsync(place);
        var admin = new Caller(server.Url, (string)expected["token"]);
        foreach (var (address, recorded) in expected["answers"].AsObject())
        {
            var answer = (await admin.GetAsync(address)).Succeeded();
            AssertHolds(recorded, recorded is JsonObject ? answer.Json : answer.Body, address);
        }

        var services = server.Server.Services;
        var shop = await services.GetRequiredService<IStringStore>().FindProjectAsync("shop");
        var comment = Assert.Single(await services.GetRequiredService<CommentStore>().ListAsync("shop", "1", default));
        var term = Assert.Single(await services.GetRequiredService<GlossaryStore>().ListAsync(shop, shop.Languages.Get("de"), default));
        Assert.Equal(("ann", "Too formal?", "Korb", "Not Wagen"), (comment.Author, comment.Text, term.Translation, term.Note));
        Assert.Equal("Geschäft 🛒", await admin.ReadAsync("shop", "de", "title"));
        Assert.Equal(401, await new Caller(server.Url, (string)expected["revokedToken"]).StatusAsync("/api/v1/me"));
        Assert.Equal(302, (await server.Stranger().SignInAsync("ann")).Status);

        (await admin.SendAsync("POST", "/api/v1/projects/retired/restore")).Succeeded();
        await admin.ImportAsync("shop", "de", new { added = "Neu" });
        Assert.Equal("Still here", await admin.ReadAsync("retired", "en", "title"));
        Assert.Equal("Neu", await admin.ReadAsync("shop", "de", "added"));
    }

    // A later release may answer with more members, but with none fewer or other.
    private static void AssertHolds(JsonNode? recorded, JsonNode? actual, string place)
    {
        if (recorded is JsonObject members && actual is JsonObject)
        {
            members.ToList().ForEach(member => AssertHolds(member.Value, actual[member.Key], $"{place} {member.Key}"));
        }
        else if (recorded is JsonArray items && actual is JsonArray others && items.Count == others.Count)
        {
            items.Index().ToList().ForEach(item => AssertHolds(item.Item, others[item.Index], $"{place} {item.Index}"));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(recorded, actual), $"{place} was {recorded}, and is {actual}.");
        }
    }
}
