namespace Koine.Workbooks.Tests;

public class PseudoTests
{
    private const string Header = "<headerFooter><oddHeader>&amp;C&amp;A: page &amp;P of &amp;N</oddHeader></headerFooter>";

    private static readonly CatalogInput Master = new Book()
        .Sheet("Data", "A1 Data | B1 ='Figures for the whole year, net'!A1", Header)
        .Sheet("Figures for the whole year, net")
        .Sheet("Figures for the whole year, tax")
        .Save();

    [Theory]
    [InlineData("en-XA")]
    [InlineData("fr")]
    public void Made_up_sheet_names_are_fitted_to_what_Excel_allows(string language)
    {
        var catalog = new PseudoLocalizer().Localize(WorkbookTexts.Extract([Master]), Language.Parse(language));

        var (book, report) = new WorkbookTranslator(catalog).Translate(Master).Opened();

        var cut = $"({catalog.Find("Figures for the whole year, net").Translation[1..30]}";
        Assert.Equal(["(Ðååţåå)", $"{cut}…", $"{cut[..^1]}…2"], book.Sheets);
        book.Holds($"A1 [Ðååţåå] | B1 ='{cut}…'!A1");
        Assert.Equal("", report);
    }

    [Theory]
    [InlineData(false, 40)]
    [InlineData(false, 300)]
    [InlineData(true, 40)]
    public void A_made_up_workbook_keeps_its_page_numbers_and_reads_back(bool isRightToLeft, int expansion)
    {
        var localizer = new PseudoLocalizer { RightToLeft = isRightToLeft, Expansion = expansion };
        var translator = new WorkbookTranslator(localizer.Localize(WorkbookTexts.Extract([Master])));

        var translated = translator.Translate(Master).Content;
        var back = new Saved(translator.TranslateBack(new CatalogInput(translated)).Content);

        Assert.Matches(@"^&C\[&A: [^&]+ &P [^&]+ &N\]$", new Saved(translated).Values("xl/worksheets/sheet1.xml", "oddHeader").Single());
        Assert.Equal(new Saved(Master.Content).Sheets, back.Sheets);
        Assert.Equal(["&C&A: page &P of &N"], back.Values("xl/worksheets/sheet1.xml", "oddHeader"));
    }

    [Fact]
    public void Brackets_in_a_real_translation_are_still_an_error() => Assert.Contains(
        "it holds the character [",
        Assert.Throws<CatalogException>(() => new Book().Sheet("Data").Into("Data => [Données]")).Message);
}
