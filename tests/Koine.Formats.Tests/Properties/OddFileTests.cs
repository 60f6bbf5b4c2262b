namespace Koine.Formats.Tests.Properties;

/// <summary>Small forms of the inputs with which benchmarks/strain/files.sh has broken a round trip.</summary>
public class OddFileTests
{
    [Theory]
    [InlineData("de.resx", "<?xml version='1.0' encoding='unknown'?><root><data name='a'><value>b</value></data></root>")]
    [InlineData("de.po", "msgid \"\"\nmsgstr \"Content-Typ: charset=unknown\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n")]
    [InlineData("de.po", "msgid \"\"\nmsgstr \"X-A: charset=unknown\\nX-B: msgid\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n")]
    public void A_changed_file_can_be_read_again(string name, string file)
    {
        var catalog = Read(name, file);
        catalog.Find("a").Translation = "Grüße";

        Assert.Equal("Grüße", Through(catalog, name).Find("a").Translation);
    }

    [Theory]
    [InlineData("{\"a\": /* \"text\" */ }")]
    [InlineData("{\"a\": // \"text\"\n}")]
    [InlineData("{\"a\": /* \"text\" */ , \"b\": \"c\"}")]
    public void A_JSON_value_that_is_commented_out_is_a_mistake_with_a_place(string file)
    {
        var error = ErrorOf("de.json", file);

        Assert.Equal((DiagnosticKind.Syntax, true), (error.Kind, error.Span.IsKnown));
    }

    [Fact]
    public void A_YAML_item_that_is_only_an_anchor_ends_on_its_line()
    {
        const string File = "list:\n  - &empty\n  - old\n";

        Assert.Equal(File.Replace("old", "new"), Edit("de.yml", File, catalog => catalog.Entries[0].Translation = "new"));
    }

    [Fact]
    public void An_XLIFF_text_far_over_the_limit_is_refused_before_its_end_is_reached()
    {
        var unclosed = "<xliff><file><trans-unit id='a'><source>" + string.Concat(Enumerable.Repeat("<x id='1'/>", 100));

        Assert.Equal(DiagnosticKind.Limit, ErrorOf("de.xlf", unclosed, new() { Limits = new() { MaxTextLength = 20 } }).Kind);
    }

    [Fact]
    public void A_text_that_looks_like_headings_does_not_choose_the_separator()
    {
        const string Text = "The columns:\nname, source, de, fr";

        Assert.Equal([$"help={Text}"], Texts(Through(CatalogOf("de", Entry("help", Text)), "de.tsv")));
    }

    [Fact]
    public void A_change_that_would_let_another_row_pass_for_the_headings_is_refused()
    {
        var rows = string.Concat(Enumerable.Range(1, 19).Select(number => $"k{number},Text,Ann\n"));
        var catalog = Read("de.csv", $"key,de,Asked\n{rows}key;en;fr\n");
        catalog.Remove(catalog.Find("k1").Key);

        Assert.Contains("pass for the headings", ErrorOf(() => Write(catalog, "de.csv")).Message);
    }

    [Fact]
    public void An_MO_file_takes_its_charset_from_the_content_type_alone()
    {
        var catalog = Read("de.po", "msgid \"\"\nmsgstr \"X-Note: charset=unknown\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n");

        Assert.Equal(["a=b"], Texts(Through(catalog, "de.mo")));
    }

    [Fact]
    public void A_key_that_RESX_would_hide_is_refused() =>
        Assert.Contains("form designer's", ErrorOf(() => Write(CatalogOf("de", Entry(">> Next", "Weiter")), "de.resx")).Message);

    [Fact]
    public void A_key_that_nests_beyond_the_default_limit_is_written_with_a_warning()
    {
        var catalog = CatalogOf("de", Entry(string.Join('.', Enumerable.Repeat("a", 65)), "b"));

        Assert.Equal(DiagnosticKind.Limit, Assert.Single(Render(catalog, "de.json").Diagnostics).Kind);
    }

    [Fact]
    public void An_XLIFF_unit_with_the_name_of_a_plural_goes_by_its_id()
    {
        var catalog = Read("de.xlf", """
            <xliff xmlns:k="urn:koine:xliff:1"><file>
              <trans-unit id="1" resname="a" k:plural="other"><source>b</source><target>c</target></trans-unit>
              <trans-unit id="2" resname="a"><source>d</source><target>e</target></trans-unit>
            </file></xliff>
            """);

        Assert.Equal(("c", "e"), (catalog.Find("a").Plurals[Other], catalog.Find("2").Translation));
    }

    [Fact]
    public void An_XML_file_that_declares_ASCII_stays_ASCII()
    {
        const string File = "<?xml version='1.0' encoding='us-ascii'?><root><data name='a'><value>b</value></data></root>";

        Assert.Equal(File.Replace(">b<", ">&#xFC;<"), Edit("de.resx", File, catalog => catalog.Find("a").Translation = "ü"));
    }

    [Theory]
    [InlineData("quc")]
    [InlineData("qps-Ploc")]
    public void A_table_keeps_a_language_whose_tag_could_be_any_word(string tag)
    {
        var catalog = CatalogOf(tag, new CatalogEntry(new("a")) { Source = "b", Translation = "c", State = TranslationState.Draft });

        var reread = Through(catalog, "all.csv");

        Assert.Equal((tag, "c", TranslationState.Draft), (reread.Language?.Tag, reread.Find("a").Translation, reread.Find("a").State));
    }

    [Fact]
    public void A_tag_is_refused_if_its_canonical_form_would_be_too_long_to_read()
    {
        var variants = string.Concat(Enumerable.Repeat("-variant", 7)) + "-12345";

        Assert.True(Language.TryParse("sr" + variants, out _));
        Assert.False(Language.TryParse("sh" + variants, out _));
    }
}
