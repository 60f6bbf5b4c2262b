using System.IO.Compression;
using System.Text;

namespace Koine.Workbooks.Tests;

/// <summary>A small archive can hold a huge text or an endless nesting. It must be refused before it has been taken in.</summary>
public class LimitTests
{
    private const string Sheet = "xl/worksheets/sheet1.xml";
    private const string Strings = "xl/sharedStrings.xml";
    private const string TooLong = "longer than the limit of 1000 characters";
    private const string TooDeep = "deeper than the limit of 64 levels";
    private const string TooLarge = "more than the limit of 5000000 bytes in memory";
    private const int FillerSize = 4_000_000;

    private static readonly Limits Limits = new() { MaxTextLength = 1000, MaxUnpackedSize = 5_000_000 };
    private static readonly CatalogInput Small = new Book().Sheet("S", "A1 key | B1 fr | A2 1234 | B2 =A2").Save();

    [Theory]
    [InlineData(Strings, "preserve\">", "", "x", TooLong)]
    [InlineData(Strings, "preserve\">", "", "x<![CDATA[<]]>", TooLong)]
    [InlineData(Strings, "<si>", "", "<r><t>x</t></r>", TooLong)]
    [InlineData(Strings, "<si>", "<!--", "<", TooLong)]
    [InlineData(Strings, "<si>", "", "<a>", TooDeep)]
    [InlineData(Strings, "</si>", "", "<si/>", TooLarge)]
    [InlineData(Sheet, "<f>", "", "1+", TooLong)]
    [InlineData(Sheet, "<v>12", "", "3", TooLong)]
    [InlineData(Sheet, "<row r=\"", "", "1", TooLong)]
    [InlineData(Sheet, "<sheetData>", "", "<a>", TooDeep)]
    [InlineData(Sheet, "<row r=\"1\">", "", "<a>", TooDeep)]
    [InlineData(Sheet, "</v>", "", "<a>", TooDeep)]
    [InlineData(Sheet, "</sheetData>", "", "<a>", TooDeep)]
    [InlineData(Sheet, "</row>", "", "<row><c t=\"s\"><v>0</v></c><c t=\"s\"><v>0</v></c></row>", TooLarge)]
    [InlineData(Book.WorkbookPart, "<sheets>", "", " ", TooLong)]
    [InlineData(Book.WorkbookPart, "<sheets>", "", "<a/>", TooLarge)]
    public void What_exceeds_a_limit_is_refused_before_it_is_held(string part, string after, string start, string filler, string cause)
    {
        var input = new CatalogInput(FileTests.Edited(Small, part, xml =>
            xml.Insert(xml.IndexOf(after, StringComparison.Ordinal) + after.Length, start + Repeat(filler, FillerSize / filler.Length))));
        Action[] readers =
        [
            () => new WorkbookTranslator(Translate.French("S => Feuille"), new WorkbookOptions { Limits = Limits }).Translate(input),
            () => XlsxFormat.Instance.Read(input, new ReadOptions { Limits = Limits }),
        ];
        foreach (var read in readers)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var error = Assert.Throws<CatalogException>(read);
            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

            Assert.Contains(cause, error.Message);
            Assert.Equal(DiagnosticKind.Limit, error.Diagnostics.Single().Kind);
            Assert.InRange(allocated, 0, cause == TooLarge ? 4 * Limits.MaxUnpackedSize : FillerSize / 4);
        }
    }

    [Fact]
    public void A_text_as_long_as_the_limit_is_read_however_it_is_escaped()
    {
        var limits = new Limits { MaxTextLength = 100_000 };
        var input = FileTests.Edited(Small, Strings, xml => xml.Replace(">key<", $">{Repeat("&#x4E2D;", limits.MaxTextLength)}<"));

        var template = WorkbookTexts.Extract([new CatalogInput(input)], new WorkbookOptions { Limits = limits });

        Assert.Equal(new string('中', limits.MaxTextLength), template.Entries[1].Source);
    }

    [Fact]
    public void A_raised_limit_on_depth_does_not_overflow_the_stack()
    {
        var input = new Book().Sheet("S", "", Repeat("<a>", 100_000)).Save();
        var options = new WorkbookOptions { Limits = new Limits { MaxDepth = int.MaxValue } };

        Assert.Contains("limit of 500 levels", Assert.Throws<CatalogException>(() => WorkbookTexts.Extract([input], options)).Message);
    }

    [Fact]
    public void An_endless_chain_of_parts_is_refused()
    {
        var book = new Book().Sheet("S");
        for (var index = 0; index < 100; index++)
        {
            book.Part(index == 0 ? Sheet : $"xl/d{index - 1}.xml", "drawing", $"xl/d{index}.xml", "text/xml", "<wsDr/>");
        }

        Assert.Contains(TooDeep, Assert.Throws<CatalogException>(() => book.Into("")).Message);
    }

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Fastest)]
    public void A_part_that_understates_its_size_is_refused(CompressionLevel level)
    {
        var parts = new Saved(Small.Content).Parts.Select(part => (part.Key, part.Value));
        var bytes = Book.Zip(parts.Append(("large.bin", new byte[100_000])), level);
        var entry = bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.TryWriteBytes(bytes.AsSpan(entry + 24), 10);

        var error = Assert.Throws<CatalogException>(() => new WorkbookTranslator(new Catalog()).Translate(new CatalogInput(bytes)));

        Assert.Contains("the part large.bin cannot be read", error.Message);
    }

    // Each of these would take minutes or the whole stack if the work grew faster than the formula.
    [Theory]
    [InlineData("", "_xlfn.", 100_000, "SUM(Data!A1)")]
    [InlineData("", "x", 500_000, "!A1+Data!A1")]
    [InlineData("", "\"a\"&", 200_000, "Data!A1")]
    [InlineData("LET(x,Data!A1,", "x,IF(1,x,x),", 60, "x)")]
    public void A_monstrous_formula_still_follows_its_sheet(string start, string filler, int count, string end)
    {
        var formula = start + Repeat(filler, count) + end;

        var (book, _) = new Book().Sheet("Data", $"B1 ={formula}").Into("Data => Données");

        Assert.Equal("=" + formula.Replace("Data!", "Données!"), book["B1"]);
    }

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();
}
