using CsCheck;
using Koine.Formats;

namespace Koine.Workbooks.Tests;

public class ExchangeTests
{
    private const string Sheet = "xl/worksheets/sheet1.xml";

    public static Catalog Awkward => Translate.French(
        "007 => 1.10 | menu :: Open => =SUM(A1) | Open => - ouvrir | Date => 1/2 | Lines => un\ndeux | Padded =>   x  | True => TRUE | "
            + "_x000D_ => 😀");

    public static ReadOnlyMemory<byte> Export(params Catalog[] catalogs) =>
        XlsxFormat.Instance.Write(catalogs, WriteOptions.Default).Content;

    [Fact]
    public void A_new_table_has_key_context_source_and_a_column_for_each_language_as_text()
    {
        var german = Translate.French("Open => Offen");
        german.Language = Language.Parse("de");

        var book = new Saved(Export(Awkward, german));

        book.Holds("A1 key | B1 context | C1 source (en) | D1 fr | E1 de | A2 007 | D2 1.10 | B3 menu | D3 =SUM(A1) | E4 Offen");
        Assert.Empty(book.Values(Sheet, "f"));
        Assert.Equal(["15", "30", "15"], book.Values(Sheet, "row", "ht")[4..7]);
        Assert.Equal(["A1:E9"], book.Values(Sheet, "autoFilter", "ref"));
        Assert.Equal("49", book.Values("xl/styles.xml", "xf", "numFmtId")[1 + (int)book.Find("D2").Attribute("s")]);
        Assert.Empty(Translate.ValidationErrors(book.Content));
    }

    [Fact]
    public void Any_catalog_reads_back_as_it_was_written()
    {
        var text = Gen.String[Gen.Char["ab =-+'\"<&_x0D1.\t\r\n\u0001é"], 0, 10].Select(rest => rest + "z");
        var catalog = Translate.French("");
        var entries = Gen.Select(text, text.Null(), text, text.Null(), Gen.Enum<TranslationState>());
        foreach (var (key, context, source, translation, state) in Seeded.Samples(entries, 500))
        {
            var entry = new CatalogEntry(new MessageKey(["root", key], context)) { Source = source, Translation = translation };
            entry.State = translation is null ? default : state;
            catalog.TryAdd(entry);
        }

        catalog.Add(new CatalogEntry(new MessageKey("files"))
        {
            Source = "file",
            SourcePlural = "files",
            Plurals = new PluralTexts([(PluralCategory.One, "fichier"), (PluralCategory.Other, "fichiers")]),
        });

        var read = Read(Export(catalog));

        Assert.Equal(catalog.Entries.Count, read.Entries.Count);
        Assert.All(catalog.Entries.Zip(read.Entries), pair => Assert.True(pair.First.HasSameContent(pair.Second), $"{pair.First}"));
    }

