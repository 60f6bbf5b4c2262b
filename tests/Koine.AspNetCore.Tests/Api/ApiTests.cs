using Microsoft.Data.Sqlite;
using static Koine.AspNetCore.Tests.Api.ApiSite;

namespace Koine.AspNetCore.Tests.Api;

public class ApiTests
{
    [Fact]
    public async Task A_project_is_created_changed_in_part_deleted_and_restored()
    {
        const string Blog = "/api/v1/projects/blog";
        await using var site = await StartAsync();

        const string Settings = """{"defaultLanguage": "de", "languages": ["en", "de"], "inherits": "shop"}""";
        var created = (await site.SendAsync($"PUT {Blog}", Settings)).Expect(201);
        var changed = (await site.SendAsync($"PUT {Blog}", """{"public": true}""", Everything, $"If-Match: {created.ETag}")).Expect(200);
        (await site.SendAsync($"PUT {Blog}", """{"public": false}""", Everything, $"If-Match: {created.ETag}")).Expect(412);
        (await site.SendAsync($"PUT {Blog}", created.Body, Everything, "If-None-Match: *")).Expect(412);
        (await site.SendAsync($"DELETE {Blog}")).Expect(204);
        (await site.SendAsync($"GET {Blog}")).Expect(404);
        (await site.SendAsync($"PUT {Blog}", created.Body, Everything, "If-Match: *")).Expect(412);

        Assert.Equal(
            ("de", "en", "shop", "true"),
            (changed["defaultLanguage"], changed["languages.1"], changed["inherits"], changed["public"]));
        Assert.Equal(changed.Body, (await site.SendAsync($"POST {Blog}/restore")).Expect(200).Body);
        Assert.Null((await site.SendAsync($"PUT {Blog}", """{"inherits": null}""")).Expect(200)["inherits"]);
        Assert.Equal("blog", (await site.SendAsync("GET /api/v1/projects?limit=1"))["next"]);
        Assert.Equal("shop", (await site.SendAsync("GET /api/v1/projects?limit=1&after=blog"))["items.0.name"]);
    }

    [Fact]
    public async Task A_key_is_created_found_changed_deleted_and_brought_back()
    {
        await using var site = await StartAsync();

        var created = (await site.SendAsync($"POST {Shop}/keys", """
            {"name": "LOGIN_PAGE.USER_NAME", "description": "A label", "tags": ["login"], "maxLength": 20,
             "translations": {"en": "User name", "pt_br": {"text": "Usuário", "state": "draft"}}}
            """)).Expect(201);
        var key = created.Headers["Location"];
        var patch = """{"name": "LOGIN_PAGE.USER", "description": null, "translations": {"en": "User", "de": "Benutzer"}}""";
        var changed = (await site.SendAsync($"PATCH {key}", patch, Everything, $"If-Match: W/{created.ETag}")).Expect(200);
        var stale = (await site.SendAsync($"DELETE {key}", null, Everything, $"If-Match: {created.ETag}")).Expect(412);

        Assert.Equal((null, "20", "true"), (changed["description"], changed["maxLength"], changed["translations.pt-BR.outdated"]));
        Assert.Equal("User", stale["current.translations.en.text"]);
        Assert.Equal(
            created["id"],
            (await site.SendAsync($"GET {Shop}/keys?search=USUÁRIO&state=draft&outdated=true&tag=login"))["items.0.id"]);
        Assert.Equal("1", (await site.SendAsync($"GET {Shop}/progress"))["pt-BR.draft"]);

        (await site.SendAsync($"DELETE {key}")).Expect(204);
        (await site.SendAsync($"GET {key}")).Expect(404);
        var history = await site.SendAsync($"GET {Shop}/history?key={created["id"]}");
        (await site.SendAsync($"POST {Shop}/history/{history["items.0.id"]}/revert")).Expect(200);

        Assert.Equal(("keyDeleted", "tester"), (history["items.0.kind"], history["items.0.actor"]));
        Assert.Equal("""{"LOGIN_PAGE":{"USER":"Benutzer"}}""", (await site.GetAsync("/bundles/shop/de.json")).Body);
    }

