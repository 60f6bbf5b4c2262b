using System.Xml.Linq;

namespace Koine.Formats.Tests.Xml;

public class XliffTests
{
    private const string First = """
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:my="urn:my">
          <file source-language="en" target-language="de" datatype="html" original="app">
            <body>
              <group id="g">
                <trans-unit id="hello" my:rank="1">
                  <source>Hi <x id="NAME" equiv-text="&lt;b>"/> &amp; <g id="1">you</g></source>
                  <target state="needs-review-l10n">Hallo <x id="NAME"/></target>
                  <context-group purpose="location">
                    <context context-type="sourcefile">app.html</context>
                    <context context-type="linenumber">3</context>
                  </context-group>
                  <note from="description">A greeting</note>
                  <my:extra/>
                </trans-unit>
              </group>
              <trans-unit id="bye">
                <source>Bye</source>
              </trans-unit>
            </body>
          </file>
        </xliff>
        """;

    private const string Second = """
        <xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="de">
          <file id="f">
            <unit id="one">
              <segment state="reviewed">
                <source>A<cp hex="0007"/> <ph id="1" equiv="NAME"/></source>
                <target>Ein <ph id="1" equiv="NAME"/></target>
              </segment>
            </unit>
            <unit id="two" translate="no">
              <segment><source>One.</source><target order="3">Eins.</target></segment>
              <ignorable><source> </source></ignorable>
              <segment><source>Two.</source><target order="1">Zwei.</target></segment>
            </unit>
          </file>
        </xliff>
        """;

    [Fact]
    public void Codes_states_and_notes_are_read()
    {
        var hello = Read("x.xlf", First).Find("hello");
        var second = Read("x.xlf", Second);

        Assert.Equal("""Hi <x id="NAME" equiv-text="&lt;b>"/> & <g id="1">you</g>""", hello.Source);
        Assert.Equal((TranslationState.Draft, "app.html:3", "A greeting"), (hello.State, hello.References[0], hello.Notes[0]));
        Assert.Equal(
            ("A\a <ph id=\"1\" equiv=\"NAME\"/>", TranslationState.Approved),
            (second.Entries[0].Source, second.Entries[0].State));
        Assert.Equal(
            ("One. Two.", "Zwei. Eins.", "no-translate"),
            (second.Entries[1].Source, second.Entries[1].Translation, second.Entries[1].Flags[0]));
    }

    [Fact]
    public void Each_change_touches_only_its_own_lines_in_version_1()
    {
        static void Check(Action<Catalog> change, string before, string after) =>
            Assert.Equal(First.Replace(before, after), Edit("x.xlf", First, change));

        Check(
            catalog => catalog.Find("hello").Translation = "<x id=\"NAME\"/> <b> &",
            "Hallo <x id=\"NAME\"/>",
            "<x id=\"NAME\"/> &lt;b&gt; &amp;");
        Check(catalog => catalog.Find("hello").State = TranslationState.Approved, "needs-review-l10n", "final");
        Check(
            catalog => catalog.Find("bye").Translation = "Ade",
            "Bye</source>",
            "Bye</source>\n        <target state=\"translated\">Ade</target>");
        Check(
            catalog => catalog.Find("bye").Comments.Add("c"),
            "Bye</source>",
            "Bye</source>\n        <note from=\"translator\">c</note>");
        Check(
            catalog => catalog.Remove(new("bye")),
            "      <trans-unit id=\"bye\">\n        <source>Bye</source>\n      </trans-unit>\n",
            "");
        Check(
            catalog => catalog.Add(new(new("n")) { Source = "N" }),
            "    </body>",
            "      <trans-unit id=\"n\">\n        <source>N</source>\n      </trans-unit>\n    </body>");
        Check(catalog => catalog.Language = Language.Parse("fr"), "\"de\"", "\"fr\"");
    }

    [Fact]
    public void Each_change_touches_only_its_own_lines_in_version_2()
    {
        static void Check(Action<Catalog> change, string before, string after) =>
            Assert.Equal(Second.Replace(before, after), Edit("x.xlf", Second, change));

        Check(catalog => catalog.Find("one").Translation = "\b", "Ein <ph id=\"1\" equiv=\"NAME\"/>", "<cp hex=\"0008\"/>");
        Check(catalog => catalog.Find("one").State = TranslationState.Draft, "reviewed", "initial");
        Check(
            catalog => catalog.Find("one").Notes.Add("n"),
            "\"one\">\n",
            "\"one\">\n      <notes>\n        <note>n</note>\n      </notes>\n");
    }

