using System.Text;
using System.Text.RegularExpressions;

namespace Koine.Formats.Tests.Gettext;

public class GettextCorpusTests
{
    public static TheoryData<string> PoFiles => [.. Corpus.Files("po/django", "*.po").Concat(Corpus.Files("po/edge", "*.po*"))];

    public static TheoryData<string> MoFiles => [.. Corpus.Files("po/django", "*.mo").Concat(Corpus.Files("po/edge", "*.mo"))];

    public static TheoryData<string> InvalidFiles => [.. Corpus.Files("po/invalid", "*").Where(file => !file.Contains("ufeff"))];

    // Without its origin the file is laid out from the model alone, so this shows that the model holds all that msgcat sees.
    [Theory]
    [MemberData(nameof(PoFiles))]
    public async Task Msgcat_sees_the_same_catalog_after_it_is_laid_out_afresh(string file)
    {
        using var folder = new TemporaryFolder();
        var catalog = CatalogFile.Read(Corpus.PathOf(file));
        catalog.Origin = null;

        CatalogFile.Write(catalog, folder.PathOf("out.po"));

        Assert.Equal(await MessagesAsync(Corpus.PathOf(file), folder), await MessagesAsync(folder.PathOf("out.po"), folder));
        var header = CatalogFile.Read(folder.PathOf("out.po")).Header;
        Assert.Equal(catalog.Header.Comments, header.Comments);
        Assert.Empty(catalog.Header.Fields.Except(header.Fields).Where(field => !HeaderFields.IsTechnical(field.Key)).ToList());
    }

    [Theory]
    [MemberData(nameof(PoFiles))]
    public async Task Msgunfmt_sees_the_same_as_from_msgfmt(string file)
    {
        using var folder = new TemporaryFolder();
        await RunAsync("msgfmt", Corpus.PathOf(file), "-o", folder.PathOf("theirs.mo"));
        var expected = File.Exists(folder.PathOf("theirs.mo")) ? await RunAsync("msgunfmt", folder.PathOf("theirs.mo")) : "";

        foreach (var bigEndian in new[] { false, true })
        {
            CatalogFile.Write(CatalogFile.Read(Corpus.PathOf(file)), folder.PathOf("ours.mo"), new() { BigEndian = bigEndian });

            Assert.Equal(expected, await RunAsync("msgunfmt", folder.PathOf("ours.mo")));
        }
    }

    [Theory]
    [MemberData(nameof(MoFiles))]
    public async Task An_MO_file_reads_as_msgunfmt_reads_it(string file)
    {
        using var folder = new TemporaryFolder();
        await RunAsync("msgunfmt", "--force-po", Corpus.PathOf(file), "-o", folder.PathOf("theirs.po"));
        var expected = CatalogFile.Read(folder.PathOf("theirs.po"));

        var catalog = CatalogFile.Read(Corpus.PathOf(file), new() { Language = expected.Language });

        Assert.Equal(expected.Header.Fields, catalog.Header.Fields);
        Assert.Equal(expected.Entries, catalog.Entries, (left, right) => left.HasSameContent(right));
    }

    [Theory]
    [MemberData(nameof(InvalidFiles))]
    public void An_invalid_file_gets_a_located_error(string file)
    {
        var path = Corpus.PathOf(file);

        var error = ErrorOf(() => CatalogFile.Read(path));

        Assert.Equal(path, error.File);
        Assert.InRange(error.Span.Line, 1, File.ReadAllLines(path).Length);
    }

    [Fact]
    public void A_byte_order_mark_is_no_error() =>
        Assert.NotEmpty(CatalogFile.Read(Corpus.PathOf("po/invalid/polib/test_ufeff.po")).Entries);

    // The entries without the header, since a new file is in UTF-8 whatever the old one was.
    private static async Task<string> MessagesAsync(string path, TemporaryFolder folder)
    {
        // msgcat refuses text that is not ASCII unless a charset is declared.
        var raw = Encoding.Latin1.GetString(File.ReadAllBytes(path)).Replace("charset=CHARSET", "charset=UTF-8");
        raw = raw.Contains("charset=")
            ? raw
            : Regex.Replace(raw, "(?<=^msgid \"\"\nmsgstr )", "\"Content-Type: text/plain; charset=UTF-8\\n\" ", RegexOptions.Multiline);

        // gettext 0.21 lets an empty line of flags cancel the line before it. Koine keeps those flags.
        raw = raw.Replace("\n#,\n", "\n");
        File.WriteAllBytes(folder.PathOf("in.po"), Encoding.Latin1.GetBytes(raw));
        await RunAsync("msgcat", "--force-po", "--no-wrap", folder.PathOf("in.po"), "-o", folder.PathOf("seen.po"));

        var charset = Regex.Match(raw, "(?<=charset=)[\\w-]+").Value;
        var text = (CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.UTF8).GetString(
            File.ReadAllBytes(folder.PathOf("seen.po")));
        return string.Join("\n\n", text.TrimEnd().Split("\n\n").Where(entry => !("\n" + entry).Contains("\nmsgid \"\"\nmsgstr")));
    }
}
