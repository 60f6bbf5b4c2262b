using System.Text;

namespace Koine.Formats.Tests;

public class CatalogFileTests
{
    public static TheoryData<string> TextFormats => ["x.po", "x.json", "x.js", "x.yaml", "x.resx", "x.xlf", "x.xlf2", "x.csv", "x.tsv"];

    [Theory]
    [InlineData("i18n/de.json", "de")]
    [InlineData("Resources.sr-Latn.resx", "sr-Latn")]
    [InlineData("locale/pt_BR/LC_MESSAGES/app.po", "pt-BR")]
    [InlineData("locales/fr/translation.json", "fr")]
    [InlineData("messages_zh_TW.yml", "zh-TW")]
    [InlineData("de.messages.po", "de")]
    [InlineData("fil.json", "fil")]
    [InlineData("src/app.json", null)]
    [InlineData("out/in.json", null)]
    [InlineData("my-strings.json", null)]
    [InlineData("user_id.json", null)]
    [InlineData("Resources.resx", null)]
    public void The_path_tells_the_language(string path, string? expected) => Assert.Equal(expected, CatalogFile.LanguageOf(path)?.Tag);

    [Theory]
    [MemberData(nameof(TextFormats))]
    [InlineData("x.mo")]
    public void The_content_tells_the_format(string name) =>
        Assert.Equal(["a=Grüße"], Texts(Read("download", Render(CatalogOf("de", Entry("a", "Grüße")), name).Content.ToArray())));

    [Theory]
    [MemberData(nameof(TextFormats))]
    public void A_file_reads_alike_however_it_is_saved_and_keeps_its_encoding(string name)
    {
        var text = Write(CatalogOf("de", Entry("a", "Grüße\n🙂"), Entry("b", "x")), name).TrimStart('\uFEFF');
        Encoding[] encodings =
        [
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            new UnicodeEncoding(false, false),
        ];

        foreach (var encoding in encodings)
        {
            byte[] Save(string content) => [.. encoding.GetPreamble(), .. encoding.GetBytes(content.ReplaceLineEndings("\r\n"))];
            var catalog = Read(name, Save(text));
            Assert.Equal(["a=Grüße\n🙂", "b=x"], Texts(catalog));

            catalog.Find("b").Translation = "y";
            var changed = Write(CatalogOf("de", Entry("a", "Grüße\n🙂"), Entry("b", "y")), name).TrimStart('\uFEFF');

            Assert.Equal(Save(changed), Render(catalog, name).Content.ToArray());
        }
    }

    [Theory]
    [MemberData(nameof(TextFormats))]
    public void An_undeclared_code_page_is_not_guessed(string name)
    {
        var text = Write(CatalogOf("de", Entry("a", "Grüße")), name).TrimStart('\uFEFF');
        var bytes = Encoding.Latin1.GetBytes(text);

        var error = ErrorOf(() => Read(name, bytes));

        Assert.Equal((DiagnosticKind.Encoding, text.AsSpan(0, text.IndexOf('ü')).Count('\n') + 1), (error.Kind, error.Span.Line));
        Assert.Equal(["a=Grüße"], Texts(Read(name, bytes, new() { Encoding = "windows-1252" })));
    }

    [Theory]
    [MemberData(nameof(TextFormats))]
    [InlineData("x.mo")]
    public void Limits_on_size_and_length_hold(string name)
    {
        var bytes = Render(CatalogOf("de", Entry("a", new string('x', 500))), name).Content.ToArray();

        Assert.Equal(
            DiagnosticKind.Limit,
            ErrorOf(() => Read(name, bytes, new() { Limits = new() { MaxFileSize = bytes.Length - 1 } })).Kind);
        Assert.Equal(DiagnosticKind.Limit, ErrorOf(() => Read(name, bytes, new() { Limits = new() { MaxTextLength = 499 } })).Kind);
        Assert.Single(Read(name, bytes, new() { Limits = new() { MaxFileSize = bytes.Length, MaxTextLength = 500 } }).Entries);
    }

