namespace Koine.Cli.Tests;

public class MergeKeyedTests : Workspace
{
    private const string German = "{\n\t\"z\": \"Zett\",\n\t\"menu\": {\n\t\t\"open\": \"Öffnen\",\n\t\t\"old\": \"Alt\"\n\t}\n}\n";
    private const string English = """{ "menu": { "open": "Open", "close": "Close" }, "z": "Zed" }""";

    [Fact]
    public void JSON_gains_new_keys_in_place_and_keeps_unused_ones()
    {
        Write("de.json", German);
        Write("en.json", English);

        Has("2 kept, 1 new, 1 unused", Succeed("merge . --template en.json").Error);

        Assert.Equal(German.Replace("\t\t\"old\"", "\t\t\"close\": \"\",\n\t\t\"old\""), Read("de.json"));
        Assert.Equal(English, Read("en.json"));
    }

    [Fact]
    public void Removing_keys_is_asked_for_and_prints_what_went()
    {
        Write("de.json", German);
        Write("en.json", English);

        Has("removed 'menu.old', which was \"Alt\"", Succeed("merge de.json -t en.json --remove-unused --new-text marked").Error);

        Assert.Equal(German.Replace("\"old\": \"Alt\"", "\"close\": \"[MISSING] Close\""), Read("de.json"));
    }

    [Fact]
    public void An_empty_template_removes_nothing()
    {
        Write("de.json", German);
        Write("en.json", "{}");

        AssertRefused("merge de.json -t en.json --remove-unused", "would delete every translation");
    }

    [Fact]
    public void A_new_i18next_plural_gets_the_keys_of_the_language()
    {
        Write("ru.json", "{}");
        Write("en.json", """{ "day_one": "{{count}} day", "day_other": "{{count}} days" }""");

        Succeed("merge ru.json -t en.json");

        Assert.Equal(["day_one", "day_few", "day_many", "day_other"], JsonOf("ru.json").Select(pair => pair.Key));
    }

    [Fact]
    public void A_key_that_became_a_group_is_an_error_and_not_an_overwrite()
    {
        Write("de.json", """{ "menu": "Menü" }""");
        Write("en.json", English);

        AssertRefused("merge de.json -t en.json", "clash");
    }

    [Fact]
    public void RESX_starts_new_keys_with_the_source_text_and_keeps_binary_entries()
    {
        const string Icon = "  <data name=\"Icon\" type=\"System.Byte[], mscorlib\"><value>AQID</value></data>\n";
        Write("App.resx", Resx(("Open", "Open"), ("Close", "Close")));
        Write("App.de.resx", Resx(("Open", "Öffnen"), ("Old", "Alt")).Replace("</root>", Icon + "</root>"));

        Succeed("merge App.de.resx -t App.resx --remove-unused");

        Assert.Equal(["Öffnen", "Close"], Formats.CatalogFile.Read("App.de.resx").Entries.Select(entry => entry.Translation));
        Has(Icon, Read("App.de.resx"));
    }

    [Fact]
    public void A_PO_made_from_JSON_goes_fuzzy_where_the_source_of_a_key_changed()
    {
        Write("de.json", """{ "menu": { "open": "Öffnen" }, "z": "Zett" }""");
        Write("en.json", English);
        Succeed("convert de.json de.po --source en.json");
        Write("en.json", English.Replace("Open", "Open a project"));

        Has("2 kept, 1 in draft", Succeed("merge de.po -t en.json").Error);

        Has("msgid \"Open a project\"\nmsgstr \"Öffnen\"", Read("de.po"));
    }

    [Fact]
    public void A_table_gains_a_row_and_keeps_every_column()
    {
        Write("texts.csv", "key,en,de,fr\nopen,Open,Öffnen,Ouvrir\nold,Old,Alt,Vieux\n");
        Write("en.json", """{ "open": "Open it", "older": "Older" }""");

        Has("was \"Open\" and is now \"Open it\"", Succeed("merge texts.csv -t en.json").Error);

        Assert.Equal("key,en,de,fr\nopen,Open it,Öffnen,Ouvrir\nolder,Older,,\nold,Old,Alt,Vieux\n", Read("texts.csv"));
        Succeed("merge texts.csv -t en.json --check");
    }

    [Theory]
    [InlineData("json/i18next-ntfy", "en.json")]
    [InlineData("json/vue-i18n-uptime-kuma", "en.json")]
    [InlineData("resx/humanizer", "Resources.resx")]
    public void Real_projects_keep_every_text_and_are_up_to_date_afterwards(string project, string template)
    {
        CopyFromCorpus(project, "app");
        var before = Directory.GetFiles("app").ToDictionary(path => path, path => Formats.CatalogFile.Read(path));

        Assert.Equal(1, Koine($"merge app -t app/{template} --check").ExitCode);
        Succeed($"merge app -t app/{template}");

        Succeed($"merge app -t app/{template} --check");
        foreach (var (path, old) in before)
        {
            var merged = Formats.CatalogFile.Read(path);
            Assert.DoesNotContain(old.Entries, entry => merged.Find(entry.Key)?.HasSameContent(entry) != true);
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("de:\n")]
    public void An_empty_Rails_file_gets_its_keys_under_its_language(string file)
    {
        Write("en.yml", "en:\n  hello: Hello\n");
        Write("de.yml", file);

        Succeed("merge de.yml -t en.yml --new-text source");

        Assert.Equal("de:\n  hello: Hello\n", Read("de.yml"));
    }
}
