namespace Koine.Cli.Tests;

public class CompileTests : Workspace
{
    private const string Mixed = """
        # A comment
        #: app.c:1
        msgid "Open"
        msgstr "Öffnen"

        #, fuzzy
        msgid "Close"
        msgstr "Zu"

        msgid "Quit"
        msgstr ""
        """;

    [Theory]
    [InlineData("", "Open=Öffnen")]
    [InlineData("--include-drafts", "Open=Öffnen Close=Zu")]
    [InlineData("--mark-missing", "Open=Öffnen Close=[MISSING] Close Quit=[MISSING] Quit")]
    public void Fuzzy_and_missing_texts_are_left_out_unless_asked_for(string option, string expected)
    {
        WritePo("de.po", "de", Mixed);

        Assert.Equal("", Succeed($"compile de.po -o de.json --quiet {option}").Error);

        Assert.Equal(expected, string.Join(' ', JsonOf("de.json").Select(pair => $"{pair.Key}={pair.Value}")));
    }

    [Fact]
    public void The_summary_counts_what_was_left_out()
    {
        WritePo("de.po", "de", Mixed);

        Assert.Equal("de.mo: 1 translation, 1 draft left out, 1 missing", Succeed("compile de.po").Error.Trim());
    }

    [Fact]
    public void Keys_that_a_JSON_file_lacks_are_marked_from_the_source_beside_it()
    {
        Write("en.json", """{ "a": "One", "b": "Two" }""");
        Write("de.json", """{ "a": "Eins" }""");

        Succeed("compile de.json -o dist/{language}.json --mark-missing");

        Assert.Equal("[MISSING] Two", (string)JsonOf("dist/de.json")["b"]);
    }

    [Fact]
    public async Task A_real_tree_is_mirrored_and_reads_as_msgfmt_would_have_written_it()
    {
        CopyFromCorpus("po/django", "locale");

        Has("14 files", Succeed("compile locale -o out").Error);

        foreach (var language in new[] { "ar", "pt_BR", "sr_Latn" })
        {
            await Gettext($"msgfmt locale/{language}/LC_MESSAGES/django.po -o theirs.mo");
            var ours = await Gettext($"msgunfmt out/{language}/LC_MESSAGES/django.mo");
            Assert.Equal((await Gettext("msgunfmt theirs.mo")).Output, ours.Output);
        }
    }

    [Theory]
    [InlineData("translations.js --to angular-gettext", "gettextCatalog.setStrings(")]
    [InlineData("translations.js", "gettextCatalog.setStrings(")]
    [InlineData("all.json --to angular-gettext", "\"fr\"")]
    public void Angular_gettext_gets_all_languages_in_one_file(string output, string expected)
    {
        WritePo("de.po", "de", Mixed);
        WritePo("fr.po", "fr", "msgid \"Open\"\nmsgstr \"Ouvrir\"");

        Succeed($"compile de.po fr.po -o {output}");

        Assert.All([expected, "Öffnen", "Ouvrir"], text => Has(text, Read(output.Split(' ')[0])));
    }

    [Fact]
    public void Catalogs_of_one_language_are_joined_and_conflicts_are_named()
    {
        WritePo("a.po", "de", Mixed);
        WritePo("b.po", "de", "msgid \"Open\"\nmsgstr \"Auf\"\n\nmsgid \"Close\"\nmsgstr \"Schließen\"");

        Has("b.po:7:1: warning: 'Open' has another translation in a.po", Succeed("compile a.po b.po -o de.json").Error);

        Assert.Equal(["Öffnen", "Schließen"], JsonOf("de.json").Select(pair => (string)pair.Value));
    }

    [Fact]
    public void A_table_gives_a_file_for_each_language()
    {
        Write("texts.csv", "key,de,fr\na,Eins,Un\n");

        Succeed("compile texts.csv -o out/ --to json");

        Assert.Equal(("Eins", "Un"), ((string)JsonOf("out/texts.de.json")["a"], (string)JsonOf("out/texts.fr.json")["a"]));
    }

    [Fact]
    public void The_configuration_says_where_each_set_goes()
    {
        WritePo("po/pt_BR.po", "pt_BR", Mixed);
        Write("web/de.json", """{ "a": "Eins" }""");
        Write("koine.json", """
            { "catalogs": [
              { "path": "po/{language}.po", "output": "locale/{language}/LC_MESSAGES/app.mo" },
              { "path": "web/{language}.json" } ] }
            """);

        Succeed("compile");

        Has("Öffnen", Read("locale/pt_BR/LC_MESSAGES/app.mo"));
        Assert.Single(Directory.GetFiles(".", "*.mo", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("compile de.po fr.po -o all.mo", "holds one language")]
    [InlineData("compile de.po -o de.po", "This is an input")]
    [InlineData("compile de.po -o fr.po", "is in fr")]
    [InlineData("compile de.po fr.po broken.po", "broken.po:1:")]
    public void A_compilation_that_cannot_be_right_writes_nothing(string commandLine, string reason)
    {
        WritePo("de.po", "de", Mixed);
        WritePo("fr.po", "fr", Mixed);
        Write("broken.po", "msgid Open");

        AssertRefused(commandLine, reason);
    }

    [Fact]
    public void A_catalog_with_a_copied_header_is_compiled_to_its_own_folder_again_and_again()
    {
        WritePo("locale/en/LC_MESSAGES/app.po", "en", "msgid \"a\"\nmsgstr \"One\"");
        WritePo("locale/de/LC_MESSAGES/app.po", "en", "msgid \"a\"\nmsgstr \"Eins\"");

        Succeed("compile locale");
        Succeed("compile locale");
        Succeed("compile locale -o out/{language}.mo");

        Assert.Equal("Eins", Formats.CatalogFile.Read("out/de.mo").Find("a").Translation);
    }
}
