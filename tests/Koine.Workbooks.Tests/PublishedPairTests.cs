using Koine.Formats;

namespace Koine.Workbooks.Tests;

/// <summary>Compares Koine's French RAWeb grid with the one that its publisher maintains separately.</summary>
public class PublishedPairTests
{
    private const string FileName = "raweb1-lu-modele-grille-audit.xlsx";

    private static string English => Corpus.PathOf($"xlsx/raweb/en/{FileName}");

    [Fact]
    public void The_translation_differs_only_where_the_catalog_does_not_explain_the_publishers()
    {
        var catalog = CatalogFile.Read(Corpus.PathOf("xlsx/raweb/fr.derived.po"));
        var result = new WorkbookTranslator(catalog).Translate(CatalogFile.Open(English));

        var (ours, theirs, source) =
            (new Saved(result.Content), Saved.Open(Corpus.PathOf($"xlsx/raweb/fr/{FileName}")), Saved.Open(English));
        Assert.Equal(theirs.Sheets, ours.Sheets);
        Assert.DoesNotContain(result.Diagnostics, found => found.Severity == DiagnosticSeverity.Warning);
        var differences = Differences(ours, theirs).ToLookup(place => (ours[place], theirs[place]) switch
        {
            ("Critères", "Critère") => "column heading",
            ("Mode_d'emploi", "Mode d'emploi") => "title",
            _ => "other",
        });
        Assert.Equal((16, 1), (differences["column heading"].Count(), differences["title"].Count()));
        var turnedIntoFormulas = Enumerable.Range(1, 7).SelectMany(page => new[] { $"P0{page}!A1", $"P0{page}!A2" });
        Assert.Equal(turnedIntoFormulas.Concat(["P01!H3", "P02!H3", "Synthèse!B13", "Synthèse!C44"]).Order(), differences["other"].Order());

        Assert.Equal(theirs.Values(Book.WorkbookPart, "definedName"), ours.Values(Book.WorkbookPart, "definedName"));
        Assert.Equal(theirs.Values("xl/charts/chart1.xml", "f"), ours.Values("xl/charts/chart1.xml", "f"));
        Assert.Equal(theirs.Values("xl/charts/chart1.xml", "v"), ours.Values("xl/charts/chart1.xml", "v"));
        foreach (var table in ours.Parts.Keys.Where(part => part.StartsWith("xl/tables/", StringComparison.Ordinal)))
        {
            Assert.Equal(theirs.Values(table, "tableColumn", "name"), ours.Values(table, "tableColumn", "name"));
            Assert.Equal(theirs.Values(table, "calculatedColumnFormula"), ours.Values(table, "calculatedColumnFormula"));
        }

        string[] changing = ["worksheets/sheet", "tables/", "charts/chart", "workbook.xml", "sharedStrings", "docProps/"];
        Assert.Equal(source.Parts.Keys, ours.Parts.Keys);
        Assert.All(source.Parts.Where(part => !changing.Any(part.Key.Contains)), part => Assert.Equal(part.Value, ours.Parts[part.Key]));
    }

    [Fact]
    public void The_publishers_French_grid_reads_back_to_the_English_sheets_and_labels()
    {
        var translator = new WorkbookTranslator(CatalogFile.Read(Corpus.PathOf("xlsx/raweb/fr.derived.po")));

        var back = new Saved(translator.TranslateBack(CatalogFile.Open(Corpus.PathOf($"xlsx/raweb/fr/{FileName}"))).Content);

        var english = Saved.Open(English);
        Assert.Equal(english.Sheets, back.Sheets);
        Assert.DoesNotContain(Differences(back, english), place => place.Split('!')[0] is "Results" or "Sample" or "CalculationBase");
    }

    // A cell differs by its formula, its value, or its formula's stored text.
    private static IEnumerable<string> Differences(Saved left, Saved right) => left.Sheets
        .SelectMany(sheet => left.Cells(sheet).Keys.Union(right.Cells(sheet).Keys).Select(cell => $"{sheet}!{cell}"))
        .Where(place => left[place] != right[place] || left.ValueAt(place) != right.ValueAt(place));
}
