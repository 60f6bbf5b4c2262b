namespace Koine.Cli.Tests;

public class SyncTests : Workspace
{
    private const string Web = "{\n  \"btn\": {\n    \"save\": \"Ablegen\",\n    \"open\": \"Auf\"\n  }\n}\n";

    public SyncTests()
    {
        WritePo("workbook/de.po", "de", "msgid \"Save\"\nmsgstr \"Sichern\"");
        WritePo("workbook/fr.po", "fr", "msgid \"Save\"\nmsgstr \"Enregistrer\"");
        Write("server/App.resx", Resx(("SaveButton", "Save"), ("OpenButton", "Open")));
        Write("server/App.de.resx", Resx(("SaveButton", "Speichern"), ("OpenButton", "Öffnen")));
        Write("web/en.json", """{ "btn": { "save": "Save", "open": "Open" } }""");
        Write("web/de.json", Web);
        Write("web/fr.json", "{}");
    }

    [Fact]
    public void Three_formats_come_to_agree_and_each_overwrite_is_reported()
    {
        var result = Succeed("sync workbook server web");

        Assert.Equal(Web.Replace("Ablegen", "Sichern").Replace("Auf", "Öffnen"), Read("web/de.json"));
        Assert.Equal(Resx(("SaveButton", "Sichern"), ("OpenButton", "Öffnen")), Read("server/App.de.resx"));
        Assert.Equal("Enregistrer", (string)JsonOf("web/fr.json")["btn"]["save"]);
        Has("web/de.json:4:5: 'btn.open': \"Auf\" -> \"Öffnen\" from server/App.de.resx", result.Output);
        Has("3 overwritten, 1 filled in", result.Error);
        Assert.Equal("", Succeed("sync workbook server web --check").Output);
    }

    [Fact]
    public void The_check_lists_the_differences_and_writes_nothing()
    {
        var before = Snapshot();

        var result = Koine("sync workbook server web --check --language de");

        Assert.Equal((1, 3), (result.ExitCode, result.Output.Trim().Split('\n').Length));
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void The_order_can_be_saved_in_the_configuration()
    {
        Write("koine.json", """
            { "catalogs": [
                { "name": "front", "path": "web/{language}.json" },
                { "name": "book", "path": "workbook/{language}.po" } ],
              "sync": ["front", "book"] }
            """);

        Succeed("sync");

        Has("Ablegen", Read("workbook/de.po"));
    }

    [Fact]
    public void Different_languages_are_never_mixed()
    {
        var before = Snapshot();

        Has("share no translated string", Succeed("sync workbook/fr.po web/de.json").Error);

        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void A_file_of_unknown_language_is_not_guessed_at()
    {
        Write("strings.json", """{ "Save": "Opslaan" }""");

        AssertRefused("sync workbook/de.po strings.json", "strings.json: Neither this file nor its path names a language");
    }

    [Fact]
    public void The_files_of_one_argument_are_one_authority()
    {
        Write("app/en/admin.json", """{ "status": "Open" }""");
        Write("app/de/admin.json", """{ "status": "Offen" }""");
        Write("app/en/common.json", """{ "open": "Open" }""");
        Write("app/de/common.json", """{ "open": "Öffnen" }""");
        var before = Snapshot();

        var result = Succeed("sync app web");

        Assert.Equal(before, Snapshot());
        Has("app/de/admin.json with app/de/common.json translates its source in several ways", result.Error);
    }
}
