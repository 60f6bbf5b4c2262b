using System.Text.Json;

namespace Koine.Server.Tests;

public sealed class PushPullTests : IAsyncLifetime
{
    private TestServer _server;

    private TemporaryFolder Folder => _server.Place.Folder;

    private Caller Admin => _server.Admin;

    public async ValueTask InitializeAsync()
    {
        _server = await TestServer.StartAsync();
        Folder.Write("koine.json", JsonSerializer.Serialize(new { server = _server.Url, project = "shop" }));
    }

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    [Fact]
    public async Task Work_on_both_sides_survives_a_push_and_a_pull()
    {
        Folder.Write("locales/en.json", """{"a": "A", "b": "B", "c": "C"}""");
        var german = Folder.Write("locales/de.json", "{\n\t// Mind the tabs.\n\t\"c\": \"C1\",\n\t\"a\": \"A1\",\n\t\"b\": \"B1\"\n}\n");
        await Tool.SucceedAsync(Command("push", "locales", "--create"));
        await EditAsync("1", "de", "A by the editor");
        await EditAsync("2", "de", "B by the editor");
        File.WriteAllText(german, File.ReadAllText(german).Replace("B1", "B by the developer").Replace("C1", "C by the developer"));

        var pushed = await Tool.SucceedAsync(Command("push", "locales"));

        Assert.Contains("The server keeps \"B by the editor\" in 'b', and not \"B by the developer\".", pushed.Error);
        Assert.Equal("""{"a":"A by the editor","b":"B by the editor","c":"C by the developer"}""", await BundleAsync("de"));

        var pulled = await Tool.RunAsync(Command("pull", "locales"));

        Assert.Equal(1, pulled.ExitCode);
        Assert.Contains("de.json:5:2: warning: The text of 'b' stays, since it was never pushed", pulled.Error);
        Assert.Equal(
            "{\n\t// Mind the tabs.\n\t\"c\": \"C by the developer\",\n\t\"a\": \"A by the editor\",\n\t\"b\": \"B by the developer\"\n}\n",
            File.ReadAllText(german));

        await Tool.SucceedAsync(Command("pull", "locales", "--overwrite"));
        Assert.Contains("B by the editor", File.ReadAllText(german));
        await Tool.SucceedAsync(Command("pull", "locales", "--check"));
    }

    [Fact]
    public async Task A_project_stays_private_until_a_real_push_says_otherwise()
    {
        Folder.Write("i18n/locale-en.json", """{"a": "A"}""");

        Assert.Contains("--public", (await Tool.SucceedAsync(Command("push", "i18n", "--create"))).Error);
        await Tool.SucceedAsync(Command("push", "i18n", "--public", "--dry-run"));
        Assert.Equal("401", await _server.Stranger().ReadAsync("shop", "en", "a"));

        await Tool.SucceedAsync(Command("push", "i18n", "--public"));
        Assert.Equal("A", await _server.Stranger().ReadAsync("shop", "en", "a"));
    }

    [Fact]
    public async Task An_old_checkout_cannot_undo_a_newer_import()
    {
        Folder.Write("locales/en.json", """{"a": "A"}""");
        Folder.Write("locales/de.json", """{"a": "alt"}""");
        await Tool.SucceedAsync(Command("push", "locales", "--create"));
        await Admin.ImportAsync("shop", "de", new { a = "neu" });
        Folder.Write("locales/en.json", """{"a": "A", "b": "B"}""");

        var refused = await Tool.RunAsync(Command("push", "locales"));

        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("The server has since replaced \"alt\" in 'a' by \"neu\".", refused.Error);
        Assert.Equal("""{"a":"neu"}""", await BundleAsync("de"));

        Assert.Equal(1, (await Tool.RunAsync(Command("pull", "locales", "--check"))).ExitCode);
        await Tool.SucceedAsync(Command("pull", "locales"));
        await Tool.SucceedAsync(Command("push", "locales"));
        Assert.Equal("""{"a":"neu","b":"B"}""", await BundleAsync("de"));
    }

