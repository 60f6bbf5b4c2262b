using System.Text;

namespace Koine.Formats.Tests.Gettext;

public class PoTests
{
    private const string Sample = """
        # Shop translations.
        msgid ""
        msgstr ""
        "Language: de\n"
        "Content-Type: text/plain; charset=UTF-8\n"
        "Plural-Forms: nplurals=2; plural=(n != 1);\n"

        # Check with marketing.
        #. The month.
        #: app/date.c:12
        #: app/calendar.c:7
        #, fuzzy, c-format
        #| msgctxt "name"
        #| msgid "Mai"
        msgctxt "month"
        msgid   "M"
          "ay"
        msgstr "Mai"

        #~ msgid "Old"
        #~ msgstr "Alt"


        msgid "%d file"
        msgid_plural "%d files"
        msgstr[0] "%d Datei"
        msgstr[1] "%d Dateien"
        # The end.

        """;

    [Fact]
    public void Everything_about_an_entry_is_read()
    {
        var catalog = Read("x.po", Sample);

        var entry = catalog.Find("May", "month");
        Assert.Equal(("de", "May", "Mai", TranslationState.Draft), (catalog.Language.Tag, entry.Source, entry.Translation, entry.State));
        Assert.Equal(["Check with marketing."], entry.Comments);
        Assert.Equal(["The month."], entry.Notes);
        Assert.Equal(["app/date.c:12", "app/calendar.c:7"], entry.References);
        Assert.Equal(["c-format"], entry.Flags);
        Assert.Equal(new PreviousSource("Mai", null, "name"), entry.Previous);
        Assert.Equal((new FileSpan(15, 1, 17, 7), new FileSpan(18, 1, 18, 13)), (entry.Location, entry.TranslationLocation));
        Assert.Equal("Alt", Assert.Single(catalog.Obsolete).Translation);
        Assert.Equal("%d Dateien", catalog.Find("%d file").Plurals[Other]);
        Assert.Equal(["Shop translations."], catalog.Header.Comments);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Each_change_touches_only_its_own_lines(string newLine)
    {
        void Check(Action<Catalog> change, string before, string after) =>
            Assert.Equal(
                Sample.Replace(before, after).ReplaceLineEndings(newLine),
                Edit("x.po", Sample.ReplaceLineEndings(newLine), change));

        Check(catalog => catalog.Find("May", "month").Translation = "Wonnemond", "msgstr \"Mai\"", "msgstr \"Wonnemond\"");
        Check(catalog => catalog.Find("May", "month").State = TranslationState.Translated, "fuzzy, ", "");
        Check(catalog => catalog.Entries[1].Plurals = catalog.Entries[1].Plurals.With(One, "eine"), "\"%d Datei\"", "\"eine\"");
        Check(catalog => catalog.Add(Entry("New", "Neu")), "Dateien\"\n", "Dateien\"\n\nmsgid \"New\"\nmsgstr \"Neu\"\n");
        Check(
            catalog => catalog.Remove(new("May", "month")),
            Sample[Sample.IndexOf("# Check", StringComparison.Ordinal)..Sample.IndexOf("#~", StringComparison.Ordinal)],
            "");
        Check(catalog => catalog.Header["Last-Translator"] = "Ada", "1);\\n\"\n", "1);\\n\"\n\"Last-Translator: Ada\\n\"\n");
    }

    [Fact]
    public void Escapes_stand_for_characters_and_for_bytes() =>
        Assert.Equal("ä ä\t\"\\\a", Read("x.po", """msgid "a" msgstr "\303\244 \xC3\xA4\t\"\\\a" """).Entries[0].Translation);

    [Theory]
    [InlineData("msgid \"a\"\nmsgstr \"say \"hi\"\"", 2, 14, "inside a text")]
    [InlineData("msgid \"a\"\nmsgstr \"open", 2, 8, "closing quote")]
    [InlineData("msgid \"a\"\nmsgstr \"C:\\dir\"", 2, 11, "backslash")]
    [InlineData("msgid \"a\"\n\nmsgid \"b\"\nmsgstr \"\"", 1, 1, "no msgstr")]
    [InlineData("msgid \"a\"\nmsgstr[0] \"b\"", 2, 1, "msgid_plural")]
    [InlineData("msgid \"a\"\nmsgid_plural \"b\"\nmsgstr \"c\"", 3, 1, "msgstr[0]")]
    [InlineData("msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[1] \"c\"", 3, 1, "Expected msgstr[0]")]
    [InlineData("msgid \"a\"\n#~ msgstr \"b\"", 2, 4, "obsolete")]
    [InlineData("msgid \"a\"\nmsgstr \"\"\n<<<<<<< HEAD\n", 3, 1, "merge conflict")]
    [InlineData("msgid \"a\"\nmsgstr \"\"\n\nmsgid \"a\"\nmsgstr \"\"", 4, 1, "also on line 1")]
    public void An_error_says_where_and_why(string text, int line, int column, string cause)
    {
        var error = ErrorOf("x.po", text);

        Assert.StartsWith($"x.po:{line}:{column}: ", error.ToString(), StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Parsing_goes_on_after_an_error()
    {
        var error = Assert.Throws<CatalogException>(() =>
            Read("x.po", "msgid \"a\"\nmsgstr x\n\nmsgid \"b\"\nmsgstr \"B\"\n\nmsgid \"c\"\n"));

        Assert.Equal([2, 7], error.Diagnostics.Select(diagnostic => diagnostic.Span.Line));
        Assert.Equal(["b=B"], Texts(error.Partial));
    }

    [Fact]
    public void Forms_are_named_by_their_numbers_and_an_empty_one_shifts_nothing()
    {
        var plurals = Read("lv.po", """
            msgid ""
            msgstr "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);\n"
            msgid "a" msgid_plural "b" msgstr[0] "viens" msgstr[1] "" msgstr[2] "nulle"
            """).Entries[0].Plurals;

        Assert.Equal("zero: nulle, one: viens", plurals.ToString());
        Assert.Equal(["viens", "", "nulle"], plurals.Forms);
    }

    [Fact]
    public void Forms_move_with_their_category_into_a_catalog_with_another_rule()
    {
        var entry = Read("de.po", """
            msgid ""
            msgstr "Plural-Forms: nplurals=2; plural=(n == 1);\n"
            msgid "a" msgid_plural "b" msgstr[0] "viele" msgstr[1] "eine"
            """).Entries[0];

        Assert.Contains(
            "msgstr[0] \"eine\"\nmsgstr[1] \"viele\"",
            Edit("x.po", Sample, catalog => catalog.Add(entry)),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Forms_without_a_rule_get_a_warning() =>
        Assert.Equal(
            DiagnosticKind.PluralForms,
            Assert.Single(Read("ru.po", """msgid "a" msgid_plural "b" msgstr[0] "x" msgstr[1] "y" """).Diagnostics).Kind);

    [Fact]
    public void A_legacy_charset_stays_until_a_text_needs_more()
    {
        var bytes = Encoding.Latin1.GetBytes(Sample.Replace("UTF-8", "ISO-8859-1").Replace("\"Alt\"", "\"Früher\""));
        var catalog = Read("x.po", bytes);
        Assert.Equal("Früher", catalog.Obsolete[0].Translation);
        Assert.Equal(bytes, Render(catalog, "x.po").Content.ToArray());

        catalog.Entries[0].Translation = "五月";
        var output = Render(catalog, "x.po");

        Assert.Equal(Sample.Replace("msgstr \"Mai\"", "msgstr \"五月\"").Replace("\"Alt\"", "\"Früher\""), TextOf(output));
        Assert.Equal(DiagnosticKind.Encoding, Assert.Single(output.Diagnostics).Kind);
    }

    [Fact]
    public void The_charset_is_found_in_a_wrapped_header_and_not_in_a_message()
    {
        const string Text = "msgid \"charset=KOI8-R\"\nmsgstr \"ä\"\nmsgid \"\"\nmsgstr \"Content-Type: charset=ISO-\" \n  \"8859-1\\n\"";

        Assert.Equal("ä", Read("x.po", Encoding.Latin1.GetBytes(Text)).Entries[0].Translation);
    }

    [Fact]
    public void A_template_declares_UTF8_with_its_first_translation_that_needs_it() =>
        Assert.Contains(
            "charset=UTF-8",
            Edit("x.po", Sample.Replace("UTF-8", "CHARSET"), catalog => catalog.Entries[0].Translation = "Frühling"),
            StringComparison.Ordinal);

    [Fact]
    public async Task New_lines_wrap_as_gettext_wraps_them()
    {
        using var folder = new TemporaryFolder();
        var text = string.Join(' ', Enumerable.Repeat("A well-known \"word\", and/or two.", 9)) + "\nSecond line\n";
        var entry = new CatalogEntry(new(text)) { Translation = "Kurz\n" };
        Enumerable.Range(1, 12).ToList().ForEach(line => entry.References.Add($"src/file.c:{line}"));

        CatalogFile.Write(CatalogOf("de", entry), folder.PathOf("x.po"));

        Assert.Equal(await RunAsync("msgcat", folder.PathOf("x.po")), File.ReadAllText(folder.PathOf("x.po")));
    }

    [Fact]
    public void A_reference_may_hold_spaces()
    {
        var entry = Entry("a", "b");
        entry.References.Add("My Views/Home page.cshtml:3");

        Assert.Equal(entry.References, Through(CatalogOf("de", entry), "x.po").Entries[0].References);
    }
}
