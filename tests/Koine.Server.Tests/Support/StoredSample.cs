using System.Text.Json;
using System.Text.RegularExpressions;
using Koine.Strings;
using Koine.Strings.Notes;
using Npgsql;

namespace Koine.Server.Tests;

/// <summary>Writes a release's fixtures: something of everything that a server stores. The translations are model-written.</summary>
internal static class StoredSample
{
    private const string Shop = "/api/v1/projects/shop";

    private const string RussianPo = """
        # A comment on the file.
        msgid ""
        msgstr ""
        "Language: ru\n"
        "Content-Type: text/plain; charset=UTF-8\n"
        "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

        # A translator's comment.
        #. A note.
        #: mail.c:7
        #, c-format
        msgid "%d file"
        msgid_plural "%d files"
        msgstr[0] "%d файл"
        msgstr[1] "%d файла"
        msgstr[2] "%d файлов"

        #, fuzzy
        msgctxt "month"
        msgid "May"
        msgstr "Май"
        """;

    private static readonly string[] Addresses =
    [
        "/api/v1/projects", "/api/v1/users", $"{Shop}/keys", $"{Shop}/keys?search=GESCH%C3%84FT", $"{Shop}/keys?name=cart.title",
        $"{Shop}/keys?tag=checkout", $"{Shop}/history?limit=1000", $"{Shop}/releases", $"{Shop}/progress",
        $"{Shop}/export?language=ru&format=po&namespace=mail", "/bundles/shop/en.json", "/bundles/shop/de-AT.json",
        "/bundles/shop/ru/mail.json", "/bundles/shop/releases/1/de.json", "/bundles/shop/releases/2/ru/mail.json",
        "/bundles/shop/releases/current/de.json",
    ];

    public static async Task WriteAsync(string folder)
    {
        using var sqlite = new Place();
        using var postgres = new Place(DatabaseKind.PostgreSql);
        var backup = Path.Combine(Directory.CreateDirectory(folder).FullName, "backup.zip");
        await using (var server = await TestServer.StartAsync(sqlite))
        {
            await FillProjectsAsync(server.Admin);
            await FillNotesAsync(server.Server.Services);
            await server.WithSessionAsync("ann", Grant.Administrator);
            var revoked = await server.WithTokenAsync(Grant.Administrator);
            (await server.Admin.SendAsync("DELETE", $"/api/v1/tokens/{revoked.Token.Split('_')[1]}")).Succeeded();
            await server.InviteAsync("ben", new Grant(Role.Translator, "shop", "de"));
            var answers = new JsonObject();
            foreach (var address in Addresses)
            {
                var answer = (await server.Admin.GetAsync(address)).Succeeded();
                answers[address] = answer.Body.StartsWith('{') ? answer.Json : answer.Body;
            }

            var expected = new { token = server.Admin.Token, revokedToken = revoked.Token, answers };
            File.WriteAllText(Path.Combine(folder, "expected.json"), JsonSerializer.Serialize(expected, Recording.Json) + "\n");
        }

        await Tool.SucceedAsync(["backup", backup, .. sqlite.Arguments]);
        await Tool.SucceedAsync(["restore", backup, .. postgres.Arguments]);
        File.WriteAllText(Path.Combine(folder, "postgresql.sql"), await DumpAsync(new(postgres.Arguments[1])));
        foreach (var file in (string[])["strings.db", "accounts.db"])
        {
            Assert.Equal("0", sqlite.Run("PRAGMA wal_checkpoint(TRUNCATE)", file));
            File.Copy(Path.Combine(sqlite.Arguments[1], file), Path.Combine(folder, file));
        }
    }

    private static async Task FillProjectsAsync(Caller admin)
    {
        async Task<Answer> SendAsync(string method, string address, string body = null) =>
            (await admin.SendAsync(method, address, body)).Succeeded();

        await admin.CreateProjectAsync("shared");
        await admin.ImportAsync("shared", "en", new { cancel = "Cancel" });
        await admin.CreateProjectAsync("retired");
        await admin.ImportAsync("retired", "en", new { title = "Still here" });
        await SendAsync("DELETE", "/api/v1/projects/retired");
        await SendAsync("PUT", Shop, """
            {"languages": ["en", "de", "de-AT", "ru"], "fallbacks": {"ru": ["de"]}, "public": true, "inherits": "shared"}
            """);
        await admin.ImportAsync("shop", "en", """
            {"title": "Shop", "cart": {"title": "Cart", "a.b": "Line\nbreak \\ \t"}, "days": ["Mon", "Tue"], "size": 3,
            "item_one": "{{count}} item", "item_other": "{{count}} items", "gone": "Gone"}
            """);
        await admin.ImportAsync("shop", "de", """
            {"title": "Laden", "cart": {"title": "Korb"}, "days": ["Mo", ""], "item_one": "{{count}} Ding", "item_other": "{{count}} Dinge"}
            """);
        await SendAsync("POST", $"{Shop}/releases", """{"note": "The first"}""");
        await SendAsync("POST", $"{Shop}/import?language=ru&format=po&namespace=mail", RussianPo);
        await SendAsync("PUT", $"{Shop}/keys/1/translations/de", """{"text": "Geschäft 🛒", "state": "approved"}""");
        await SendAsync("PUT", $"{Shop}/keys/1/translations/ru", """{"text": "Магазин", "state": "machine"}""");
        await SendAsync("PUT", $"{Shop}/keys/2/translations/en", """{"text": "Basket"}""");
        await SendAsync("PATCH", $"{Shop}/keys/2", """{"description": "A heading", "tags": ["checkout"], "maxLength": 20}""");
        await SendAsync("DELETE", $"{Shop}/keys/7");
        await SendAsync("POST", $"{Shop}/missing-keys?language=en", """{"unknown": "Reported"}""");
        await SendAsync("POST", $"{Shop}/releases", "{}");
        await SendAsync("PUT", $"{Shop}/releases/current", """{"number": 1}""");
    }

    private static async Task FillNotesAsync(IServiceProvider services)
    {
        var shop = await services.GetRequiredService<IStringStore>().FindProjectAsync("shop");
        var german = shop.Languages.Get("de");
        await services.GetRequiredService<CommentStore>().AddAsync("shop", "1", german, "Too formal?", "ann", default);
        await services.GetRequiredService<GlossaryStore>().SaveAsync(shop, german, new("cart", "Korb", "Not Wagen", false), default);
    }

    private static async Task<string> DumpAsync(NpgsqlConnectionStringBuilder database)
    {
        var dump = await ExternalProgram.RunAsync(
            "pg_dump",
            ["--column-inserts", "--no-owner", "-h", database.Host, "-p", $"{database.Port}", "-U", database.Username, database.Database],
            environment: new Dictionary<string, string> { ["PGPASSWORD"] = database.Password });
        Assert.True(dump.ExitCode == 0, dump.Error);

        // Without psql's own commands, the dump is plain SQL.
        return Regex.Replace(dump.Output, @"^\\(un)?restrict .*\n", "", RegexOptions.Multiline);
    }
}
