using System.Text.Json.Nodes;

namespace Koine.Formats.Tests.Json;

public class ScriptTests
{
    private const string German = """
        msgid ""
        msgstr "Language: de_AT\nPlural-Forms: nplurals=2; plural=(n != 1);\n"
        msgid "More&hellip; &amp;" msgstr "</script>'\"\\"
        msgid "May" msgstr "Darf"
        msgctxt "month" msgid "May" msgstr "Mai"
        msgid "Bird" msgid_plural "Birds" msgstr[0] "Vogel" msgstr[1] "Vögel"
        msgid "Missing" msgstr ""
        """;

    private const string GermanStrings = """
        {"More… &amp;": "</script>'\"\\", "May": {"$$noContext": "Darf", "month": "Mai"}, "Bird": ["Vogel", "Vögel"]}
        """;

    [Fact]
    public async Task The_angular_script_runs_and_sets_each_language()
    {
        using var folder = new TemporaryFolder();
        var script = folder.PathOf("translations.js");
        CatalogFile.Write(
            [Read("x.po", German), CatalogOf("pt-BR", Entry("May", "Maio"))],
            script,
            new() { Format = CatalogFormats.AngularGettext, AngularModule = "it's" });

        var printed = await RunAsync("node", "-e", """
            const seen = {};
            const run = ([, start]) => start({ setStrings: (language, strings) => seen[language] = strings });
            globalThis.angular = { module: name => (seen.module = name, { run }) };
            require(process.argv[1]);
            console.log(JSON.stringify(seen));
            """, script);

        Assert.Equal(Compact($$$"""{"module": "it's", "de_AT": {{{GermanStrings}}}, "pt_BR": {"May": "Maio"}}"""), Compact(printed));
        Assert.DoesNotContain("</script", File.ReadAllText(script), StringComparison.Ordinal);
        Assert.Equal(["de-AT", "pt-BR"], CatalogFile.ReadAll(script).Select(catalog => catalog.Language.Tag));
    }

    [Fact]
    public void Angular_JSON_is_recognized_and_changed_in_place()
    {
        var json = $$$"""{"de": {{{GermanStrings}}}, "fr": {"May": "Mai"}}""";
        var catalog = Read("strings.json", json, new() { Language = Language.Parse("de") });
        Assert.Equal("one: Vogel, other: Vögel", catalog.Find("Bird").Plurals.ToString());

        catalog.Find("May", "month").Translation = "Wonnemond";

        Assert.Equal(json.Replace("\"month\": \"Mai\"", "\"month\": \"Wonnemond\""), Write(catalog));
    }

    [Theory]
    [InlineData("strings.json", """{"id": {"label": "x"}}""")]
    [InlineData("fr.json", """{"de": {"label": "x"}}""")]
    [InlineData("strings.json", """{"de": {"menu": {"open": "x"}}}""")]
    public void Other_JSON_is_not_taken_for_angular(string name, string json) =>
        Assert.Equal("json", CatalogFormats.Detect(Input(name, json)).Name);

    [Fact]
    public void Forms_follow_angulars_own_way_of_counting()
    {
        var hebrew = Read("x.po", """
            msgid ""
            msgstr "Language: he\nPlural-Forms: nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);\n"
            msgid "a" msgid_plural "b" msgstr[0] "one" msgstr[1] "two" msgstr[2] "other"
            """);

        var output = Render(hebrew, "x.json", new() { Format = CatalogFormats.AngularGettext });

        Assert.Equal("""{"he":{"a":["one","other"]}}""", Compact(TextOf(output)));
        Assert.Contains("Dropped plural forms ('a')", Warnings(output), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_module_exports_what_the_JSON_holds()
    {
        const string Json = """{"a": {"b": "</script>\u2028`${x}`"}, "n": [1, null]}""";
        using var folder = new TemporaryFolder();
        CatalogFile.Write(Read("de.json", Json), folder.PathOf("de.mjs"));

        var printed = await RunAsync(
            "node",
            "-e",
            "import(process.argv[1]).then(m => console.log(JSON.stringify(m.default)))",
            folder.PathOf("de.mjs"));

        Assert.Equal(Compact(Json), Compact(printed));
        Assert.Equal(Compact(Json), Compact(Write(CatalogFile.Read(folder.PathOf("de.mjs")), "x.json")));
    }

    [Fact]
    public void The_code_around_a_module_stays() =>
        Assert.Equal(
            "// not this export default\nexport default {\"a\": \"2\"}; // end",
            Edit(
                "de.js",
                "// not this export default\nexport default {\"a\": \"1\"}; // end",
                catalog => catalog.Entries[0].Translation = "2"));

    [Fact]
    public void An_angular_script_keeps_its_code_until_it_gains_a_language()
    {
        const string Script = "start(c => { c.setStrings('de', {\"a\": \"1\"}); });";
        var german = Read("t.js", Script);
        german.Entries[0].Translation = "2";

        Assert.Equal(Script.Replace('1', '2'), Write(german));
        Assert.Contains("own code", Warnings(CatalogFile.Render([german, CatalogOf("fr")])), StringComparison.Ordinal);
    }

    [Fact]
    public void A_key_that_a_script_would_swallow_is_refused() =>
        Assert.Contains(
            "__proto__",
            ErrorOf(() => Render(CatalogOf("de", Entry("__proto__", "x")), "x.js")).Message,
            StringComparison.Ordinal);

    private static string Compact(string json) => JsonNode.Parse(json).ToJsonString();
}
