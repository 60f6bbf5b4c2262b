namespace Koine.Workbooks.Tests;

public class RenamingTests
{
    private const string Sheet = "xl/worksheets/sheet1.xml";

    [Theory]
    [InlineData("Guide!A1+guide!$B$2:B9", "'Mode_d''emploi'!A1+'Mode_d''emploi'!$B$2:B9")]
    [InlineData("SUM(Jan:Mar!A1,Guide:Jan!A:A)", "SUM(Janvier:Mars!A1,'Mode_d''emploi:Janvier'!A:A)")]
    [InlineData("SUM('Jan':'Mar'!A1)", "SUM(Janvier:Mars!A1)")]
    [InlineData("SUM(Jan!A1:Jan!B2,start:Jan!B2)", "SUM(Janvier!A1:Janvier!B2,start:Janvier!B2)")]
    [InlineData("'Sum'!A1+SUM(1)+Sum+start_year", "'T1'!A1+SUM(1)+Sum+start_year")]
    [InlineData("Jan!start_year+Jan!#REF!+#REF!A1", "Janvier!start_year+Janvier!#REF!+#REF!A1")]
    [InlineData("[1]Jan!A1+'[2]Jan:Mar'!A1+[1]!Jan+January!A1", "[1]Jan!A1+'[2]Jan:Mar'!A1+[1]!Jan+January!A1")]
    [InlineData("\"see Jan!A1\"& Jan!A1\n", "\"see Jan!A1\"& Janvier!A1\n")]
    [InlineData("HYPERLINK(\"#Guide!A1\",\"Jan\")", "HYPERLINK(\"#'Mode_d''emploi'!A1\",\"Janvier\")")]
    [InlineData("SUM(Jan!A1;;(", "SUM(Janvier!A1;;(")]
    public void Only_references_to_a_renamed_sheet_change(string formula, string expected)
    {
        var (book, _) = new Book().Sheet("S", $"A1 ={formula}").Sheet("Guide").Sheet("Jan").Sheet("Mar").Sheet("Sum").Sheet("January")
            .Into("Guide => Mode_d'emploi | Jan => Janvier | Mar => Mars | Sum => T1 | start_year => début | SUM => SOMME");

        Assert.Equal("=" + expected, book["A1"]);
    }

    [Fact]
    public void Two_sheets_may_swap_names()
    {
        var (book, _) = new Book().Sheet("One", "A1 =One!B1-Two!B1").Sheet("Two").Into("One => Two | Two => One");

        Assert.Equal(["Two", "One"], book.Sheets);
        book.Holds("A1 =Two!B1-One!B1");
    }

    [Theory]
    [InlineData("T[Price]+T[[Price]:[Town]]+U[Price]", "T[Prix net]+T[[Prix net]:[Ville, '#1]]+U[Price]")]
    [InlineData("T[town]+T[[#Headers], [Town]]+T[#All]+T[]", "T[[Ville, '#1]]+T[[#Headers], [Ville, '#1]]+T[#All]+T[]")]
    [InlineData("[Price]+[@Price]+T[@[Town]]+[1]!T[Price]", "[Prix net]+[@[Prix net]]+T[@[Ville, '#1]]+[1]!T[Price]")]
    public void Structured_references_follow_their_columns(string formula, string expected)
    {
        var (book, _) = new Book().Sheet("S", $"A1 Price | B1 Town | A2 ={formula}")
            .Table("T", "A1:B2", """<tableColumn id="1" name="Price"/><tableColumn id="2" name="Town"/>""")
            .Table("U", "D1:D2", """<tableColumn id="1" name="Price"/>""", "headerRowCount=\"0\"")
            .Into("Price => Prix net | Town => Ville, #1");

        Assert.Equal("=" + expected, book["A2"]);
    }

    [Fact]
    public void A_header_with_a_line_break_is_escaped_in_its_table()
    {
        var (book, _) = new Book().Sheet("S", "A1 Net\nprice | A2 =SUM(T[Net\nprice])")
            .Table("T", "A1:A2", """<tableColumn id="1" name="Net_x000a_price"/>""")
            .Into("Net\nprice => Prix\nnet");

        Assert.Equal(["Prix_x000a_net"], book.Values("xl/tables/T.xml", "tableColumn", "name"));
        book.Holds("A2 =SUM(T[[Prix\nnet]])");
    }

    [Fact]
    public void Shared_array_and_filled_formulas_are_followed()
    {
        var (book, _) = SharedFormulas().Into("Data => Données | Yes => Oui");

        book.Holds("B1 =N(Données!A1=\"Oui\") | B2 = | C1 =Données!A1:A2 | D1 =Données!$A1&D$9 | D2 =Données!$A2&D$9");
        Assert.Equal(["shared", "array", "shared", "shared"], book.Values(Sheet, "f", "t"));
        Assert.Equal(["Oui", "Oui"], [book.ValueAt("C1"), book.ValueAt("C2")]);
    }

    [Theory]
    [InlineData("=N(Data!A1=\"Yes\") => =7", "B1 =7 | B2 =N(Données!A2=\"Yes\") | B3 =N(Données!A3=\"Yes\")")]
    [InlineData("=N(Data!A2=\"Yes\") => =7", "B1 =N(Données!A1=\"Yes\") | B2 =7 | B3 =")]
    public void A_formula_entry_replaces_just_its_cell_of_a_shared_formula(string entry, string expected) =>
        SharedFormulas().Into($"Data => Données | {entry}").Book.Holds(expected);

