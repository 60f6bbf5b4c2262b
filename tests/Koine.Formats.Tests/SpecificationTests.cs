using System.Xml.Linq;
using System.Xml.Schema;

namespace Koine.Formats.Tests;

/// <summary>Details that the formats' own documentation or reference programs settle.</summary>
public class SpecificationTests
{
    private const string Cases = """
        <xliff xmlns="urn:oasis:names:tc:xliff:document:2.2" xmlns:pgs="urn:oasis:names:tc:xliff:pgs:1.0" version="2.2" trgLang="de">
          <file id="f">
            <unit id="files" pgs:switch="plural:n">
              <segment pgs:case="one"><source>A file</source><target>Eine Datei</target></segment>
              <segment pgs:case="other"><source>Files</source><target>Dateien</target></segment>
            </unit>
            <unit id="open"><segment><source>Open</source><target>Auf</target></segment></unit>
          </file>
        </xliff>
        """;

    [Fact]
    public void PO_has_a_second_line_of_flags()
    {
        var catalog = Read("de.po", "#======\n#, c-format\n#= fuzzy\nmsgid \"a\"\nmsgstr \"b\"\n");
        var entry = catalog.Entries[0];
        Assert.Equal(TranslationState.Draft, entry.State);

        entry.State = TranslationState.Translated;

        Assert.Equal("#======\n#, c-format\nmsgid \"a\"\nmsgstr \"b\"\n", Write(catalog));
    }

    [Fact]
    public void A_PO_entry_marked_no_wrap_stays_on_its_line()
    {
        var text = string.Join(' ', Enumerable.Repeat("word", 30));

        var written = Edit("de.po", "#, no-wrap\nmsgid \"a\"\nmsgstr \"\"\n", catalog => catalog.Entries[0].Translation = text);

        Assert.Equal($"#, no-wrap\nmsgid \"a\"\nmsgstr \"{text}\"\n", written);
    }

    [Theory]
    [InlineData("pt-BR", "pt_BR")]
    [InlineData("sr-Latn-RS", "sr_RS@latin")]
    [InlineData("ca-valencia", "ca@valencia")]
    [InlineData("de-x-formal", "de@formal")]
    [InlineData("zh-Hans", "zh_Hans")]
    [InlineData("de-CH-1996", "de_CH_1996")]
    public void A_PO_header_spells_the_language_as_gettext_does(string tag, string spelled)
    {
        var catalog = Through(CatalogOf(tag, Entry("a", "b")), "messages.po");

        Assert.Equal((spelled, tag), (catalog.Header["Language"], catalog.Language.Tag));
    }