    [Fact]
    public void A_new_text_joins_the_segments()
    {
        var changed = Read("x.xlf", Edit("x.xlf", Second, catalog => catalog.Find("two").Translation = "Neu")).Find("two");

        Assert.Equal(("One. Two.", "Neu"), (changed.Source, changed.Translation));
    }

    [Fact]
    public void Codes_that_do_not_pair_up_stay_text()
    {
        var catalog = Read("x.xlf", First);
        catalog.Find("hello").Translation = "<g id=\"1\">offen";

        Assert.Equal("<g id=\"1\">offen", Through(catalog, "x.xlf").Find("hello").Translation);
        Assert.Contains("do not pair up", Warnings(Render(catalog, "x.xlf")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x.xlf")]
    [InlineData("x.xlf2")]
    public void A_character_that_XML_forbids_becomes_a_code(string name)
    {
        var xml = Write(CatalogOf("de", Entry("a", "x\u0002y")), name);

        Assert.Equal("xy", XElement.Parse(xml).Descendants().Single(element => element.Name.LocalName == "target").Value);
        Assert.Equal(["a=x\u0002y"], Texts(Read(name, xml)));
    }

    [Fact]
    public void A_unit_without_an_id_is_read_with_a_warning()
    {
        var catalog = Read("x.xlf", First.Replace(" id=\"bye\"", ""));

        Assert.Equal("Bye", catalog.Entries[1].Key.Name);
        Assert.Equal(16, Assert.Single(catalog.Diagnostics).Span.Line);
    }

    [Fact]
    public void HTML_is_not_taken_for_a_code() =>
        Assert.Contains(
            "H&lt;sub&gt;2&lt;/sub&gt;O",
            Write(CatalogOf("de", Entry("a", "H<sub>2</sub>O")), "x.xlf"),
            StringComparison.Ordinal);

    [Fact]
    public void Codes_are_respelled_for_the_other_version()
    {
        var output = Render(Read("x.xlf", First), "x.xlf", new() { Format = CatalogFormats.Xliff2 });

        XNamespace ns = "urn:oasis:names:tc:xliff:document:2.0";
        var source = XElement.Parse(TextOf(output)).Descendants(ns + "source").First();
        Assert.Equal([ns + "ph", ns + "pc"], source.Elements().Select(code => code.Name));
        Assert.Equal("<b>", source.Elements().First().Attribute("disp").Value);
        Assert.Contains("extensions ('hello')", Warnings(output), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x.xlf")]
    [InlineData("x.xlf2")]
    public void Plurals_contexts_paths_and_states_survive(string name)
    {
        var catalog = CatalogOf(
            "ja",
            new(new("A file", "disk"))
            {
                Source = "A file",
                SourcePlural = "Files",
                Plurals = new((Other, "件")),
                State = TranslationState.Machine,
            },
            new(new("A file"))
            {
                Source = "A file",
                Translation = "",
                Flags = { "c-format" },
            },
            new(new(["a", 0]))
            {
                Translation = "x",
                State = TranslationState.Approved,
                Comments = { "c" },
                References = { "f.cs:1" },
            });

        Assert.Equal(catalog.Entries, Through(catalog, name).Entries, (left, right) => left.HasSameContent(right));
    }

    [Fact]
    public void A_neutral_RESX_file_becomes_source_texts()
    {
        var entry = Through(Read("App.resx", "<root><data name='a'><value>Hello</value></data></root>"), "x.xlf").Entries[0];

        Assert.Equal(("Hello", null), (entry.Source, entry.Translation));
    }

    [Fact]
    public void Each_language_and_each_file_keeps_its_units()
    {
        static string File(string name, string language) =>
            $"<file original='{name}' target-language='{language}'><body>"
            + $"<trans-unit id='1'><source>s</source><target>{name}</target></trans-unit></body></file>";
        var text = $"<xliff version='1.2'>{File("a", "de")}{File("b", "de")}{File("c", "fr")}</xliff>";

        var catalogs = CatalogFile.ReadAll(Input("x.xlf", text));
        catalogs[0].Find("1", "b").Translation = "B";

        Assert.Equal([["1=a", "1=B"], ["1=c"]], catalogs.Select(Texts));
        Assert.Equal(text.Replace(">b<", ">B<"), Write(catalogs[0]));
    }
}
