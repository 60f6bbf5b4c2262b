using System.Text;

namespace Koine.Workbooks.Tests;

/// <summary>What Excel demands by its documentation (ECMA-376, MS-OI29500, MS-XLSX), though LibreOffice lets it pass.</summary>
public class ExcelRuleTests
{
    private const string Sheet = "xl/worksheets/sheet1.xml";

    private static readonly CatalogInput Original = ExtendedSample.Make().Save();
    private static readonly WorkbookTranslator Translator = new(Translate.French(ExtendedSample.Catalog));
    private static readonly WorkbookResult Result = Translator.Translate(Original);

    private readonly Saved _book = new(Result.Content);

    [Fact]
    public void The_extensions_are_translated_and_valid()
    {
        Assert.Empty(Result.Diagnostics);
        Assert.Empty(Result.Missing);
        Assert.Empty(Translate.ValidationErrors(Result.Content));
    }

    [Fact]
    public void Rules_in_the_form_of_Excel_2010_follow_their_sheets()
    {
        Assert.Equal(["'Ventes d''été'!$C$2=\"Oui\"", "'Ventes d''été'!$A$2:$A$3"], _book.Values(ExtendedSample.Sheet, "f")[^2..]);
        Assert.Equal(["Choisissez"], _book.Values(ExtendedSample.Sheet, "dataValidation", "prompt"));
    }

    [Fact]
    public void A_tables_slicer_view_and_description_follow_it()
    {
        Assert.Equal(["Région"], _book.Values(ExtendedSample.SlicerCache, "slicerCacheDefinition", "sourceName"));
        Assert.Equal(["Région"], _book.Values(ExtendedSample.Slicers, "slicer", "caption"));
        Assert.Equal(["Region"], _book.Values(ExtendedSample.Slicers, "slicer", "name"));
        Assert.Equal(["Nord"], _book.Values(ExtendedSample.View, "filter", "val"));
        Assert.Equal(["Ventes de l'année"], _book.Values(ExtendedSample.Table, "table", "altText"));
    }

    [Fact]
    public void A_thread_keeps_its_mentions_and_its_copy_for_old_readers()
    {
        Assert.Equal(["Demandez vite à @Team", "Tout va bien"], _book.Values(ExtendedSample.Threads, "text"));
        Assert.Equal(["16"], _book.Values(ExtendedSample.Threads, "mention", "startIndex"));
        Assert.Equal(
            ["[Threaded comment]\n\nComment:\n    Demandez vite à @Team\nReply:\n    Tout va bien"],
            _book.Values(ExtendedSample.Notes, "t"));
    }

    [Fact]
    public void A_comment_whose_translation_lacks_a_mention_stays()
    {
        var (book, report) = ExtendedSample.Make().Into("Ask @Team now => Demandez à @Équipe");

        Assert.Equal("Ask @Team now", book.Values(ExtendedSample.Threads, "text")[0]);
        Assert.Contains("More!A2, because its translation lacks a mention", report);
    }

    [Fact]
    public void The_list_of_titles_has_the_new_sheets_and_the_old_defined_names() => Assert.Equal(
        ["Ventes d'été", "Synthèse", "Suite", "More", "'Ventes d''été'!Print_Area"],
        _book.Values(ExtendedSample.Properties, "lpstr"));

    [Fact]
    public void A_strict_workbook_is_translated_like_a_transitional_one()
    {
        static string Strict(string xml) => xml
            .Replace("relationships/extended-properties", "relationships/extendedProperties")
            .Replace(Book.Links, "http://purl.oclc.org/ooxml/officeDocument/relationships")
            .Replace(Book.Main, "http://purl.oclc.org/ooxml/spreadsheetml/main")
            .Replace("http://schemas.openxmlformats.org/drawingml/2006/", "http://purl.oclc.org/ooxml/drawingml/");
        var parts = new Saved(Original.Content).Parts
            .Select(part => (part.Key, Encoding.Latin1.GetBytes(Strict(Encoding.Latin1.GetString(part.Value)))));

        var translated = Saved.Unzip(Translator.Translate(new CatalogInput(Book.Zip(parts))).Content);

        Assert.Equal(_book.Parts.Keys, translated.Keys);
        Assert.All(translated, part => Assert.Equal(Strict(_book.Text(part.Key)), Encoding.UTF8.GetString(part.Value)));
    }