    [Fact]
    public async Task Nothing_is_removed_unless_asked_and_a_dry_run_only_tells()
    {
        var english = Folder.Write("en.json", """{"a": "A", "b": "B"}""");
        await Tool.SucceedAsync(Command("push", "en.json", "--create"));
        Folder.Write("en.json", """{"a": "A"}""");

        await Tool.SucceedAsync(Command("push", "en.json"));
        var trial = await Tool.SucceedAsync(Command("push", "en.json", "--remove-absent", "--dry-run"));
        Assert.Contains("b: \"B\" -> removed", trial.Output);
        Assert.Equal("""{"a":"A","b":"B"}""", await BundleAsync("en"));

        await Tool.SucceedAsync(Command("push", "en.json", "--remove-absent"));
        Folder.Write("en.json", """{"a": "A", "b": "B", "new": "Never pushed"}""");
        await Tool.SucceedAsync(Command("pull", "en.json"));
        Assert.Contains("\"b\"", File.ReadAllText(english));
        await Tool.RunAsync(Command("pull", "en.json", "--remove-absent"));
        Assert.Equal("""{"a": "A", "new": "Never pushed"}""", File.ReadAllText(english));
    }

    [Fact]
    public async Task A_text_is_not_taken_for_old_because_another_namespace_or_context_has_had_it()
    {
        static string Po(string verb) =>
            $"msgctxt \"state\"\nmsgid \"Open\"\nmsgstr \"Offen\"\n\nmsgctxt \"verb\"\nmsgid \"Open\"\nmsgstr \"{verb}\"\n";
        Folder.Write("locales/de/common.json", """{"save": "Speichern"}""");
        Folder.Write("locales/de/admin.json", """{"save": "Sichern"}""");
        Folder.Write("locales/de/app.po", Po("Öffnen"));
        await Tool.SucceedAsync(Command("push", "locales", "--create"));
        var json = Folder.Write("locales/de/admin.json", """{"save": "Speichern"}""");
        var po = Folder.Write("locales/de/app.po", Po("Offen"));

        Assert.Equal(1, (await Tool.RunAsync(Command("pull", "locales"))).ExitCode);
        Assert.Equal(("""{"save": "Speichern"}""", Po("Offen")), (File.ReadAllText(json), File.ReadAllText(po)));

        await Tool.SucceedAsync(Command("push", "locales"));
        Assert.Equal("""{"save":"Speichern"}""", await BundleAsync("de/admin"));
    }

    [Fact]
    public async Task A_key_is_removed_only_if_no_file_has_it()
    {
        Folder.Write("locales/en.json", """{"a": "A", "b": "B", "c": "C"}""");
        Folder.Write("locales/de.json", """{"a": "A1", "b": "B1"}""");
        await Tool.SucceedAsync(Command("push", "locales", "--create"));
        await EditAsync("2", "de", "B by the editor");
        Folder.Write("locales/en.json", """{"a": "A"}""");

        var trial = await Tool.SucceedAsync(Command("push", "locales", "--remove-absent", "--dry-run"));
        await Tool.SucceedAsync(Command("push", "locales", "--remove-absent"));

        Assert.EndsWith("en.json: c: \"C\" -> removed", Assert.Single(trial.Output.Trim().Split('\n')));
        Assert.Equal("""{"a":"A1","b":"B by the editor"}""", await BundleAsync("de"));
    }

