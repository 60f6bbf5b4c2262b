using System.Text;

namespace Koine.Workbooks.Tests;

public class FileTests
{
    private const string Sheet = "xl/worksheets/sheet1.xml";

    private static readonly byte[] CompoundFile = [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, 0, 0];
    private static readonly WorkbookTranslator Translator = new(Translate.French(Samples.Catalog));
    private static readonly CatalogInput Small = new Book().Sheet("S", "A1 Yes | B1 1234").Save();

    public static TheoryData<string, byte[]> Unreadable => new()
    {
        { "is encrypted", [.. CompoundFile, .. Encoding.Unicode.GetBytes("EncryptedPackage")] },
        { "Excel 97-2003", [.. CompoundFile, .. Encoding.Unicode.GetBytes("Workbook")] },
        { "the file is empty", [] },
        { "not an XLSX workbook", "key,fr"u8.ToArray() },
        { "cut short", Small.Content[..^30].ToArray() },
        { "checksum is wrong", Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(Small.Content.Span).Replace("1234", "1235")) },
        { "OpenDocument", Book.Zip([("mimetype", []), ("content.xml", [])]) },
        { "no main part", Book.Zip([("readme.txt", [])]) },
        { "not a workbook", Edited(Small, Book.WorkbookPart, _ => "<document/>") },
        { "sheet1.xml cannot be read", Edited(Small, Sheet, xml => xml[..^20]) },
        { "declares a DTD", Edited(Small, Sheet, xml => "<!DOCTYPE a [<!ENTITY b \"c\">]>" + xml) },
        { "S!A1 refers to a shared string", Edited(Small, Sheet, xml => xml.Replace("<v>0</v>", "<v>9</v>")) },
        { "no valid address", Edited(Small, Sheet, xml => xml.Replace("r=\"B1\"", "r=\"B0\"")) },
        { "the sheet \"S\" is missing", Edited(Small, Book.WorkbookPart, xml => xml.Replace("\"sheet1\"", "\"gone\"")) },
        { "limit of 64 levels", new Book().Sheet("S", "", $"{Repeat("<a>", 99)}{Repeat("</a>", 99)}").Save().Content.ToArray() },
    };

    [Theory]
    [MemberData(nameof(Unreadable), DisableDiscoveryEnumeration = true)]
    public void A_file_that_cannot_be_read_gets_a_clear_message(string cause, byte[] content)
    {
        var error = Assert.Throws<CatalogException>(() => Translator.Translate(new CatalogInput(content, "in.xlsx")));

        Assert.StartsWith("in.xlsx: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Limits_are_adjustable()
    {
        string Refusal(Limits limits) =>
            Assert.Throws<CatalogException>(() => WorkbookTexts.Extract([Small], new WorkbookOptions { Limits = limits })).Message;

        Assert.Contains("unpacks to more than the limit of 500 bytes", Refusal(new Limits { MaxUnpackedSize = 500 }));
        Assert.Contains("larger than the limit of 500 bytes", Refusal(new Limits { MaxFileSize = 500 }));
        Assert.Contains("longer than the limit of 2 characters", Refusal(new Limits { MaxTextLength = 2 }));
    }

    [Fact]
    public void Sheets_as_other_programs_write_them_are_read()
    {
        const string Xml = """
            <x:worksheet xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main">
              <x:sheetData> <!-- no numbers -->
                <x:row><x:c><x:v>1</x:v></x:c><x:c t="inlineStr"><x:is><x:t><![CDATA[Yes]]></x:t></x:is></x:c></x:row>
                <x:row/>
                <x:row><x:c/><x:c t="inlineStr"><x:is><x:t>No</x:t><x:rPh><x:t>nou</x:t></x:rPh></x:is></x:c><x:c>
                <x:f>LEN(B1)</x:f></x:c></x:row>
              </x:sheetData>
            </x:worksheet>
            """;
        var parts = new Saved(Small.Content).Parts;
        parts[Sheet] = [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Xml)];

        var (book, report) = Translator.Translate(new CatalogInput(Book.Zip(parts.Select(part => (part.Key, part.Value))))).Opened();

        Assert.Equal(["Yes", "Non"], book.Values(Sheet, "t"));
        Assert.Contains("<x:is><x:t>Non</x:t></x:is>", book.Text(Sheet));
        Assert.Contains("in S!B1, because the formula in S!C3", report);
    }

    [Fact]
    public void A_macro_module_that_is_listed_as_a_sheet_is_passed_over()
    {
        const string Module = """<sheet name="Summary" sheetId="9" state="veryHidden" r:id=""/></sheets>""";

        var result = Translator.Translate(new CatalogInput(Edited(Small, Book.WorkbookPart, xml => xml.Replace("</sheets>", Module))));

        Assert.Equal(1, result.TranslatedCount);
    }

    [Fact]
    public void The_input_is_never_replaced_by_any_of_its_names()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links takes special rights.");
        using var folder = new TemporaryFolder();
        var input = folder.PathOf("in.xlsx");
        File.WriteAllBytes(input, Small.Content.Span);
        Directory.CreateSymbolicLink(folder.PathOf("alias"), folder.Root);
        File.CreateSymbolicLink(folder.PathOf("link.xlsx"), "in.xlsx");

        foreach (var output in new[] { input, folder.PathOf("alias/in.xlsx"), folder.PathOf("link.xlsx") })
        {
            Assert.Contains("would replace the input", Assert.Throws<CatalogException>(() => Translator.Translate(input, output)).Message);
        }

        Assert.Equal(Small.Content.ToArray(), File.ReadAllBytes(input));
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes()
    {
        var input = Samples.Everything().Save();

        Assert.Equal(Translator.Translate(input).Content.ToArray(), Translator.Translate(input).Content.ToArray());
    }

    [Fact]
    public void A_changed_byte_never_gives_other_content()
    {
        var expected = new Saved(Translator.Translate(Small).Content);
        for (var position = 0; position < Small.Content.Length; position += 7)
        {
            var bytes = Small.Content.ToArray();
            bytes[position] ^= 0x55;
            WorkbookResult result = null;
            var error = Record.Exception(() => result = Translator.Translate(new CatalogInput(bytes)));

            Assert.True(error is null or CatalogException, $"byte {position}: {error}");
            Assert.True(result is null || new Saved(result.Content).Text(Sheet) == expected.Text(Sheet), $"byte {position}");
        }
    }

    public static byte[] Edited(CatalogInput input, string part, Func<string, string> edit)
    {
        var book = new Saved(input.Content);
        book.Parts[part] = Encoding.UTF8.GetBytes(edit(book.Text(part)));
        return Book.Zip(book.Parts.Select(file => (file.Key, file.Value)));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
