namespace Koine.Workbooks.Tests;

/// <summary>A pivot table fills its cells anew on each refresh, so they must be translated as its source is.</summary>
public class PivotTests
{
    private const string Catalog = "Fruit => Fruits | Apple => Pomme | Pear => Poire | Values => Valeurs | Others => Autres";
    private const string ByLabel = """<pivotField axis="axisRow" sortType="ascending"/>""";

    [Fact]
    public void Its_cells_stay_where_its_source_does()
    {
        var (book, _) = Pivot("F1 =LEN(A2) | F2 =MATCH(\"Apple\",D1:D3,0)").Into(Catalog);

        book.Holds("A2 Apple | D2 Apple | F2 =MATCH(\"Apple\",D1:D3,0) | A3 Poire | D3 Poire");
    }

    [Theory]
    [InlineData("F1 =D2", "Apple")]
    [InlineData("F1 =GETPIVOTDATA(\"Fruit\",D1)", "Pomme")]
    public void Items_that_it_sorts_stay_if_a_formula_counts_on_their_places(string cells, string expected)
    {
        var (book, report) = Pivot(cells, ByLabel).Name("_xlnm.Print_Area", "S!$A$1:$F$9", sheet: 0).Into(Catalog);

        book.Holds($"A2 {expected} | D2 {expected}");
        Assert.Equal(expected == "Apple", report.Contains("the formula in S!F1 reads that table's cells by address"));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("""<sheetProtection sheet="1"/>""", 0)]
    public void It_is_refreshed_on_opening_unless_its_sheet_is_protected(string protection, int requests)
    {
        var (book, _) = Pivot(afterCells: protection).Into(Catalog);

        Assert.Equal(["Pomme", "Poire"], book.Values(Samples.PivotCache, "s", "v"));
        Assert.Equal(requests, book.Values(Samples.PivotCache, "pivotCacheDefinition", "refreshOnLoad").Count);
    }

    [Fact]
    public void Two_items_never_get_one_name()
    {
        var (book, report) = Pivot(field: """<pivotField><items><item x="0" n="Others"/></items></pivotField>""")
            .Into("Others => POIRE | Pear => Poire");

        Assert.Equal(["Others"], book.Values(Samples.PivotTable, "item", "n"));
        Assert.Contains("two items of a pivot table would be named", report);
    }

    [Fact]
    public void An_item_does_not_outgrow_the_cache()
    {
        var (book, report) = Pivot().Into($"Apple => {new string('x', 256)}");

        book.Holds("A2 Apple");
        Assert.Contains("255 characters in a value that a filter or a pivot table holds", report);
    }

    [Fact]
    public void Groups_and_captions_are_translated()
    {
        const string Groups = """
            <cacheField name="Fruit2" databaseField="0"><fieldGroup base="0"><groupItems><s v="Others"/><s v="Pear"/></groupItems>
            </fieldGroup></cacheField>
            """;

        var (book, report) = Pivot(field: """<pivotField subtotalCaption="Others"/>""", cacheField: Groups).Into(Catalog);

        Assert.Equal(["Pomme", "Poire", "Autres", "Poire"], book.Values(Samples.PivotCache, "s", "v"));
        Assert.Equal(["Valeurs"], book.Values(Samples.PivotTable, "pivotTableDefinition", "dataCaption"));
        Assert.Equal(["Autres"], book.Values(Samples.PivotTable, "pivotField", "subtotalCaption"));
        Assert.Equal("", report);
    }

    private static Book Pivot(
        string cells = "F1 0",
        string field = """<pivotField axis="axisRow"/>""",
        string cacheField = "",
        string afterCells = "") => new Book()
        .Sheet("S", $"A1 Fruit | A2 Apple | A3 Pear | D1 Fruit | D2 Apple | D3 Pear | {cells}", afterCells)
        .Part(Book.WorkbookPart, "pivotCacheDefinition", Samples.PivotCache, "text/xml", $"""
            <pivotCacheDefinition><cacheSource><worksheetSource sheet="S" ref="A1:A3"/></cacheSource><cacheFields>
            <cacheField name="Fruit"><sharedItems><s v="Apple"/><s v="Pear"/></sharedItems></cacheField>{cacheField}</cacheFields>
            </pivotCacheDefinition>
            """)
        .Part("xl/worksheets/sheet1.xml", "pivotTable", Samples.PivotTable, "text/xml", $"""
            <pivotTableDefinition dataCaption="Values"><location ref="D1:D3"/><pivotFields>{field}</pivotFields>
            <dataFields><dataField/><dataField/></dataFields></pivotTableDefinition>
            """)
        .Link(Samples.PivotTable, $"{Book.Links}/pivotCacheDefinition", "/" + Samples.PivotCache);
}
