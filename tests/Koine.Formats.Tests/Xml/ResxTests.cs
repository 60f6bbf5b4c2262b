using System.Text;
using System.Xml.Linq;

namespace Koine.Formats.Tests.Xml;

public class ResxTests
{
    private const string Sample = """
        <?xml version="1.0" encoding="utf-8"?>
        <root>
          <!-- <data name="Example"><value>not real</value></data> -->
          <data name="Hello" xml:space="preserve">
            <value>Hallo &amp; <![CDATA[<b>]]></value>
            <comment>On the first screen</comment>
          </data>
          <data name="Icon" mimetype="application/x-microsoft.net.object.binary.base64">
            <value>AAEAAAD/////</value>
          </data>
          <data name="Size" type="System.Drawing.Size, System.Drawing"><value>1, 2</value></data>
          <data name="&gt;&gt;button.Name"><value>button</value></data>
          <data name='Empty'>
            <value />
          </data>
        </root>
        """;

    [Fact]
    public void Only_strings_are_entries()
    {
        var catalog = Read("App.de-CH.resx", Sample);

        Assert.Equal("de-CH", catalog.Language.Tag);
        Assert.Equal(["Hello=Hallo & <b>", "Empty="], Texts(catalog));
        Assert.Equal(["On the first screen"], catalog.Entries[0].Notes);
        Assert.Equal((4, 3), (catalog.Entries[0].Location.Line, catalog.Entries[0].Location.Column));
        Assert.Contains(
            "resources that are not text ('Icon', 'Size', '>>button.Name')",
            Warnings(Render(catalog, "x.po")),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Each_change_touches_only_its_own_lines(string newLine)
    {
        void Check(Action<Catalog> change, string before, string after) =>
            Assert.Equal(
                Sample.Replace(before, after).ReplaceLineEndings(newLine),
                Edit("x.resx", Sample.ReplaceLineEndings(newLine), change));

        Check(catalog => catalog.Find("Empty").Translation = "a\n<b>", "<value />", "<value>a\n&lt;b&gt;</value>");
        Check(catalog => catalog.Find("Hello").Notes.Clear(), "\n    <comment>On the first screen</comment>", "");
        Check(catalog => catalog.Find("Empty").Notes.Add("n"), "<value />", "<value />\n    <comment>n</comment>");
        Check(catalog => catalog.Remove(new("Empty")), "  <data name='Empty'>\n    <value />\n  </data>\n", "");
        Check(
            catalog => catalog.Add(Entry("N", "x")),
            "</root>",
            "  <data name=\"N\" xml:space=\"preserve\">\n    <value>x</value>\n  </data>\n</root>");
    }

    [Fact]
    public void A_new_file_has_the_headers_that_a_build_needs()
    {
        var root = XElement.Parse(Write(CatalogOf("de", Entry("a.b", " x\r\n")), "x.resx"), LoadOptions.PreserveWhitespace);

        Assert.Equal(
            ["resmimetype", "version", "reader", "writer"],
            root.Elements("resheader").Select(header => header.Attribute("name").Value));
        Assert.Equal(("a.b", " x\r\n"), (root.Element("data").Attribute("name").Value, root.Element("data").Element("value").Value));
    }

    [Fact]
    public void A_control_character_is_spelled_as_a_reference() =>
        Assert.Equal(["a=x\u0002"], Texts(Through(CatalogOf("de", Entry("a", "x\u0002")), "x.resx")));

    [Fact]
    public void A_string_never_replaces_an_image() =>
        Assert.Equal(DiagnosticKind.KeyClash, ErrorOf(() => Edit("x.resx", Sample, catalog => catalog.Add(Entry("Icon", "x")))).Kind);

    [Fact]
    public void A_character_that_the_encoding_lacks_becomes_a_reference()
    {
        var catalog = Read("x.resx", Encoding.Latin1.GetBytes(Sample.Replace("utf-8", "iso-8859-1").Replace("Hallo", "Grüße")));
        catalog.Find("Empty").Translation = "é🙂";

        Assert.Contains(
            "<value>é&#x1F642;</value>",
            Encoding.Latin1.GetString(Render(catalog, "x.resx").Content.Span),
            StringComparison.Ordinal);
        Assert.Equal(["Hello=Grüße & <b>", "Empty=é🙂"], Texts(Through(catalog, "x.resx")));
    }

    [Fact]
    public void An_entity_is_never_resolved()
    {
        using var folder = new TemporaryFolder();
        var other = new Uri(folder.Write("other.txt", "outside"));

        var error = ErrorOf(
            "x.resx",
            $"<!DOCTYPE root [<!ENTITY e SYSTEM '{other}'>]>\n<root><data name='a'><value>&e;</value></data></root>");

        Assert.Equal((DiagnosticKind.Syntax, 2), (error.Kind, error.Span.Line));
    }

    [Fact]
    public void Markup_in_a_value_is_an_error_and_not_silently_stripped() =>
        Assert.Contains(
            "&lt;",
            ErrorOf("x.resx", "<root><data name='a'><value>a <b>b</b></value></data></root>").Message,
            StringComparison.Ordinal);

    [Fact]
    public void A_duplicate_name_is_a_located_warning()
    {
        var catalog = Read("x.resx", "\n<root>\n<data name='a'><value>1</value></data>\n<data name='a'><value>2</value></data></root>");

        Assert.Equal((DiagnosticKind.DuplicateKey, 4), (catalog.Diagnostics[0].Kind, catalog.Diagnostics[0].Span.Line));
        Assert.Equal(["a=1"], Texts(catalog));
    }
}
