using System.Text.Json.Nodes;

namespace Koine.Formats.Tests;

public class ConversionTests
{
    private const string English = """
        {"menu": {"open": "Open", "save": "Save", "blank": ""}, "menu.open": "Literal",
         "n_one": "{{count}} file", "n_other": "{{count}} files"}
        """;

    private const string German = """
        {
          "n_other": "{{count}} Dateien", "version": 1.10, "menu": {"open": "Öffnen", "blank": "", "none": null, "empty": {}},
          "n_one": "{{count}} Datei", "list": ["a", [true, "b"], []], "n_zero": "Keine", "menu.open": "Wörtlich", "": "leer",
          "7": {"0": "no array"}, "place_ordinal_other": "{{count}}.", "Done. Next?": "Weiter?"
        }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Json_comes_back_from_a_translators_tools_with_the_same_structure_and_order(bool withSource)
    {
        using var folder = new TemporaryFolder();
        var catalog = withSource ? Read("de.json", German).WithSource(Read("en.json", English)) : Read("de.json", German);
        Assert.Empty(CatalogFile.Write(catalog, folder.PathOf("de.po")));

        var edited = (await RunAsync("msgcat", "--width=30", folder.PathOf("de.po"))).Replace("Öffnen", "Aufmachen");

        await RunAsync("msgfmt", "--check-format", folder.PathOf("de.po"), "-o", folder.PathOf("de.mo"));
        Assert.Equal(Compact(German.Replace("Öffnen", "Aufmachen")), Compact(Write(Read("x.po", edited), "de.json")));
    }

    [Fact]
    public void A_translator_sees_the_source_text_and_what_is_missing()
    {
        var po = Write(Read("de.json", German).WithSource(Read("en.json", English)), "de.po");

        Assert.Contains("msgctxt \"menu.save\"\nmsgid \"Save\"\nmsgstr \"\"\n", po, StringComparison.Ordinal);
        Assert.Contains("msgid_plural \"{{count}} files\"\nmsgstr[0] \"{{count}} Datei\"\n", po, StringComparison.Ordinal);
        Assert.Equal(po, Write(Read("de.po", po)));
    }

    [Fact]
    public void The_source_file_makes_a_template_and_the_template_gives_it_back()
    {
        var template = Through(Read("en.json", English), "app.pot");

        Assert.All(template.Entries, entry => Assert.False(entry.HasTranslation));
        Assert.Equal(Compact(English), Compact(Write(template, "en.json")));
    }

    [Fact]
    public void A_template_says_that_it_has_no_place_for_a_third_source_form() =>
        Assert.Contains("plural forms ('n')", Warnings(Render(Read("de.json", German), "x.pot")), StringComparison.Ordinal);

    [Fact]
    public void A_conversion_says_what_it_drops()
    {
        var catalog = Read("de.po", """
            # comment
            #. note
            #: a.c:1
            #, fuzzy, c-format
            #| msgid "was"
            msgid "a" msgstr "A"
            msgctxt "verb" msgid "b" msgstr "B"
            #~ msgid "c" msgstr "C"
            """);

        var output = Render(catalog, "de.json");

        Assert.Equal("""{"b_verb":"B"}""", Compact(TextOf(output)));
        Assert.All(output.Diagnostics, diagnostic => Assert.Equal(DiagnosticKind.Dropped, diagnostic.Kind));
        Assert.Equal(
            [
                "Dropped contexts ('b')", "Dropped developers' comments ('a')", "Dropped drafts ('a')", "Dropped flags ('a')",
                "Dropped obsolete entries ('c')", "Dropped previous source texts ('a')", "Dropped references ('a')",
                "Dropped translators' comments ('a')",
            ],
            output.Diagnostics.Select(diagnostic => diagnostic.Message.Split(':')[0]).Order(StringComparer.Ordinal));
        Assert.Contains(
            "not text ('version', 'menu.none', 'menu.empty' and 2 more)",
            Warnings(Render(Read("de.json", German), "x.xlf")),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(MissingText.Omit, "{}")]
    [InlineData(MissingText.Empty, """{"Save":""}""")]
    [InlineData(MissingText.Source, """{"Save":"Save"}""")]
    [InlineData(MissingText.Marked, """{"Save":"[MISSING] Save"}""")]
    public void A_missing_text_is_written_as_asked(MissingText missing, string expected) =>
        Assert.Equal(expected, Compact(Write(Read("de.po", "msgid \"Save\" msgstr \"\""), "de.json", new() { Missing = missing })));

    private static string Compact(string json) => JsonNode.Parse(json).ToJsonString();
}
