using System.Globalization;

namespace Koine.Formats.Tests.Gettext;

public class MoTests
{
    private const string Polish = """
        msgid ""
        msgstr ""
        "Language: pl\n"
        "Content-Type: text/plain; charset=UTF-8\n"
        "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

        msgid "Yellow"
        msgstr "Żółty"

        msgctxt "month"
        msgid "May"
        msgstr "maj"

        msgid "file"
        msgid_plural "files"
        msgstr[0] "plik"
        msgstr[1] "pliki"
        msgstr[2] "plików"

        #, fuzzy
        msgid "Draft"
        msgstr "Szkic"

        msgid "Missing"
        msgstr ""

        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Python_finds_the_messages(bool bigEndian)
    {
        using var folder = new TemporaryFolder();
        CatalogFile.Write(Read("pl.po", Polish), folder.PathOf("x.mo"), new() { BigEndian = bigEndian });

        var printed = await RunAsync("python3", "-X", "utf8", "-c", """
            import gettext, sys
            t = gettext.GNUTranslations(open(sys.argv[1], "rb"))
            print(t.gettext("Yellow"), t.pgettext("month", "May"), t.ngettext("file", "files", 5), t.gettext("Draft"), t.gettext("Missing"))
            """, folder.PathOf("x.mo"));

        Assert.Equal("Żółty maj plików Draft Missing", printed.Trim());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NGettext_finds_the_messages(bool bigEndian)
    {
        using var stream = new MemoryStream(Render(Read("pl.po", Polish), "x.mo", new() { BigEndian = bigEndian }).Content.ToArray());

        var theirs = new NGettext.Catalog(stream, new CultureInfo("pl"));

        Assert.Equal(
            ["Żółty", "maj", "pliki", "Draft"],
            [
                theirs.GetString("Yellow"),
                theirs.GetParticularString("month", "May"),
                theirs.GetPluralString("file", "files", 3),
                theirs.GetString("Draft"),
            ]);
    }

    // GNU gettext goes by the hash table, which Python and NGettext ignore.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task GNU_gettext_finds_the_messages(bool bigEndian)
    {
        using var folder = new TemporaryFolder();
        var catalog = Read("pl.po", Polish);
        var keys = Enumerable.Range(0, 300).Select(number => $"a rather long key {number}").ToList();
        keys.ForEach(key => catalog.Add(new CatalogEntry(new(key)) { Translation = key.ToUpperInvariant() }));
        CatalogFile.Write(catalog, folder.PathOf("pl/LC_MESSAGES/app.mo"), new() { BigEndian = bigEndian });
        var environment = new Dictionary<string, string> { ["TEXTDOMAINDIR"] = folder.Root, ["LANGUAGE"] = "pl" };
        var locales = (await RunAsync("locale", "-a")).Split('\n');
        environment["LC_ALL"] =
            locales.FirstOrDefault(locale => locale.Contains('_') && locale.EndsWith("utf8", StringComparison.Ordinal)) ?? "C.UTF-8";

        var result = await ExternalProgram.RunAsync("gettext", ["-d", "app", "-s", "Yellow", .. keys], environment: environment);

        Assert.Equal($"Żółty {string.Join(' ', keys).ToUpperInvariant()}", result.Output.Trim());
    }

    [Fact]
    public async Task The_messages_are_those_that_msgfmt_compiles()
    {
        using var folder = new TemporaryFolder();
        await RunAsync("msgfmt", "--no-hash", folder.Write("pl.po", Polish), "-o", folder.PathOf("theirs.mo"));

        var ours = Through(Read("pl.po", Polish), "ours.mo");

        Assert.Equal(Texts(CatalogFile.Read(folder.PathOf("theirs.mo"))), Texts(ours));
        Assert.Equal(["Yellow=Żółty", "file=one: plik, few: pliki, many: plików", "May=maj"], Texts(ours));
    }

    [Fact]
    public async Task System_dependent_strings_are_read_and_written()
    {
        using var folder = new TemporaryFolder();
        var po = folder.Write("pl.po", Polish + """
            #, c-format
            msgid "%<PRIu64> of %5<PRIdMAX>, 100%%"
            msgstr "%<PRIu64> z %5<PRIdMAX>, 100%%"

            #, c-format
            msgid "%d row"
            msgid_plural "%d rows"
            msgstr[0] "%Id wiersz"
            msgstr[1] "%Id wiersze"
            msgstr[2] "%Id wierszy"

            """);
        await RunAsync("msgfmt", po, "-o", folder.PathOf("theirs.mo"));

        CatalogFile.Write(CatalogFile.Read(po), folder.PathOf("ours.mo"));

        Assert.Equal(await RunAsync("msgunfmt", folder.PathOf("theirs.mo")), await RunAsync("msgunfmt", folder.PathOf("ours.mo")));
        Assert.Equal(
            "%<PRIu64> z %5<PRIdMAX>, 100%%",
            CatalogFile.Read(folder.PathOf("theirs.mo")).Find("%<PRIu64> of %5<PRIdMAX>, 100%%").Translation);
    }

    [Fact]
    public void Drafts_and_missing_texts_are_written_on_request()
    {
        var output = Render(Read("pl.po", Polish), "x.mo", new() { IncludeDrafts = true, Missing = MissingText.Marked });

        var compiled = Read("x.mo", output.Content.ToArray());

        Assert.Equal(("Szkic", "[MISSING] Missing"), (compiled.Find("Draft").Translation, compiled.Find("Missing").Translation));
    }

    [Fact]
    public void Keyed_text_is_found_by_its_dotted_name() =>
        Assert.Equal(
            ["a\\.b=x", "n=one: {{count}} a, other: {{count}} b"],
            Texts(Through(Read("de.json", """{"a": {"b": "x"}, "n_one": "{{count}} a", "n_other": "{{count}} b"}"""), "x.mo")));

    [Fact]
    public void A_header_without_a_charset_is_kept_with_a_warning() =>
        Assert.Contains(
            "declares no charset",
            Warnings(Render(Read("pl.po", Polish.Replace("UTF-8", "CHARSET")), "x.mo")),
            StringComparison.Ordinal);

    [Fact]
    public void What_MO_cannot_hold_is_refused()
    {
        Assert.Equal(DiagnosticKind.KeyClash, ErrorOf(() => Render(Read("de.json", """{"a": {"b": "x"}, "a.b": "y"}"""), "x.mo")).Kind);
        Assert.Contains("U+0000", ErrorOf(() => Render(CatalogOf("de", Entry("a", "x\0y")), "x.mo")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused()
    {
        var bytes = Render(Read("pl.po", Polish), "x.mo").Content.ToArray();

        Assert.All(Enumerable.Range(0, bytes.Length), length => Assert.True(ErrorOf(() => Read("x.mo", bytes[..length])).Span.IsKnown));
    }
}
