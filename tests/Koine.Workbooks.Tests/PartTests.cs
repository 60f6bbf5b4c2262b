using System.Xml.Linq;

namespace Koine.Workbooks.Tests;

public class PartTests
{
    private const string Data = "xl/worksheets/sheet1.xml";
    private const string Summary = "xl/worksheets/sheet2.xml";

    private static readonly CatalogInput Original = Samples.Everything().Save();
    private static readonly WorkbookResult Result = new WorkbookTranslator(Translate.French(Samples.Catalog)).Translate(Original);

    private readonly Saved _book = new(Result.Content);

    [Fact]
    public void Everything_is_translated_and_valid()
    {
        Assert.Empty(Result.Diagnostics);
        Assert.Empty(Result.Missing);
        Assert.Empty(Translate.ValidationErrors(Result.Content));
        Assert.Equal(["Ventes d'été", "Synthèse"], _book.Sheets);
    }

    [Fact]
    public void A_table_follows_its_header_cells()
    {
        const string Formula = "IF(Sales[[#This Row],[Payé]]=\"Oui\",Sales[[#This Row],[Montant '[€']]],0)";
        Assert.Equal(["Région", "Montant [€]", "Payé", "Recettes"], _book.Values("xl/tables/Sales.xml", "tableColumn", "name"));
        Assert.Equal(["Somme"], _book.Values("xl/tables/Sales.xml", "tableColumn", "totalsRowLabel"));
        Assert.Equal([Formula], _book.Values("xl/tables/Sales.xml", "calculatedColumnFormula"));
        _book.Holds($"B1 Montant [€] | D4 ={Formula} | Synthèse!B2 =SUMIFS(Sales[[Montant '[€']]],Sales[Payé],\"Oui\",Sales[Région],A2)");
    }

    [Fact]
    public void Defined_names_keep_their_names_and_follow_their_sheets()
    {
        Assert.Equal(["_xlnm.Print_Area", "start_year"], _book.Values(Book.WorkbookPart, "definedName", "name"));
        Assert.Equal(["'Ventes d''été'!$A$1:$D$5", "Synthèse!$B$1"], _book.Values(Book.WorkbookPart, "definedName"));
        _book.Holds("Synthèse!B3 =SUM(Sales[Recettes])+start_year");
    }

    [Fact]
    public void Validations_and_conditional_formats_change_with_their_cells()
    {
        Assert.Equal(["\"Oui, Non\""], _book.Values(Data, "formula1"));
        Assert.Equal(["'Ventes d''été'!$A$2:$A$3"], _book.Values(Summary, "formula1"));
        Assert.Equal(["\"Oui\"", "NOT(ISERROR(SEARCH(\"Non\",C2)))", "Synthèse!$B$1>2000"], _book.Values(Data, "formula"));
        Assert.Equal(["Non"], _book.Values(Data, "cfRule", "text"));
        Assert.Equal(
            ["Choisissez", "Est-ce payé ?", "Erreur", "Prenez dans la liste"],
            "promptTitle prompt errorTitle error".Split(' ').SelectMany(name => _book.Values(Data, "dataValidation", name)));
    }

    [Fact]
    public void Links_sparklines_and_controls_follow_their_sheets()
    {
        Assert.Equal(["'Ventes d''été'!A1"], _book.Values(Summary, "hyperlink", "location"));
        Assert.Equal(["Y aller"], _book.Values(Summary, "hyperlink", "display"));
        Assert.Equal(["Ouvrir les données"], _book.Values(Summary, "hyperlink", "tooltip"));
        Assert.Contains("#'Ventes%20d''été'!A1", _book.Values("xl/drawings/_rels/drawing1.xml.rels", "Relationship", "Target"));
        Assert.Contains("'Ventes d''été'!B2:B4", _book.Values(Summary, "f"));
        Assert.Equal(["Synthèse!$H$1"], _book.Values(Samples.Legacy, "FmlaLink"));
        Assert.Equal(["Cochez-moi"], _book.Values(Samples.Legacy, "font"));
    }