    [Theory]
    [InlineData("=LEFT(Data!A1,1)=\"Y\" => =LEFT(Data!A1,1)=\"O\"")]
    [InlineData("=left( 'Data'!A1, 1 ) = \"Y\" => =LEFT(Données!A1,1)=\"O\"")]
    [InlineData("S!B1 :: =LEFT(Data!A1,1)=\"Y\" => =LEFT(Data!A1,1)=\"O\"")]
    public void A_formula_entry_replaces_the_formula_and_frees_its_texts(string entry)
    {
        var translator = new WorkbookTranslator(Translate.French($"Data => Données | Yes => Oui | {entry}"));
        var original = new Book().Sheet("S", "B1 =LEFT(Data!A1,1)=\"Y\" -> 1").Sheet("Data", "A1 Yes").Save();

        var (book, report) = translator.Translate(original).Opened();

        book.Holds("B1 =LEFT(Données!A1,1)=\"O\" | Données!A1 Oui");
        Assert.Null(book.ValueAt("B1"));
        Assert.Equal("", report);
        translator.TranslateBack(new CatalogInput(book.Content)).Opened().Book.Holds("Data!A1 Yes");
    }

    [Fact]
    public void A_replacement_gets_the_prefixes_that_Excel_hides() =>
        new Book()
            .Sheet("S", "A1 =_xlfn.CONCAT(B1,\"x\")")
            .Into("=CONCAT(B1,\"x\") => =CONCAT(\"y\",B1)").Book.Holds("A1 =_xlfn.CONCAT(\"y\",B1)");

    [Fact]
    public void A_replacement_that_no_longer_matches_its_cells_is_pointed_out()
    {
        var (_, report) = new Book().Sheet("S", "A1 Yes | B1 =N(A1=\"Yes\")").Into("Yes => Oui | =N(A1=\"Yes\") => =N(A1=\"Ouais\")");

        Assert.Contains("replaces the formula in S!B1 by one that lacks \"Oui\"", report);
    }

    [Theory]
    [InlineData("=SI(A1;1;2)", "separate arguments by commas")]
    [InlineData("just words", "it is not a formula")]
    [InlineData("=Nowhere!A1", "no sheet \"Nowhere\"")]
    public void A_broken_replacement_is_an_error(string translation, string cause)
    {
        var error = Assert.Throws<CatalogException>(() => new Book().Sheet("S", "B1 =A1").Into($"=A1 => {translation}"));

        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("Un nom de feuille beaucoup trop long", "it has 36 characters, and Excel allows 31")]
    [InlineData("Entrées/sorties", "it holds the character /")]
    [InlineData("Données ?", "it holds the character ?")]
    [InlineData("L'été'", "apostrophe")]
    [InlineData("Deux\nlignes", "line break")]
    [InlineData("history", "reserves")]
    [InlineData("OTHER", "the sheet \"Other\" would have the same name")]
    public void A_name_that_Excel_refuses_is_an_error_that_names_the_entry(string name, string cause)
    {
        var error = Assert.Throws<CatalogException>(() => new Book().Sheet("Data").Sheet("Other").Into($"Yes => Oui | Data => {name}"));

        var diagnostic = Assert.Single(error.Diagnostics);
        Assert.Contains(cause, diagnostic.Message);
        Assert.Equal((new MessageKey("Data"), 2), (diagnostic.Key, diagnostic.Span.Line));
    }

    [Theory]
    [InlineData("=A1 -> Yes", "Oui")]
    [InlineData("=A2 -> Yes", "Yes")]
    [InlineData("=IF(1,\"No\",A1) -> No", "Non")]
    [InlineData("=A1&\" / \"&A3&A4 -> Yes / No", "Oui / Non")]
    [InlineData("=UPPER(A1) -> YES", null)]
    [InlineData("=A1&ROW() -> Yes1", null)]
    [InlineData("=LEFT(A2,2) -> Ye", "Ye")]
    [InlineData("=IF(A1=\"Yes\",2,A3) -> 2", "2")]
    public void A_stored_result_is_refreshed_or_left_to_be_calculated(string formula, string? expected)
    {
        var (book, _) = new Book().Sheet("S", $"A1 Yes | A2 Yes | A3 No | C1 =LEN(A2) | B1 {formula}").Into("Yes => Oui | No => Non");

        Assert.Equal(expected, book.ValueAt("B1"));
    }

    private static Book SharedFormulas() => new Book()
        .Sheet("S", """B1 @><f t="shared" ref="B1:B3" si="0">N(Data!A1="Yes")</f> | """
            + """B2 @><f t="shared" si="0"/> | B3 @><f t="shared" si="0"/> | """
            + """C1 @ t="str"><f t="array" ref="C1:C2">Data!A1:A2</f><v>Yes</v> | C2 @ t="str"><v>Yes</v> | """
            + """D1 =Data!$A1&D$9 | D2 =Data!$A2&D$9""")
        .Sheet("Data", "A1 Yes | A2 Yes");
}