    [Theory]
    [InlineData("x.json", "[")]
    [InlineData("x.yaml", "- ")]
    [InlineData("x.resx", "<root>")]
    [InlineData("x.xlf", "<xliff>")]
    public void Deep_nesting_is_refused_whatever_the_limit(string name, string opening)
    {
        var text = string.Concat(Enumerable.Repeat(opening, 20_000));

        Assert.Contains("64 levels", ErrorOf(name, text).Message, StringComparison.Ordinal);
        Assert.Equal(DiagnosticKind.Limit, ErrorOf(name, text, new() { Limits = new() { MaxDepth = int.MaxValue } }).Kind);
    }

    [Fact]
    public void A_file_that_is_too_large_is_refused_unread()
    {
        using var folder = new TemporaryFolder();
        using (var file = File.Create(folder.PathOf("x.po")))
        {
            file.SetLength(Limits.Default.MaxFileSize + 1);
        }

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(DiagnosticKind.Limit, ErrorOf(() => CatalogFile.Read(folder.PathOf("x.po"))).Kind);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 1_000_000);
    }

    [Fact]
    public void A_missing_file_a_folder_and_an_unknown_format_are_explained()
    {
        using var folder = new TemporaryFolder();

        Assert.Contains("no such file", ErrorOf(() => CatalogFile.Read(folder.PathOf("x.po"))).Message, StringComparison.Ordinal);
        Assert.Contains("folder", ErrorOf(() => CatalogFile.Read(folder.Root)).Message, StringComparison.Ordinal);
        Assert.Contains("po, pot, mo", ErrorOf("x.txt", "Dear all").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x.po")]
    [InlineData("x.json")]
    [InlineData("x.yaml")]
    public void An_empty_file_gets_a_warning(string name) =>
        Assert.Contains("empty", Assert.Single(Read(name, "").Diagnostics).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("x.json", """{"a": "hidden", "a": "A", "b": "B"}""")]
    [InlineData("x.yaml", "a: hidden\na: A\nb: B")]
    [InlineData("x.csv", "key,de\nb,B\na,hidden\na,A")]
    [InlineData("x.resx", "<root><data name='a'>A</data><data name='a'>hidden</data><data name='b'>B</data></root>")]
    public void A_hidden_duplicate_never_takes_over(string name, string text)
    {
        var reordered = Edit(name, text, catalog =>
        {
            var first = catalog.Entries[0];
            catalog.Remove(first.Key);
            catalog.Add(first);
        });
        var removed = Edit(name, text, catalog => catalog.Remove(new("a")));

        Assert.Equal("A", Read(name, reordered).Find("a").Translation);
        Assert.Equal(["b=B"], Texts(Read(name, removed)));
    }

    [Fact]
    public void A_write_that_fails_changes_nothing()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("x.json", "old");
        Directory.CreateDirectory(folder.PathOf("taken.json"));

        ErrorOf(() => CatalogFile.Write(CatalogOf("de", Entry("a", "1"), Entry("a.b", "2")), path));
        ErrorOf(() => CatalogFile.Write(CatalogOf("de", Entry("a", "\ud83d")), path));
        ErrorOf(() => CatalogFile.Write(CatalogOf("de"), folder.PathOf("taken.json")));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Replacing_a_file_keeps_its_link_and_its_permissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no such permissions.");
            return;
        }

        using var folder = new TemporaryFolder();
        var path = folder.Write("real.txt", "old");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(folder.PathOf("link.txt"), "real.txt");

        AtomicFile.Write(folder.PathOf("link.txt"), "new"u8);

        Assert.Equal(("new", UnixFileMode.UserRead | UnixFileMode.UserWrite), (File.ReadAllText(path), File.GetUnixFileMode(path)));
        Assert.Equal("real.txt", new FileInfo(folder.PathOf("link.txt")).LinkTarget);
    }
}