    [Fact]
    public void Headers_keep_their_codes() =>
        Assert.Equal(["&L&\"Arial,Bold\"&12Rapport R&&D&RPage &P sur &N"], _book.Values(Data, "oddHeader"));

    [Theory]
    [InlineData("&C&14Title", "Title => 2 titres", "&C&14 2 titres")]
    [InlineData("&CPage &P", "Page &P => Q&A & page &P", "&CQ&&A && page &P")]
    [InlineData("&L&BTitle&B Title &K00FF00Title", "Title => Titre", "&L&BTitre&B Titre &K00FF00Titre")]
    public void A_translation_adds_no_code_to_a_header(string header, string entry, string expected)
    {
        var (book, _) = new Book().Sheet("S", "", $"<headerFooter><oddFooter>{Book.Escape(header)}</oddFooter></headerFooter>").Into(entry);

        Assert.Equal([expected], book.Values(Data, "oddFooter"));
    }

    [Fact]
    public void Charts_and_text_boxes_are_translated()
    {
        Assert.Equal(["Ventes par région"], _book.Values(Samples.Chart, "t"));
        Assert.Equal(["Objectif", "Nord", "Sud"], _book.Values(Samples.Chart, "v"));
        Assert.Equal(["'Ventes d''été'!$A$2:$A$3", "'Ventes d''été'!$B$2:$B$3"], _book.Values(Samples.Chart, "f"));
        Assert.Equal(["À lire d'abord", "Deuxième ligne"], _book.Values(Samples.Drawing, "t"));
        Assert.Equal(["1"], _book.Values(Samples.Drawing, "rPr", "b"));
        Assert.Equal(["Un histogramme"], _book.Values(Samples.Drawing, "cNvPr", "descr"));
    }

    [Fact]
    public void The_labels_of_a_hidden_series_are_translated_once()
    {
        var (book, _) = new Book().Sheet("S", "A1 Cold | A2 Hot").Part(Data, "chart", Samples.Chart, "text/xml", """
            <chartSpace><strRef><extLst><ext><fullRef><sqref>S!A1:A2</sqref></fullRef><formulaRef>
            <sqref>S!A1</sqref></formulaRef></ext></extLst>
            <strCache><pt><v>Cold</v></pt></strCache></strRef></chartSpace>
            """).Into("Cold => Hot | Hot => Chaud | S => Feuille");

        Assert.Equal(["Hot"], book.Values(Samples.Chart, "v"));
        Assert.Equal(["Feuille!A1:A2", "Feuille!A1"], book.Values(Samples.Chart, "sqref"));
    }

    [Fact]
    public void A_pivot_table_follows_its_source()
    {
        Assert.Equal(["Ventes d'été"], _book.Values(Samples.PivotCache, "worksheetSource", "sheet"));
        Assert.Equal(["Région", "Montant [€]"], _book.Values(Samples.PivotCache, "cacheField", "name"));
        Assert.Equal(["Nord", "Sud"], _book.Values(Samples.PivotCache, "s", "v"));
        Assert.Equal(["1"], _book.Values(Samples.PivotCache, "pivotCacheDefinition", "refreshOnLoad"));
        Assert.Equal(["Somme des montants"], _book.Values(Samples.PivotTable, "dataField", "name"));
        _book.Holds("Synthèse!B5 =GETPIVOTDATA(\"Montant [€]\",$A$8,\"Région\",\"Nord\")");
    }