    [Fact]
    public async Task A_stale_edit_of_a_text_gets_both_versions_and_other_languages_are_no_conflict()
    {
        const string Text = $"{Shop}/keys/1/translations";
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"n_one": "{{count}} file", "n_other": "{{count}} files"}""");
        var seen = $"If-Match: {(await site.SendAsync($"GET {Text}/de")).ETag}";

        (await site.SendAsync($"PUT {Text}/ru", """{"plurals": {"other": "файлы"}}""", Everything, seen)).Expect(200);
        (await site.SendAsync($"PUT {Text}/de", """{"plurals": {"one": "Datei", "other": "Dateien"}}""", Everything, seen)).Expect(200);
        var conflict = (await site.SendAsync($"PUT {Text}/de", """{"plurals": {"other": "Akten"}}""", Everything, seen)).Expect(412);
        var approved = (await site.SendAsync($"PUT {Text}/de", """{"state": "approved"}""")).Expect(200);

        Assert.Equal(("Dateien", "Akten"), (conflict["current.plurals.other"], conflict["yours.plurals.other"]));
        Assert.Equal(("Datei", "approved"), (approved["plurals.one"], approved["state"]));
        (await site.SendAsync($"DELETE {Text}/de", null, Everything, "If-Match: nonsense")).Expect(412);
        (await site.SendAsync($"DELETE {Text}/de")).Expect(204);
        Assert.Equal("missing", (await site.SendAsync($"GET {Text}/de"))["state"]);
    }

    [Fact]
    public async Task A_batch_is_saved_whole_or_not_at_all()
    {
        const string Edits = """{"name": "c", "translations": {"en": "Three"}}, {"id": "1", "delete": true}""";
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"a": "One", "b": "Two"}""");

        (await site.SendAsync($"POST {Shop}/keys/batch", $$"""{"edits": [{{Edits}}, {"id": "2", "name": "c"}]}""")).Expect(409);
        Assert.Equal("""{"a":"One","b":"Two"}""", (await site.GetAsync("/bundles/shop/en.json")).Body);
        (await site.SendAsync($"POST {Shop}/keys/batch", $$"""{"edits": [{{Edits}}]}""")).Expect(200);

        Assert.Equal("""{"b":"Two","c":"Three"}""", (await site.GetAsync("/bundles/shop/en.json")).Body);
    }

    [Fact]
    public async Task An_import_is_previewed_refused_applied_exported_and_undone()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en&format=json", """{"a": "One", "b": "Two"}""");
        await site.ImportAsync("fileName=locales/de.json", """{"b": "Alt"}""");
        const string File = "Key;en;de\r\na;One;Eins\r\nb;Two;Zwei\r\n";

        var preview = await site.ImportAsync("format=csv&language=de&dryRun=true", File);
        var refusal = (await site.SendAsync($"POST {Shop}/import?format=csv&onConflict=fail", File)).Expect(409);
        var applied = await site.ImportAsync("format=csv", File);
        var export = (await site.SendAsync($"GET {Shop}/export?language=de&format=po")).Expect(200);
        (await site.SendAsync($"POST {Shop}/history/{applied["batch"]}/revert?batch=true")).Expect(200);

        Assert.Equal(("false", "1", "Alt"), (preview["applied"], preview["added"], preview["differences.0.stored.text"]));
        Assert.Equal("conflict", refusal["report.differences.0.outcome"]);
        Assert.Contains("msgid \"Two\"\nmsgstr \"Zwei\"", export.Body);
        Assert.Contains("shop.de.po", export.Headers["Content-Disposition"]);
        Assert.Equal("""{"a":"One","b":"Alt"}""", (await site.GetAsync("/bundles/shop/de.json")).Body);
    }

    [Fact]
    public async Task Bad_input_is_told_its_place_and_remedy_and_changes_nothing()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"a": "One"}""");
        var history = (await site.SendAsync($"GET {Shop}/history")).Body;
        const string French = "msgid \"\"\nmsgstr \"Language: fr\\n\"\n\nmsgid \"a\"\nmsgstr \"Un\"\n";
        (string Request, string? Body, int Status, string Detail)[] cases =
        [
            ("POST /import?language=de&format=json", "{\n\"a\": \"Eins\" \"b\"}", 400, "Line 2, column"),
            ("POST /import?language=de&dry_run=true", """{"a": "x"}""", 400, "no parameter 'dry_run'"),
            ("POST /import?language=de&dryRun=maybe", """{"a": "x"}""", 400, "true or false"),
            ("POST /import?language=de&language=ru", """{"a": "x"}""", 400, "more than once"),
            ("POST /import?language=fr", """{"a": "x"}""", 400, "(en, de, ru, pt-BR)"),
            ("POST /import?format=json", """{"a": "x"}""", 400, "which language"),
            ("POST /import?language=de&format=doc", "x", 400, "Use one of: po"),
            ("POST /import?language=de&format=po", French, 400, "says that it is in fr"),
            ("POST /import?language=pt-BR&format=po", French.Replace("Language: fr", "Language: pt_PT"), 400, "says that it is in pt-PT"),
            ("POST /import?language=de&format=yaml", "fr:\n  a: Bonjour\n", 400, "says that it is in fr"),
            ("POST /import?language=de&format=json&encoding=nonsense", """{"a": "x"}""", 400, "nonsense"),
            ("POST /import?language=en&format=json&removeAbsent=true", "", 400, "no body"),
            ("POST /import?language=de", """{"b": "x", "a": "\u0000"}""", 400, "U+0000"),
            ("POST /import?language=de&namespace=a/b", """{"a": "x"}""", 400, "cannot name a namespace"),
            ("POST /import?language=de", new string(' ', 100_001), 413, "100000 bytes"),
            ("GET /export?namespace=absent", null, 404, "Check its spelling"),
            ("GET /export?language=de,ru&format=po", null, 400, "holds one language"),
            ("GET /keys?limit=5000", null, 400, "from 1 to 1000"),
            ("GET /keys?state=done", null, 400, "missing, draft"),
            ("GET /keys/a", null, 404, "keys?name="),
            ("POST /keys", "{\"name\": ", 400, "not valid JSON"),
            ("POST /keys", """{"nmae": "b"}""", 400, "$.nmae"),
            ("POST /keys", """{"name": "b", "maxLength": []}""", 400, "$.maxLength"),
            ("POST /keys", """{"name": "b", "tags": [null]}""", 400, "cannot be a tag"),
            ("POST /keys", """{"name": "\ud83d"}""", 400, "$.name"),
            ("POST /keys", """{"name": "b", "translations": {"de": {"txet": "x"}}}""", 400, "$.translations.de"),
            ("POST /keys", """{"name": "b", "translations": {"de": "x", "de": "y"}}""", 400, "twice"),
            ("POST /keys", "{}", 400, "name of a key"),
            ("POST /keys", """{"name": "a"}""", 409, "has the key 'a' already"),
            ("POST /keys/batch", """{"edits": [null]}""", 400, "1 to 1000"),
            ("PUT /keys/1/translations/en", "{}", 400, "Send 'text'"),
            ("PUT /keys/1/translations/en", """{"text": "MT", "state": "machine"}""", 409, "A person wrote"),
            ("PUT /keys/1/translations/de", """{"plurals": {"some": "x"}}""", 400, "no plural form"),
            ("PUT ", """{"languages": ["en", null]}""", 400, "not a language tag"),
            ("PUT ", """{"fallbacks": {"de": ["fr"]}}""", 400, "'fr' is not one"),
            ("PUT /releases/current", """{"number": 1}""", 404, "no release 1"),
            ("POST /history/99/revert", null, 404, "no change"),
        ];

        foreach (var (request, body, status, detail) in cases)
        {
            Assert.Contains(detail, (await site.SendAsync(request.Replace(" ", $" {Shop}"), body)).Expect(status)["detail"]);
        }

        Assert.Equal(history, (await site.SendAsync($"GET {Shop}/history")).Body);
    }

    [Fact]
    public async Task A_failed_database_gives_a_503_that_hides_its_cause_while_bundles_are_served()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"a": "One"}""");
        await site.GetAsync("/bundles/shop/en.json");
        await using var connection = new SqliteConnection(site.ConnectionString);
        await connection.OpenAsync();
        await using var command = new SqliteCommand("ALTER TABLE koine_projects RENAME TO elsewhere", connection);
        await command.ExecuteNonQueryAsync();

        Assert.DoesNotContain("koine_projects", (await site.SendAsync($"GET {Shop}/keys")).Expect(503).Body);
        Assert.Equal("""{"a":"One"}""", (await site.GetAsync("/bundles/shop/de.json")).Body);
    }

    [Fact]
    public async Task A_full_disk_gives_a_507_and_saves_nothing()
    {
        await using var site = await StartAsync(disk: new SmallDisk());
        await site.ImportAsync("language=en", """{"a": "One"}""");
        var key = (await site.SendAsync($"GET {Shop}/keys")).Body;
        var file = $"{{{string.Join(',', Enumerable.Range(0, 7_000).Select(number => $"\"k{number}\":\"x\""))}}}";

        var refusal = (await site.SendAsync($"POST {Shop}/import?language=en&format=json", file)).Expect(507);

        Assert.Contains("disk is full", refusal["detail"]);
        Assert.Equal(key, (await site.SendAsync($"GET {Shop}/keys")).Body);
    }

    [Fact]
    public async Task OpenApi_describes_every_operation_with_its_parameters_and_bodies()
    {
        await using var site = await StartAsync();

        var document = (await site.GetAsync("/openapi/v1.json")).Expect(200);

        var paths = document.Json["paths"].AsObject();
        var described =
            paths.SelectMany(path => path.Value.AsObject().Select(operation => $"{operation.Key.ToUpperInvariant()} {path.Key}"));
        Assert.Equal(AccessTests.Operations(site).Order(), described.Order());
        Assert.Contains("\"dryRun\"", paths["/api/v1/projects/{project}/import"]["post"]["parameters"].ToJsonString());
        Assert.Contains("defaultLanguage", paths["/api/v1/projects/{project}"]["put"]["requestBody"].ToJsonString());
        Assert.Equal("bearer", document["components.securitySchemes.KoineToken.scheme"]);
        Assert.Contains("\"approved\"", document["components.schemas"]);
        var (_, diagnostic) = Microsoft.OpenApi.OpenApiDocument.Parse(document.Body, "json");
        Assert.Empty(diagnostic.Errors);
        foreach (var reference in document.Body.Split("\"$ref\": \"#/").Skip(1).Select(rest => rest[..rest.IndexOf('"')]))
        {
            Assert.NotNull(document[reference.Replace('/', '.')]);
        }
    }
}
