using System.Text;

namespace Koine.Strings.Tests;

public abstract class BundleTests(SharedStores stores, DatabaseKind kind) : StoreTests(stores, kind)
{
    private const string Files = """{"n_one": "{{count}} file", "n_other": "{{count}} files"}""";

    [Fact]
    public async Task Each_message_falls_back_by_itself()
    {
        var fallbacks = new Dictionary<string, IReadOnlyList<string>> { ["ru"] = ["de"] };
        var project = await NewProjectAsync(settings => settings with { Fallbacks = fallbacks });
        await project.ImportAsync("en", """{"a": "One", "list": ["Two", "Three"], "size": 1}""");
        await project.ImportAsync("de", """{"a": "Eins", "list": ["Zwei"]}""");
        await project.ImportAsync("de-AT", """{"a": "Oans", "size": 2}""");

        Assert.Equal("""{"a":"Oans","list":["Zwei","Three"],"size":2}""", await JsonAsync(project, "de_at.UTF-8"));
        Assert.Equal("""{"a":"Eins","list":["Zwei","Three"],"size":1}""", await JsonAsync(project, "ru"));
        Assert.Equal("""{"a":"Eins","list.0":"Zwei","list.1":"Three","size":1}""", await JsonAsync(project, "de-CH", BundleFormat.Flat));
        Assert.Equal(English, (await BundleAsync(project, "ja")).Language);
        Assert.Null(await BundleAsync(project, "de", "absent"));
    }