    [Fact]
    public void Titles_moved_columns_gaps_and_other_sheets_do_not_matter()
    {
        var book = new Book()
            .Sheet("How to", "A1 Fill in the next sheet")
            .Sheet("Texte", "B1 Our translations | B3 French (fr) | D3 KEY | E3 Source | B5 Oui | D5 yes | E5 Yes | H5 ask Ann | "
                + "B6 <r><t>No</t></r><r><rPr><b/></rPr><t>n</t></r> | D6 no | B7 =B5 -> Oui | D7 404");

        var catalog = Read(book.Save().Content);

        Assert.Equal(["yes Oui", "no Non", "404 Oui"], catalog.Entries.Select(entry => $"{entry.Key} {entry.Translation}"));
        Assert.Equal(("fr", "Yes"), (catalog.Language.Tag, catalog.Entries[0].Source));
        Assert.Equal(new FileSpan(5, 2), catalog.Entries[0].TranslationLocation);
        Assert.StartsWith("3:8: This column has no heading", Assert.Single(catalog.Diagnostics).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("><v>42</v>", "42", null)]
    [InlineData("><v>1.1000000000000001</v>", "1.1", "a number")]
    [InlineData(" s=\"1\"><v>0.5</v>", "50%", "a number")]
    [InlineData(" s=\"2\"><v>45293</v>", "2024-01-02", "a date")]
    [InlineData(" s=\"3\"><v>7</v>", "007", "a number")]
    [InlineData(" t=\"b\"><v>1</v>", "TRUE", "a Boolean")]
    [InlineData(" t=\"e\"><f>- ouvrir</f><v>#NAME?</v>", "- ouvrir", "a formula")]
    [InlineData(" t=\"e\"><f>VLOOKUP(A2,Old!A:B,2,0)</f><v>#N/A</v>", null, "the error #N/A")]
    [InlineData("><f>C2</f><v></v>", null, "a formula without a result")]
    [InlineData("><f>&gt; suite</f><v></v>", "=> suite", "a formula")]
    [InlineData(" t=\"str\"><f>C2&amp;\"\"</f><v></v>", null, null)]
    [InlineData(" t=\"e\"><v>#N/A</v>", null, "the error #N/A")]
    public void What_Excel_has_retyped_is_read_as_it_is_shown_with_a_warning(string cell, string? expected, string? warning)
    {
        var book = new Book().Sheet("S", $"A1 key | B1 fr | A2 k | B2 @{cell}");
        book.Part(Book.WorkbookPart, "styles", "xl/styles.xml", "text/xml", """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
            <cellXfs><xf/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>
            """);

        var catalog = Read(book.Save().Content);

        Assert.Equal(expected, catalog.Find("k").Translation);
        Assert.Equal(warning is null ? 0 : 1, catalog.Diagnostics.Count);
        Assert.All(catalog.Diagnostics, found => Assert.Matches($"2:2: The cell B2 .*{warning}", found.ToString()));
    }

    [Fact]
    public void A_whole_number_is_pointed_out_only_where_it_translates_something_else()
    {
        var book = new Book()
            .Sheet("S", "A1 key | B1 source | C1 fr | A2 404 | B2 12 | C2 12 | A3 code | B3 '007 | C3 7 | A4 day | B4 2 Jan | C4 45293");

        var catalog = Read(book.Save().Content);

        Assert.Equal(["404 12", "code 7", "day 45293"], catalog.Entries.Select(entry => $"{entry.Key} {entry.Translation}"));
        Assert.Equal([new FileSpan(3, 3), new FileSpan(4, 3)], catalog.Diagnostics.Select(found => found.Span));
    }

    [Fact]
    public void A_workbook_without_one_clear_table_is_refused()
    {
        const string Table = "A1 key | B1 fr | A2 k | B2 v";

        string Refusal(Book book) => Assert.Throws<CatalogException>(() => Read(book.Save().Content)).Message;

        Assert.Contains("No sheet has a row that names the columns", Refusal(new Book().Sheet("S", "A1 Budget | B1 12")));
        Assert.Contains("\"One\", \"Two\" each hold a table", Refusal(new Book().Sheet("One", Table).Sheet("Two", Table)));
        var chosen = Read(new Book().Sheet("Old", Table).Sheet("Translations", Table + "2").Save().Content);
        Assert.Equal("v2", chosen.Find("k").Translation);
        Assert.Contains("\"Old\" also looks like a table", chosen.Diagnostics.Single().Message);
    }

    [Fact]
    public void Updating_a_table_changes_only_the_cells_that_differ()
    {
        var original = new Book()
            .Sheet("S", "B1 Title | B2 key | C2 fr | D2 de | F2 Remarks | B3 a | C3 un | D3 eins | F3 keep | B4 b | C4 deux | D4 zwei | "
                + "B5 c | C5 trois | "
                + """B6 d | C6 @ t="str"><f t="shared" ref="C6:C7" si="0">C3</f><v>un</v> | """
                + """B7 e | C7 @ t="str"><f t="shared" si="0"/><v>deux</v>""")
            .Sheet("Other", "A1 untouched")
            .Part(
                Book.WorkbookPart,
                "calcChain",
                "xl/calcChain.xml",
                Book.Spreadsheet + "calcChain+xml",
                $"<calcChain xmlns=\"{Book.Main}\"/>")
            .Save();
        var french = XlsxFormat.Instance.Read(original, ReadOptions.Default)[0];
        Assert.Equal(original.Content.ToArray(), Export(french).ToArray());

        french.Find("a").State = TranslationState.Approved;
        french.Find("d").Translation = "quatre";
        french.RemoveAll(entry => entry.Key.Name is "b" or "c");
        french.Add(new CatalogEntry(new MessageKey("f")) { Translation = "six" });
        var book = new Saved(Export(french));

        book.Holds("B1 Title | C3 un | D3 eins | F3 keep | G2 state (fr) | G3 approved | B4 b | C4  | D4 zwei | B5  | C6 quatre | "
            + "C7 =C4 | B8 f | C8 six");
        Assert.Equal(new Saved(original.Content).Parts["xl/worksheets/sheet2.xml"], book.Parts["xl/worksheets/sheet2.xml"]);
        Assert.DoesNotContain("xl/calcChain.xml", book.Parts.Keys);
        Assert.Empty(Translate.ValidationErrors(book.Content));
    }

    [Theory]
    [InlineData("<row r=\"3\">", "<row r=\"2\">")]
    [InlineData("<row r=\"3\">", "<row r=\"7\">")]
    [InlineData("r=\"A3\"", "r=\"C3\"")]
    public void A_table_whose_cells_are_out_of_order_is_not_written_into(string right, string wrong)
    {
        var table = new Book().Sheet("S", "A1 key | B1 fr | A2 a | B2 un | A3 b | B3 deux").Save();
        var catalog = Read(FileTests.Edited(table, Sheet, xml => xml.Replace(right, wrong)));
        catalog.Find("a").Translation = "une";

        Assert.Contains("are out of order", Assert.Throws<CatalogException>(() => Export(catalog)).Message);
    }

    [Fact]
    public void A_text_that_no_cell_can_hold_is_an_error() => Assert.Contains(
        "A text of \"long\" is longer than the 32767 characters",
        Assert.Throws<CatalogException>(() => Export(Translate.French($"long => {new string('x', 40_000)}"))).Message);

    [Fact]
    public void Once_registered_the_format_is_found_by_name_extension_and_content()
    {
        XlsxFormat.Register();
        XlsxFormat.Register();

        Assert.Single(CatalogFormats.All, format => format.Name == "xlsx");
        Assert.Same(XlsxFormat.Instance, CatalogFormats.FromFileName("DE.XLSX"));
        Assert.Equal("1.10", CatalogFile.Read(new CatalogInput(Export(Awkward))).Find("007").Translation);
    }

    [Fact]
    public async Task A_table_that_openpyxl_has_edited_is_read()
    {
        const string Python = "/usr/bin/python3";
        Assert.SkipUnless(
            File.Exists(Python) && (await ExternalProgram.RunAsync(Python, ["-c", "import openpyxl"])).ExitCode == 0,
            "openpyxl is absent.");
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder.PathOf("t.xlsx"), Export(Awkward).Span);
        const string Script = """
            import openpyxl
            book = openpyxl.load_workbook("t.xlsx")
            sheet = book.active
            assert sheet["D3"].data_type == "s"
            sheet["D2"] = 12
            sheet.move_range("A1:A9", cols=6)
            sheet.insert_rows(1, 2)
            sheet["A1"] = "Please return by Friday"
            book.save("t.xlsx")
            """;

        Assert.Equal("", (await ExternalProgram.RunAsync(Python, ["-c", Script], folder.Root)).Error);

        var catalog = Read(File.ReadAllBytes(folder.PathOf("t.xlsx")));
        Assert.Equal(("12", "=SUM(A1)"), (catalog.Find("007").Translation, catalog.Find("Open", "menu").Translation));
    }

    private static Catalog Read(ReadOnlyMemory<byte> content) =>
        XlsxFormat.Instance.Read(new CatalogInput(content), ReadOptions.Default).Single();
}