    [Fact]
    public void A_field_that_a_pivot_table_calculates_with_stays()
    {
        var (book, report) = new Book().Sheet("S", "A1 Price | B1 Town")
            .Part(Book.WorkbookPart, "pivotCacheDefinition", Samples.PivotCache, "text/xml", $"""
                <pivotCacheDefinition xmlns="{Book.Main}"><cacheSource><worksheetSource name="source"/></cacheSource><cacheFields>
                <cacheField name="Price"/><cacheField name="Town"/><cacheField name="Tax" formula="Price*0.2" databaseField="0"/>
                </cacheFields></pivotCacheDefinition>
                """)
            .Part(Book.WorkbookPart, "slicerCache", "xl/slicer.xml", "text/xml", """<slicerCacheDefinition sourceName="Town"/>""")
            .Name("source", "S!$A$1:$B$9")
            .Into("Price => Prix | Town => Ville");

        book.Holds("A1 Price | B1 Ville");
        Assert.Equal(["Price", "Ville", "Tax"], book.Values(Samples.PivotCache, "cacheField", "name"));
        Assert.Equal(["Ville"], book.Values("xl/slicer.xml", "slicerCacheDefinition", "sourceName"));
        Assert.Contains("calculated field", report);
    }

    [Fact]
    public void A_note_keeps_its_bold_first_line()
    {
        var runs = _book.Tree("xl/comments1.xml").Descendants(XName.Get("r", Book.Main));

        Assert.Equal([("Ann :\n", true), ("À vérifier", false)], runs.Select(run => (run.Value, run.Elements().Count() == 2)));
    }

    [Fact]
    public void A_filter_keeps_selecting_its_rows()
    {
        const string Filter =
            """<autoFilter ref="A1:A3"><filterColumn colId="0"><filters><filter val="Yes"/></filters></filterColumn></autoFilter>""";

        var (book, _) = new Book().Sheet("S", "A1 Paid | A2 Yes | A3 No", Filter).Into("Yes => Oui");

        Assert.Equal(["Oui"], book.Values(Data, "filter", "val"));
    }

    [Fact]
    public void The_language_is_recorded_and_a_recalculation_is_asked_for()
    {
        Assert.Equal(["fr"], _book.Values("docProps/core.xml", "language"));
        Assert.Equal(["1"], _book.Values(Book.WorkbookPart, "calcPr", "fullCalcOnLoad"));
    }

    [Fact]
    public void Other_parts_and_protection_are_kept()
    {
        var original = new Saved(Original.Content);

        Assert.Equal(original.Parts["xl/media/image1.png"], _book.Parts["xl/media/image1.png"]);
        Assert.Equal(original.Parts["custom/item.xml"], _book.Parts["custom/item.xml"]);
        Assert.Equal(["CC1A"], _book.Values(Data, "sheetProtection", "password"));
    }

    [Fact]
    public void A_catalog_that_matches_nothing_changes_no_part()
    {
        var result = new WorkbookTranslator(new Catalog()).Translate(Original);

        Assert.Equal(new Saved(Original.Content).Parts, new Saved(result.Content).Parts);
    }

    [Fact]
    public void Macros_are_kept_and_pointed_out_when_a_sheet_is_renamed()
    {
        var (book, report) = new Book()
            .Sheet("Data")
            .Part(Book.WorkbookPart, "vbaProject", "xl/vbaProject.bin", "x/y", [1, 2, 3])
            .Into("Data => Données");

        Assert.Equal([1, 2, 3], book.Parts["xl/vbaProject.bin"]);
        Assert.Contains("macros are kept unchanged", report);
    }

    [Fact]
    public void Translating_back_restores_every_text_and_formula()
    {
        var (back, report) = new WorkbookTranslator(Translate.French(Samples.Catalog))
            .TranslateBack(new CatalogInput(Result.Content))
            .Opened();

        var original = new Saved(Original.Content);
        Assert.Equal("", report);
        Assert.Equal(original.Sheets, back.Sheets);
        Assert.Equal(["en"], back.Values("docProps/core.xml", "language"));
        Assert.Equal(
            WorkbookTexts.Extract([Original]).Entries.Select(entry => entry.Key),
            WorkbookTexts.Extract([new CatalogInput(back.Content)]).Entries.Select(entry => entry.Key));
        Assert.Equal(original["D3"], back["D3"]);
        Assert.Equal(original["Summary!B5"], back["Summary!B5"]);
    }
}
