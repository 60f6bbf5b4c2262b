namespace Koine.Workbooks.Tests;

public class ComparisonTests
{
    public static TheoryData<string> ScenarioCells => [.. Scenarios.All.Select(scenario => scenario.Cells)];

    [Theory]
    [MemberData(nameof(ScenarioCells))]
    public void A_text_changes_with_all_that_matches_it_or_stays_and_is_reported(string cells)
    {
        var scenario = Scenarios.All.Single(candidate => candidate.Cells == cells);

        var (book, report) = new Book().Sheet("S", cells, scenario.Rules).Into(Scenarios.Catalog);

        book.Holds(scenario.Expected);
        Assert.Contains(scenario.Warning ?? "", report);
        Assert.Equal(scenario.Warning is null, report.Length == 0);
    }

    [Fact]
    public void The_report_names_the_text_its_places_the_formula_and_a_remedy()
    {
        var (_, report) = new Book().Sheet("My data", "A1 Yes").Sheet("Calc", "B2 =LEFT('My data'!A1,1)").Into("Yes => Oui");

        Assert.Equal(
            "book.xlsx: \"Yes\" stays as it is in 'My data'!A1, because the formula in Calc!B2 passes it to LEFT, whose result may depend "
                + "on "
                + "its letters. To translate it, give the catalog an entry for the whole formula.",
            report);
    }

    [Theory]
    [InlineData("=_xlfn.XLOOKUP(\"Yes\",A1:A2,C1:C2)", "=_xlfn.XLOOKUP(\"Oui\",A1:A2,C1:C2)", "Oui")]
    [InlineData("=_xlfn.LET(_xlpm.x,A1,_xlpm.x=\"yes\")", "=_xlfn.LET(_xlpm.x,A1,_xlpm.x=\"Oui\")", "Oui")]
    [InlineData("=ROWS(_xlfn._xlws.FILTER(C1:C2,A1:A2=\"Yes\"))", "=ROWS(_xlfn._xlws.FILTER(C1:C2,A1:A2=\"Oui\"))", "Oui")]
    [InlineData("=_xlfn.LET(_xlpm.x,A1,LEN(_xlpm.x))", null, "Yes")]
    [InlineData("=_xlfn.LAMBDA(_xlpm.x,_xlpm.x=\"Yes\")(A1)", null, "Yes")]
    [InlineData("=_xlfn._xlws.SORT(A1:A2)", null, "Yes")]
    [InlineData("=_xlfn.XMATCH(\"Yes\",A1:A2,-1)", null, "Yes")]
    [InlineData("=COUNTIF([1]S!A:A,\"Yes\")+N(A1=[1]S!A1)", null, "Yes")]
    [InlineData("=IF(A1=\"Yes\";1;2)", null, "Yes")]
    [InlineData("=LEN(answer)", null, "Yes")]
    [InlineData("=LEN(above)", null, "Yes")]
    [InlineData("=LEN(circle)", null, "Yes")]
    public void Newer_functions_names_and_the_unknown_are_handled(string formula, string? expected, string text)
    {
        var (book, report) = new Book().Sheet("S", $"A1 Yes | A2 No | B1 {formula}")
            .Name("answer", "S!$A$1").Name("above", "S!XFD1").Name("circle", "IF(S!$C$1,circle,answer)")
            .Into("Yes => Oui");

        book.Holds($"A1 {text} | B1 {expected ?? formula}");
        Assert.Equal(text == "Yes", report.Contains("\"Yes\" stays"));
    }