    [Fact]
    public async Task RESX_files_go_to_the_namespaces_of_their_types_and_new_languages_come_back()
    {
        static string Resx(string text) => $"""<root><data name="Title"><value>{text}</value></data></root>""";
        Folder.Write("Resources/Views/Home/Index.resx", Resx("Home"));
        Folder.Write("Resources/Views/Home/Index.de.resx", Resx("Start"));
        Folder.Write("Resources/Views/Cart/Index.resx", Resx("Cart"));
        await Admin.CreateProjectAsync("shop");

        await Tool.SucceedAsync(Command("push", "Resources"));
        await Admin.ImportAsync("shop", "fr&namespace=Views.Cart.Index", new { Title = "Panier" });
        await Tool.SucceedAsync(Command("pull", "Resources"));

        Assert.Equal("""{"Title":"Start"}""", await BundleAsync("de/Views.Home.Index"));
        Assert.Equal("""{"Title":"Cart"}""", await BundleAsync("en/Views.Cart.Index"));
        Assert.Contains("<value>Panier</value>", File.ReadAllText(Folder.PathOf("Resources/Views/Cart/Index.fr.resx")));
        Assert.Equal(Resx("Start"), File.ReadAllText(Folder.PathOf("Resources/Views/Home/Index.de.resx")));
        Assert.Equal(4, Directory.GetFiles(Folder.PathOf("Resources"), "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public async Task PO_files_keep_their_lines_and_a_fresh_checkout_gets_them_all()
    {
        const string Russian = """
            msgid ""
            msgstr ""
            "Language: ru\n"
            "Content-Type: text/plain; charset=UTF-8\n"
            "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

            # Checked twice.
            #: cart.py:3
            msgid "file"
            msgid_plural "files"
            msgstr[0] "файл"
            msgstr[1] "файла"
            msgstr[2] "файлов"

            msgctxt "verb"
            msgid "Open"
            msgstr ""

            """;
        var file = Folder.Write("po/ru.po", Russian);
        Folder.Write("po/app.pot", "msgid \"Only in the template\"\nmsgstr \"\"\n");
        var catalogs = new[] { new { path = "po/{language}.po", template = "po/app.pot" } };
        Folder.Write("koine.json", JsonSerializer.Serialize(new { server = _server.Url, project = "shop", catalogs }));
        await Tool.SucceedAsync(Command("push", null, "--create"));
        var id = (string)(await Admin.GetAsync("/api/v1/projects/shop/keys?name=Open")).Json["items"][0]["id"];
        await EditAsync(id, "ru", "Открыть");

        await Tool.SucceedAsync(Command("pull", null));
        await Tool.SucceedAsync(Command("pull", "fresh/{language}.po"));

        Assert.Equal(Russian.Replace("\"Open\"\nmsgstr \"\"", "\"Open\"\nmsgstr \"Открыть\""), File.ReadAllText(file));
        var fresh = File.ReadAllText(Assert.Single(Directory.GetFiles(Folder.PathOf("fresh"))));
        Assert.All(["msgstr[2] \"файлов\"", "Открыть", "Only in the template"], text => Assert.Contains(text, fresh));
    }

    [Fact]
    public async Task What_cannot_work_is_said_before_anything_is_sent()
    {
        Folder.Write("locales/en.json", """{"a": "A"}""");
        Folder.Write("locales/it.json", """{"a": "A"}""");
        Folder.Write("two/web/de.json", "{}");
        Folder.Write("two/app/de.json", "{}");
        Folder.Write("strings.json", """{"a": "Ah"}""");
        Folder.Write("broken/en.json", """{"a": "A"}""");
        Folder.Write("broken/de.json", """{"a": """);
        Folder.Write("mixed/en.json", """{"a": "A"}""");
        Folder.Write("mixed/de.json", """{"a": "\u0000"}""");
        string[] push = ["push", Folder.PathOf("locales/en.json"), "--project", "shop", "--server"];

        await Tool.AssertRefusedAsync("has no project 'shop'. Add --create", Command("push", "locales"));
        await Admin.CreateProjectAsync("shop");
        await Tool.AssertRefusedAsync("lacks the languages it", Command("push", "locales"));
        await Tool.AssertRefusedAsync("would share the default namespace", Command("push", "two"));
        await Tool.AssertRefusedAsync("Nothing tells the file's language", Command("push", "strings.json"));
        await Tool.AssertRefusedAsync("de.json:1:", Command("push", "broken"));
        await Tool.AssertRefusedAsync("U+0000", Command("push", "mixed"));
        await Tool.AssertRefusedAsync("does not accept the token", [.. push, _server.Url, "--token", "koine_wrong"]);
        var reader = await _server.WithTokenAsync(new Grant(Role.Reader));
        await Tool.AssertRefusedAsync("which you lack", [.. push, _server.Url, "--token", reader.Token]);
        await Tool.AssertRefusedAsync("Check the address", [.. push, _server.Url + "/elsewhere", "--token", Admin.Token]);
        await Tool.AssertRefusedAsync("is not a server's address", [.. push, "koine.example.org"]);

        Assert.Equal("{}", await BundleAsync("en"));
    }

    private string[] Command(string name, string? path, params string[] more) =>
    [
        name, .. path is null ? [] : new[] { Folder.PathOf(path) },
        "--config", Folder.PathOf("koine.json"), "--token", Admin.Token, .. more,
    ];

    private async Task<string> BundleAsync(string name) =>
        (await Admin.GetAsync($"/bundles/shop/{name}.json")).Succeeded().Json.ToJsonString();

    private async Task EditAsync(string id, string language, string text) =>
        (await Admin.SendAsync("PUT", $"/api/v1/projects/shop/keys/{id}/translations/{language}", new { text })).Succeeded();
}