    // The numbers are those that i18next 23 looks up with compatibilityJSON: 'v3'.
    [Theory]
    [InlineData("ru", 3, "1:0 2:1 5:2")]
    [InlineData("lv", 3, "1:0 2:1 0:2")]
    [InlineData("sl", 4, "5:0 1:1 2:2 3:3")]
    [InlineData("he", 4, "1:0 2:1 3:3")]
    [InlineData("mt", 4, "1:0 3:1 11:2 20:3")]
    [InlineData("cy", 4, "1:0 2:1 4:2")]
    public void The_numbered_suffixes_of_i18next_follow_its_own_table(string tag, int forms, string lookups)
    {
        var json = $"{{{string.Join(", ", Enumerable.Range(0, forms).Select(form => $"\"n_{form}\": \"{form}\""))}}}";

        var catalog = Read($"{tag}.json", json, new() { Format = CatalogFormats.I18Next });

        var rules = PluralRules.Cardinal(catalog.Language);
        var counts = lookups.Split(' ').Select(lookup => long.Parse(lookup.Split(':')[0], null));
        Assert.Equal(lookups, string.Join(' ', counts.Select(count => $"{count}:{catalog.Find("n").Plurals[rules.Select(count)]}")));
        Assert.Equal(json, Write(catalog));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(" xml:space='default'", "")]
    [InlineData(" xml:space='preserve'", " ")]
    public void A_RESX_value_of_white_space_counts_only_if_it_is_preserved(string attribute, string expected)
    {
        var catalog = Read("App.resx", $"<root><data name='a'{attribute}><value> </value></data></root>");
        Assert.Equal(expected, catalog.Entries[0].Translation);

        catalog.Entries[0].Translation = "  ";

        Assert.Equal("  ", Through(catalog, "App.resx").Entries[0].Translation);
    }

    [Fact]
    public void RESX_names_that_differ_only_in_case_are_reported_on_reading()
    {
        var catalog = Read("App.resx", "<root>\n<data name='ok'>a</data>\n<data name='OK'>b</data></root>");

        Assert.StartsWith("App.resx:3:1: 'ok' and 'OK' differ only in letter case", Assert.Single(catalog.Diagnostics).ToString());
    }

    [Fact]
    public void The_cases_of_an_XLIFF_unit_are_never_joined_or_removed()
    {
        var catalog = Read("de.xlf", Cases);
        Assert.Equal(["open=Auf"], Texts(catalog));
        Assert.StartsWith("de.xlf:3:5: The unit 'files' uses XLIFF 2.2's cases", Assert.Single(catalog.Diagnostics).ToString());

        catalog.Find("open").Translation = "Öffnen";
        Assert.Equal(Cases.Replace(">Auf<", ">Öffnen<"), Write(catalog));

        catalog.Add(Entry("files", "Dateien"));
        Assert.Equal(DiagnosticKind.KeyClash, ErrorOf(() => Write(catalog)).Kind);
    }

    [Fact]
    public void Codes_get_the_unique_ids_that_XLIFF_2_demands_and_their_names_back()
    {
        const string Text = """<x id="A B"/> and <x id="A B"/>""";
        var first = Read("de.xlf", Xliff1($"<source>{Text}</source><target>{Text}</target>"));

        var second = Through(first, "de.xlf", CatalogFormats.Xliff2);

        Assert.Equal("""<ph id="A_B" equiv="A B"/> and <ph id="A_B-2" equiv="A B"/>""", second.Entries[0].Translation);
        Assert.Equal(Text, Through(second, "de.xlf", CatalogFormats.Xliff1).Entries[0].Translation);
    }

    [Fact]
    public void Tags_that_both_XLIFF_versions_have_are_written_as_each_defines_them()
    {
        var annotated = Read("de.xlf", Xliff1("<source><mrk mtype='term' mid='m'>a</mrk></source>"));
        var filled = Read("de.xlf", Xliff1("<source><ph id='1'>b</ph></source>"));

        var second = Through(annotated, "de.xlf", CatalogFormats.Xliff2);

        Assert.Contains("<source><mrk id=\"m\">a</mrk></source>", Write(second));
        Assert.Contains("<mrk mtype=\"x-annotation\">a</mrk>", Write(second, null, new() { Format = CatalogFormats.Xliff1 }));
        Assert.Contains("&lt;ph id='1'&gt;b&lt;/ph&gt;", Write(filled, null, new() { Format = CatalogFormats.Xliff2 }));
    }

    [Fact]
    public void A_changed_XLIFF_unit_keeps_new_white_space_and_puts_notes_before_extensions()
    {
        var written = Edit("de.xlf", Xliff1("<source>a</source><target>b</target><e:f xmlns:e='e'/>"), catalog =>
        {
            catalog.Entries[0].Translation = "b\nc";
            catalog.Entries[0].Notes.Add("n");
        });

        Assert.Contains("<trans-unit id='a' xml:space=\"preserve\"><source>a</source><target>b\nc</target><note>n</note><e:f", written);
    }

    [Fact]
    public void A_new_XLIFF_2_file_is_never_without_a_child()
    {
        var file = XDocument.Parse(Write(CatalogOf("de"), "de.xlf2")).Root.Elements().Single();

        Assert.Equal("group", Assert.Single(file.Elements()).Name.LocalName);
    }

    [Fact]
    public void The_schema_of_the_XLIFF_extension_declares_what_is_written()
    {
        var ordinal = new CatalogEntry(new MessageKey(["a", "b"], "c")) { Source = "d", SourcePlural = "e", IsOrdinal = true };
        ordinal.Flags.Add("c-format");
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Repository.PathOf("docs/koine-xliff.xsd"));
        schemas.Compile();

        var written = XDocument.Parse(Write(CatalogOf("ja", ordinal, Entry("f", "g")), "ja.xlf")).Descendants().Attributes()
            .Where(attribute => attribute.Name.Namespace == "urn:koine:xliff:1");

        Assert.Equal(
            schemas.GlobalAttributes.Values.Cast<XmlSchemaAttribute>().Select(attribute => attribute.Name).Order(),
            written.Select(attribute => attribute.Name.LocalName).Distinct().Order());
    }

    private static string Xliff1(string unit) =>
        $"<xliff version='1.2'><file target-language='de'><body><trans-unit id='a'>{unit}</trans-unit></body></file></xliff>";
}