    [Theory]
    [InlineData("B1 =INDIRECT(\"Data!A1\")", "Data Semaine1 Semaine2")]
    [InlineData("A1 Data | B1 =INDIRECT(\"'\"&A1&\"'!A1\")", "Data Semaine1 Semaine2")]
    [InlineData("A1 Data!A1 | B1 =INDIRECT(A1)", "Data Semaine1 Semaine2")]
    [InlineData("A1 Data | B1 =INDIRECT(ADDRESS(1,1,1,TRUE,A1))", "Data Semaine1 Semaine2")]
    [InlineData("A1 1 | B1 =INDIRECT(\"Week\"&A1&\"!A1\")", "Données Week1 Week2")]
    [InlineData("A1 1 | A2 =\"Week\"&A1 | B1 =INDIRECT(A2&\"!A1\")", "Data Week1 Week2")]
    [InlineData("B1 =INDIRECT(A1&\"!A1\")", "Data Week1 Week2")]
    [InlineData("A1 Data | B1 =HYPERLINK(\"#\"&A1&\"!A1\")", "Data Semaine1 Semaine2")]
    [InlineData("B1 =SHEET(\"Data\")", "Data Semaine1 Semaine2")]
    [InlineData("B1 =N(RIGHT(CELL(\"filename\",Data!A1),4)=\"Data\")", "Data Semaine1 Semaine2")]
    public void A_sheet_that_a_text_may_name_keeps_its_name(string cells, string sheets)
    {
        var (book, report) = new Book().Sheet("S", cells).Sheet("Data", "A1 7").Sheet("Week1").Sheet("Week2")
            .Into("Data => Données | Week1 => Semaine1 | Week2 => Semaine2");

        Assert.Equal(sheets, string.Join(' ', book.Sheets.Skip(1)));
        book.Holds(cells);
        Assert.Contains("the name of the sheet", report);
    }

    [Fact]
    public void Dependent_lists_keep_the_choices_that_name_ranges()
    {
        const string Rules = """
            <dataValidations><dataValidation type="list" sqref="A1"><formula1>"Fruit,Other"</formula1></dataValidation>
            <dataValidation type="list" sqref="B1"><formula1>INDIRECT(A1)</formula1></dataValidation></dataValidations>
            """;

        var (book, report) = new Book().Sheet("S", "A1 Fruit | B1 Apple | D1 Apple", Rules).Name("Fruit", "S!$D$1:$D$2")
            .Into("Fruit => Fruits | Apple => Pomme | S => Feuille");

        book.Holds("A1 Fruit | B1 Pomme | D1 Pomme");
        Assert.Equal(["Feuille"], book.Sheets);
        Assert.Contains("the validation in S!B1 uses it in an address for INDIRECT", report);
    }

    [Fact]
    public void A_column_that_INDIRECT_names_keeps_its_header()
    {
        var (book, _) = new Book().Sheet("S", "A1 Price | B1 Town | A2 1 | D1 =SUM(INDIRECT(\"T[Price]\"))")
            .Table("T", "A1:B2", """<tableColumn id="1" name="Price"/><tableColumn id="2" name="Town"/>""")
            .Into("Price => Prix | Town => Ville");

        book.Holds("A1 Price | B1 Ville");
    }

    [Fact]
    public void Two_columns_of_a_table_never_get_one_name()
    {
        var (book, report) = new Book().Sheet("S", "A1 Car | B1 Automobile")
            .Table("T", "A1:B2", """<tableColumn id="1" name="Car"/><tableColumn id="2" name="Automobile"/>""")
            .Into(Scenarios.Catalog);

        book.Holds("A1 Car | B1 Automobile");
        Assert.Contains("two columns of the table T would be named \"Voiture\"", report);
    }

    [Fact]
    public void A_chain_of_formulas_of_any_length_is_followed()
    {
        var chain = Enumerable.Range(2, 10_000).Select(row => $"A{row} =IF({row}>0,A{row - 1}) -> Yes");

        var (book, _) = new Book().Sheet("S", $"A1 Yes | {string.Join(" | ", chain)} | B1 =N(A10001=\"yes\")").Into("Yes => Oui");

        book.Holds("B1 =N(A10001=\"Oui\")");
        Assert.Equal("Oui", book.ValueAt("A10001"));
    }

    [Fact]
    public void Every_cell_of_a_long_range_is_seen_and_no_other()
    {
        var column = Enumerable.Range(1, 1000).Select(row => $"A{row} Yes");

        var (book, _) = new Book().Sheet("S", $"{string.Join(" | ", column)} | B1 =SUMPRODUCT(LEN(A100:A900))").Into("Yes => Oui");

        Assert.Equal(Enumerable.Range(100, 801), Enumerable.Range(1, 1000).Where(row => book[$"A{row}"] == "Yes"));
    }
}
