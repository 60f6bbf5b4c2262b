namespace Koine.Formats.Tests.Properties;

/// <summary>Small forms of the inputs with which benchmarks/strain/files.sh has broken a round trip.</summary>
public class OddFileTests
{
    [Theory]
    [InlineData("de.resx", "<?xml version='1.0' encoding='unknown'?><root><data name='a'><value>b</value></data></root>")]
    [InlineData("de.po", "msgid \"\"\nmsgstr \"Content-Typ: charset=unknown\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n")]
    public void A_changed_file_can_be_read_again(string name, string file)
    {
        var catalog = Read(name, file);
        catalog.Find("a").Translation = "Grüße";

        Assert.Equal("Grüße", Through(catalog, name).Find("a").Translation);
    }

    [Fact]
    public void An_XLIFF_text_far_over_the_limit_is_refused_before_its_end_is_reached()
    {
        var unclosed = "<xliff><file><trans-unit id='a'><source>" + string.Concat(Enumerable.Repeat("<x id='1'/>", 100));

        Assert.Equal(DiagnosticKind.Limit, ErrorOf("de.xlf", unclosed, new() { Limits = new() { MaxTextLength = 20 } }).Kind);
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