    [Fact]
    public async Task An_empty_imported_string_is_missing_unless_the_project_keeps_it_but_a_written_one_is_text()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One", "b": "Two", "c": ""}""");
        await project.ImportAsync("de", """{"a": ""}""");
        await project.SetAsync("b", German, "");
        Assert.Equal("""{"a":"One","b":"","c":""}""", await JsonAsync(project, "de"));

        await Store.SaveProjectAsync(project.Name, project.Settings with { KeepEmpty = true }, "admin");

        Assert.Equal("""{"a":"","b":"","c":""}""", await JsonAsync(project, "de"));
    }

    [Theory]
    [InlineData("""{"n_one": "{{count}} файл", "n_few": "{{count}} файла"}""")]
    [InlineData("""{"n_one": "{{count}} файл", "n_few": "", "n_many": "", "n_other": ""}""")]
    [InlineData("""{"n_one": "один файл"}""")]
    public async Task A_plural_with_a_gap_falls_back_whole_and_has_every_form_the_client_asks_for(string russian)
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", Files);
        await project.ImportAsync("ru", russian);

        Assert.Equal(
            """{"n_one":"{{count}} file","n_few":"{{count}} files","n_many":"{{count}} files","n_other":"{{count}} files"}""",
            await JsonAsync(project, "ru"));
        Assert.Equal(English, (await BundleAsync(project, "ru")).Find("n").Language);
    }

    [Fact]
    public async Task A_translated_plural_takes_no_form_from_its_fallback()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"n_zero": "no files", "n_one": "{{count}} file", "n_other": "{{count}} files"}""");
        await project.ImportAsync("de", """{"n_other": "{{count}} Dateien"}""");

        Assert.Equal("""{"n_one":"{{count}} Dateien","n_other":"{{count}} Dateien"}""", await JsonAsync(project, "de"));
    }

    [Fact]
    public async Task A_stray_form_that_was_imported_before_its_plural_does_not_mix_into_it()
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("de", """{"n_one": "eine Datei"}""");
        await project.ImportAsync("en", Files);

        Assert.Equal("""{"n_one":"{{count}} file","n_other":"{{count}} files"}""", await JsonAsync(project, "de"));
    }

    [Theory]
    [InlineData(false, """{"draft":"en","machine":"de","translated":"de","approved":"de"}""")]
    [InlineData(true, """{"draft":"en","machine":"en","translated":"en","approved":"de"}""")]
    public async Task States_decide_what_is_published(bool approvedOnly, string expected)
    {
        var project = await NewProjectAsync(settings => settings with { ApprovedOnly = approvedOnly });
        await project.ImportAsync("en", """{"draft": "en", "machine": "en", "translated": "en", "approved": "en"}""");
        foreach (var state in Enum.GetValues<TranslationState>().Skip(1))
        {
            await project.SetAsync(state.ToString().ToLowerInvariant(), German, "de", state);
        }

        Assert.Equal(expected, await JsonAsync(project, "de"));
    }

    [Theory]
    [InlineData("""{"a": "Text"}""", """{"a": {"b": "Below"}}""")]
    [InlineData("""{"a": {"b": "Below"}}""", """{"a": "Text"}""")]
    public async Task A_key_that_is_also_a_group_loses_no_text(string first, string second)
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", first);
        await project.ImportAsync("en", second);

        Assert.Equal("""{"a":"Text","a.b":"Below"}""", await JsonAsync(project, "en"));
    }

    [Fact]
    public async Task A_project_inherits_language_by_language_and_follows_its_ancestor()
    {
        var shared = await NewProjectAsync(settings => settings with { Languages = ["en", "de"] });
        var app = await NewProjectAsync(settings => settings with { Languages = ["en", "de-AT"], Inherits = shared.Name });
        await shared.ImportAsync("en", """{"ok": "OK", "cart": "Cart", "help": "Help"}""");
        await shared.ImportAsync("de", """{"ok": "Gut", "cart": "Wagen"}""");
        await app.ImportAsync("en", """{"cart": "Basket", "own": "Own"}""");
        await app.ImportAsync("de-AT", """{"ok": "Passt"}""");
        Assert.Equal("""{"cart":"Basket","own":"Own","ok":"OK","help":"Help"}""", await JsonAsync(app, "en"));

        await shared.SetAsync("help", German, "Hilfe");

        Assert.Equal("""{"own":"Own","ok":"Passt","cart":"Wagen","help":"Hilfe"}""", await JsonAsync(app, "de-AT"));
    }

    [Theory]
    [InlineData("de", "a", "de,de-AT")]
    [InlineData("de", "b", "de")]
    [InlineData("en", "a", "en,ru")]
    [InlineData("ru", "a", "ru")]
    public async Task An_edit_rebuilds_only_the_bundles_that_show_it(string language, string key, string rebuilt)
    {
        var project = await NewProjectAsync();
        await project.ImportAsync("en", """{"a": "One", "b": "Two"}""");
        await project.ImportAsync("de", """{"a": "Eins", "b": "Zwei"}""");
        await project.ImportAsync("de-AT", """{"b": "Zwoa"}""");
        await project.ImportAsync("en", """{"c": "Three"}""", new() { Namespace = "other" });
        async Task<Bundle[]> AllAsync() => await Task.WhenAll(
            from name in (string[])["", "other"] from tag in project.Settings.Languages select BundleAsync(project, tag, name));
        var before = await AllAsync();

        await project.SetAsync(key, Language.Parse(language), "Changed");

        Assert.Equal(rebuilt, string.Join(',', (await AllAsync()).Except(before).Select(bundle => bundle.Language + bundle.Namespace)));
    }

    [Fact]
    public async Task A_release_never_changes_and_can_be_made_current_again()
    {
        var shared = await NewProjectAsync();
        var app = await NewProjectAsync(settings => settings with { Inherits = shared.Name });
        await shared.ImportAsync("en", """{"ok": "OK", "size": 1}""");
        await app.ImportAsync("en", Files);
        await app.ImportAsync("ru", "msgctxt \"verb\"\nmsgid \"Open\"\nmsgstr \"Открыть\"\n", format: "po");
        var released = await JsonAsync(app, "ru");
        await app.CreateReleaseAsync("First", "developer");

        await shared.SetAsync("ok", English, "Fine");
        await app.EditAsync(new() { Id = (await app.KeyAsync("n")).Id, Delete = true });
        await app.CreateReleaseAsync(null, "developer");
        await app.SetCurrentReleaseAsync(1, "developer");

        Assert.Equal(released, Encoding.UTF8.GetString((await Cache.GetReleaseAsync(app.Name, 1)).GetBundle("ru").ToJson()));
        Assert.Equal("Fine", (await Cache.GetReleaseAsync(app.Name, 2)).GetBundle("ru").Find("ok").Text.Text);
        Assert.Equal(1, (await Cache.GetAsync(app.Name)).CurrentRelease);
        Assert.Equal([(2, null), (1, "First")], (await app.ListReleasesAsync()).Select(release => (release.Number, release.Note)));
        Assert.Null(await Cache.GetReleaseAsync(app.Name, 3));
        await RefusedAsync(StringStoreError.NotFound, () => app.SetCurrentReleaseAsync(3, "developer"));
    }

    [Fact]
    public async Task A_new_project_of_an_old_name_does_not_reuse_its_release_numbers()
    {
        var project = await NewProjectAsync();
        await project.CreateReleaseAsync(null, "developer");
        await Store.DeleteProjectAsync(project.Name, "admin");

        var namesake = await Store.SaveProjectAsync(project.Name, project.Settings, "admin");

        Assert.Equal(2, (await namesake.CreateReleaseAsync(null, "developer")).Number);
        Assert.Null(await Cache.GetReleaseAsync(project.Name, 1));
    }

    public sealed class OnSqlite(SharedStores stores) : BundleTests(stores, DatabaseKind.Sqlite);

    public sealed class OnPostgreSql(SharedStores stores) : BundleTests(stores, DatabaseKind.PostgreSql);
}
