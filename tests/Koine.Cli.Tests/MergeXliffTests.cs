namespace Koine.Cli.Tests;

public class MergeXliffTests : Workspace
{
    private const string Greeting = """
        <unit id="u7" name="greet"><originalData><data id="d1">%s</data></originalData>
        <segment><source>Hi <ph id="1" dataRef="d1"/></source></segment></unit>
        """;

    [Fact]
    public void A_reviewers_note_stays_on_a_unit_whose_id_is_its_text()
    {
        const string Note = """<notes><note category="review">The client's word</note></notes>""";
        Write("en.xlf", Xliff(null, Unit("Save", "Save")));
        Write("de.xlf", Xliff("de", Unit("Save", "Save", "Sichern").Replace("<segment>", Note + "<segment>")));
        var before = Snapshot();

        Succeed("merge de.xlf -t en.xlf");

        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void An_id_that_an_earlier_part_has_gained_does_not_take_the_translation_of_a_later_one()
    {
        Write("de.xlf", Xliff("de", Unit("1", "Open", "Öffnen"), Unit("2", "Delete", "Löschen")));
        Write("en.xlf", Xliff(null, Unit("1", "Open") + Unit("2", "Cancel"), Unit("2", "Delete")));

        AssertRefused("merge de.xlf -t en.xlf", "The id '2' is in both 'f1' and 'f0'");
    }

    [Fact]
    public void A_new_language_is_a_copy_of_the_template()
    {
        Write("en.xlf", Xliff(null, Unit("1", "Open"), Greeting + Unit("1", "Close")));

        Succeed("init --language de --template en.xlf");

        Assert.Equal(Xliff("de", Unit("1", "Open"), Greeting + Unit("1", "Close")), Read("de.xlf"));
        Succeed("merge de.xlf -t en.xlf --check");
    }

    [Fact]
    public void A_new_unit_says_what_it_left_in_the_template()
    {
        Write("de.xlf", Xliff("de", Unit("1", "Open", "Öffnen")));
        Write("en.xlf", Xliff(null, Unit("1", "Open") + Greeting));

        Has("original data and extensions ('greet')", Succeed("merge de.xlf -t en.xlf").Error);
        Lacks("original data", Succeed("merge de.xlf -t en.xlf").Error);
    }

    private static string Unit(string id, string source, string? target = null) =>
        $"<unit id=\"{id}\"><segment><source>{source}</source>{(target is null ? "" : $"<target>{target}</target>")}</segment></unit>\n";

    private static string Xliff(string? language, params string[] files)
    {
        var target = language is null ? "" : $" trgLang=\"{language}\"";
        var parts = string.Concat(files.Select((units, index) => $"<file id=\"f{index}\">\n{units}</file>\n"));
        return $"<xliff version=\"2.0\" xmlns=\"urn:oasis:names:tc:xliff:document:2.0\" srcLang=\"en\"{target}>\n{parts}</xliff>\n";
    }
}