    [Fact]
    public void A_signature_that_no_longer_holds_is_pointed_out_and_the_calculation_chain_is_kept()
    {
        const string Origin = "http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin";
        const string Chain = """<calcChain><c r="B1" i="1"/></calcChain>""";
        var signed = new Book().Sheet("S", "A1 Yes | B1 =N(A1=\"Yes\")")
            .Part("", Origin, "_xmlsignatures/origin.sigs", "x/y", "")
            .Part(Book.WorkbookPart, "calcChain", "xl/calcChain.xml", "text/xml", Chain);

        var (book, report) = signed.Into("Yes => Oui");

        Assert.Contains("Sign it again", report);
        Assert.Equal(Chain, book.Text("xl/calcChain.xml"));
        Assert.Empty(new WorkbookTranslator(new Catalog()).Translate(signed.Save()).Diagnostics);
    }

    [Theory]
    [InlineData("A1 Hint", """<dataValidations><dataValidation sqref="A1" error="Hint"/></dataValidations>""", 224)]
    [InlineData("A1 Hint", "<headerFooter><oddHeader>&amp;CHint</oddHeader></headerFooter>", 253)]
    [InlineData("A1 Hint", """<hyperlinks><hyperlink ref="A1" location="A2" tooltip="Hint"/></hyperlinks>""", 255)]
    [InlineData("A2 Hint", """<autoFilter ref="A1:A2"><filterColumn><filter val="Hint"/></filterColumn></autoFilter>""", 255)]
    [InlineData("A1 =\"Hint\"", "", 255)]
    [InlineData("A1 Hint | B1 =COUNTIF(A1,\"<>Hint\")", "", 253)]
    [InlineData("A1 Hint | B1 =MATCH(A1,A:A,0)", "", 255)]
    [InlineData("A1 Hint", "", 32_767)]
    public void A_translation_may_fill_its_place_and_no_more(string cells, string rules, int limit)
    {
        string Report(int length) => new Book().Sheet("S", cells, rules).Into($"Hint => {new string('x', length)}").Report;

        Assert.Equal("", Report(limit));
        Assert.Contains("characters in", Report(limit + 1));
    }

    [Fact]
    public void A_text_that_another_program_made_too_long_may_have_a_translation_as_long()
    {
        var (english, french) = (new string('e', 300), new string('f', 300));
        var rules = $"""<dataValidations><dataValidation sqref="A1" prompt="{english}"/></dataValidations>""";

        var (book, _) = new Book().Sheet("S", "", rules).Into($"{english} => {french}");

        Assert.Equal([french], book.Values(Sheet, "dataValidation", "prompt"));
    }

    [Theory]
    [InlineData("a_x0041_b\tc\r\nd", "a_x005F_x0041_b_x0009_c_x000D__x000a_d")]
    [InlineData(" Prix ", " Prix ")]
    public void A_tables_column_is_named_exactly_as_its_header_cell(string translation, string stored)
    {
        var (book, _) = WithTable("""<tableColumn id="1" name="Price"/>""").Into($"Price => {translation}");

        Assert.Equal(translation, book["A1"]);
        Assert.Equal([stored], book.Values("xl/tables/T.xml", "tableColumn", "name"));
    }

    [Fact]
    public void A_header_too_long_for_a_column_stays()
    {
        var (book, report) = WithTable("""<tableColumn id="1" name="Price"/>""").Into($"Price => {new string('x', 256)}");

        book.Holds("A1 Price");
        Assert.Contains("255 characters in a table's header", report);
    }

    [Fact]
    public void A_column_that_a_query_fills_stays_with_the_formulas_that_look_in_it()
    {
        var (book, report) = WithTable("""<tableColumn id="1" name="Price" queryTableFieldId="1"/>""").Into("Price => Prix | Low => Bas");

        book.Holds("A1 Price | A2 Low | C1 =COUNTIF(T[Price],\"Low\") | C2 Bas");
        Assert.Contains("a query fills the table T", report);
    }

    [Theory]
    [InlineData("=SUM(T[Cost])", "the table T has no column \"Cost\"")]
    [InlineData("=SUM(U[Price])", "no table \"U\"")]
    [InlineData("=\"{long}\"", "255 characters in a formula's text")]
    [InlineData("=SUM(T[Price],T[Prix],[1]!U[Cost])", null)]
    public void A_replacement_that_Excel_would_drop_is_an_error(string formula, string? cause)
    {
        var entry = $"=COUNTIF(T[Price],\"Low\") => {formula.Replace("{long}", new string('x', 256))}";

        var error = Record.Exception(() => WithTable("""<tableColumn id="1" name="Price"/>""").Into($"Price => Prix | {entry}"));

        Assert.Equal(cause is null, error is null);
        Assert.Contains(cause ?? "", error?.Message ?? "");
    }

    private static Book WithTable(string column) =>
        new Book().Sheet("S", "A1 Price | A2 Low | C1 =COUNTIF(T[Price],\"Low\") | C2 Low").Table("T", "A1:A2", column);
}
