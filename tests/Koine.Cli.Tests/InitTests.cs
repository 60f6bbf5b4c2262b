namespace Koine.Cli.Tests;

public class InitTests : Workspace
{
    private const string Days = "msgid \"%d day\"\nmsgid_plural \"%d days\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"";

    [Fact]
    public void A_repository_s_catalogs_are_found_and_other_data_is_not()
    {
        WriteRepository();

        Succeed("init");

        Assert.Equal(
            [
                "texts game/texts.csv ",
                "app locale/{language}/LC_MESSAGES/app.po locale/app.pot",
                "App server/App.{language}.resx server/App.resx",
                "common web/i18n/{language}/common.json web/i18n/en/common.json",
            ],
            JsonOf("koine.json")["catalogs"].AsArray().Select(set => $"{set["name"]} {set["path"]} {set["template"]}"));
        Has("common.json", Succeed("stats").Output);
        Succeed("merge");
        Succeed("compile");
    }

    [Fact]
    public void A_language_is_started_in_every_set_and_spelled_as_each_expects()
    {
        WriteRepository();

        Succeed("init --language pt-PT");

        Has("Language: pt_PT", Read("locale/pt_PT/LC_MESSAGES/app.po"));
        Has("Open", Read("server/App.pt-PT.resx"));
        Assert.Equal("", (string)JsonOf("web/i18n/pt-PT/common.json")["a"]);
    }

    [Theory]
    [InlineData("ja", 1)]
    [InlineData("fr", 2)]
    [InlineData("pl", 3)]
    [InlineData("sl", 4)]
    [InlineData("ar", 6)]
    public async Task A_new_PO_file_has_the_right_forms_and_satisfies_gettext(string language, int forms)
    {
        Write("app.pot", $"""
            #, fuzzy
            msgid ""
            msgstr ""
            "Project-Id-Version: PACKAGE VERSION\n"
            "Content-Type: text/plain; charset=CHARSET\n"
            "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

            {Days}
            """);

        Succeed($"init -l {language} -t app.pot");

        Has($"nplurals={forms};", Read($"{language}.po"));
        Assert.Equal(forms, Read($"{language}.po").Split("msgstr[").Length - 1);
        Write("done.po", Read($"{language}.po").Replace("] \"\"", "] \"%d ü\""));
        Assert.Equal("", (await Gettext("msgfmt --check done.po")).Error);
        Assert.False(File.Exists("koine.json"));
    }

    [Fact]
    public void A_template_is_paired_with_a_catalog_only_if_it_has_its_messages()
    {
        WritePo("po/another.pot", null, "msgid \"Other\"\nmsgstr \"\"");
        WritePo("po/app.pot", null, Days);
        WritePo("po/de.po", "de", Days);

        Has("po/{language}.po (de; template po/app.pot)", Succeed("init").Output);
    }

    [Fact]
    public void Nothing_that_exists_is_overwritten()
    {
        WriteRepository();
        Write("koine.json", """{ /* ours */ "catalogs": [{ "path": "server/App.{language}.resx", "template": "server/App.resx" }] }""");
        var before = Snapshot();

        Has("It does not list game/texts.csv", Succeed("init").Error);
        Has("The file exists", Succeed("init --language de").Error);

        Assert.Equal(before, Snapshot());
    }

    [Theory]
    [InlineData("init --language pl", "No catalog has a template")]
    [InlineData("init pl", "koine init --language pl")]
    [InlineData("init --template x.pot", "Say which language")]
    public void What_is_missing_is_named(string commandLine, string reason) => AssertRefused(commandLine, reason);

    private void WriteRepository()
    {
        WritePo("locale/app.pot", null, Days);
        WritePo("locale/de/LC_MESSAGES/app.po", "de", Days);
        Write("server/App.resx", Resx(("Open", "Open")));
        Write("server/App.de.resx", Resx(("Open", "Öffnen")));
        Write("web/i18n/en/common.json", """{ "a": "One" }""");
        Write("web/i18n/de/common.json", """{ "a": "Eins" }""");
        Write("game/texts.csv", "key,en,de\na,One,Eins\n");
        Write("web/package.json", """{ "name": "web" }""");
        Write("web/node_modules/lib/de.json", """{ "a": "fremd" }""");
        Write("data/prices.csv", "item,price\ntea,2\n");
        Write("data/de.json", """{ "population": 83, "area": 357 }""");
    }
}
