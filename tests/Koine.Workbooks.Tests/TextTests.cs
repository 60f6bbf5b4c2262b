using System.Xml.Linq;

namespace Koine.Workbooks.Tests;

public class TextTests
{
    private const string Rich =
        """<r><t xml:space="preserve">Press </t></r><r><rPr><b/></rPr><t>Save</t></r><r><t xml:space="preserve"> now</t></r>""";

    [Fact]
    public void Whole_texts_are_translated_however_they_are_stored()
    {
        var (book, _) = new Book()
            .Sheet("S", """A1 Yes | A2 Yes please | A3 yes | A4 @ t="inlineStr"><is><t>Yes</t></is> | A5 @ t="str"><v>Yes</v> | A6 5""")
            .Into("Yes => Oui | 5 => cinq");

        book.Holds("A1 Oui | A2 Yes please | A3 yes | A4 Oui | A5 Oui | A6 5");
    }

    [Fact]
    public void A_sheet_of_many_blocks_is_written_whole_and_always_alike()
    {
        var rows = Enumerable.Range(1, 12_000)
            .Select(row => $"A{row} @ t=\"inlineStr\"><is><t>{(row % 2 == 0 ? "Yes" : $"No {row}")}</t></is>");
        var input = new Book().Sheet("S", string.Join(" | ", rows) + " | B1 =COUNTIF(A:A,\"No 1\")").Save();
        var translator = new WorkbookTranslator(Translate.French("Yes => Oui"));

        var result = translator.Translate(input);

        var book = new Saved(result.Content);
        Assert.All(Enumerable.Range(1, 12_000), row => Assert.Equal(row % 2 == 0 ? "Oui" : $"No {row}", book[$"A{row}"]));
        Assert.Equal(6001, result.Missing.Count);
        Assert.Equal(result.Content.ToArray(), translator.Translate(input).Content.ToArray());
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("  <b>&amp; \"x\"\t")]
    [InlineData("a\r\nb\u0001 _x000D_ 😀")]
    public void A_translation_stays_the_text_it_is(string translation)
    {
        var (book, _) = new Book().Sheet("S", """A1 Yes | A2 @ t="inlineStr"><is><t>Yes</t></is>""").Into($"Yes => {translation}");

        Assert.Equal([translation, translation], [book.ValueAt("A1"), book.ValueAt("A2")]);
        Assert.Empty(book.Values("xl/worksheets/sheet1.xml", "f"));
        Assert.Empty(Translate.ValidationErrors(book.Content));
    }

    [Fact]
    public void A_context_gives_a_sheet_name_or_one_cell_its_own_translation()
    {
        var (book, report) = new Book().Sheet("My list", "A1 My list | A2 My list | A3 My list | B1 =COUNTIF(A3,\"My list\")")
            .Into("My list => Ma liste | sheet :: My list => Listes | 'My list'!$A$2 :: My list => Deux | my list!A3 :: My list => Trois | "
                + "menu :: My list => Menu");

        Assert.Equal(["Listes"], book.Sheets);
        book.Holds("A1 Ma liste | A2 Deux | A3 Trois | B1 =COUNTIF(A3,\"Trois\")");
        Assert.Equal(["3"], book.Values("xl/sharedStrings.xml", "sst", "uniqueCount"));
        Assert.Equal("", report);
    }

    [Fact]
    public void A_context_that_would_part_matching_cells_or_has_lost_its_cell_is_reported()
    {
        var (book, report) = new Book()
            .Sheet("S", "A1 Yes | A2 Yes | B1 =N(A1=A2)")
            .Into("Yes => Oui | S!A2 :: Yes => Si | S!A9 :: No => Non");

        book.Holds("A1 Yes | A2 Yes");
        Assert.Contains("Give both the same translation", report);
        Assert.Contains("3:1: The entry is for S!A9, but that cell does not hold \"No\"", report);
    }

    [Theory]
    [InlineData("Appuyez sur <1>Enregistrer</1> !", "Appuyez sur |*Enregistrer| !", false)]
    [InlineData("Vite, Sauver !", "Vite, |*Sauver| !", false)]
    [InlineData("Save, vite", "*Save|, vite", false)]
    [InlineData("Enregistrez", "Enregistrez", true)]
    public void Formats_within_a_text_follow_marks_or_words(string translation, string runs, bool isReported)
    {
        var (book, report) = new Book().Sheet("S", $"A1 {Rich} | A2 @ t=\"inlineStr\"><is>{Rich}</is> | A3 Press Save now")
            .Into($"Press Save now => {translation} | Save => Sauver");

        string RunsAt(string cell) => string.Join('|', book.StringOf(book.Find(cell)).Elements()
            .Select(run => (run.Descendants(XName.Get("b", Book.Main)).Any() ? "*" : "") + run.Value));
        Assert.Equal([runs, runs], [RunsAt("A1"), RunsAt("A2")]);
        Assert.Equal(runs.Replace("|", "").Replace("*", ""), book["A3"]);
        Assert.Equal(isReported, report.Contains("lost their own format"));
    }

    [Fact]
    public void A_list_limits_which_texts_are_touched()
    {
        var options = new WorkbookOptions { Only = ["Yes"] };

        var (book, report) = new Book()
            .Sheet("Data", "A1 Yes | A2 No | B1 =N(A2=\"No\")")
            .Into("Yes => Oui | No => Non | Data => Données", options);

        book.Holds("Data!A1 Oui | A2 No | B1 =N(A2=\"No\")");
        Assert.Equal("", report);
    }

    [Fact]
    public void Drafts_are_used_only_on_request_and_a_later_catalog_wins()
    {
        var catalog = Translate.French("Yes => Oui | No => Non | Maybe => Peut-être");
        catalog.Find("No").State = TranslationState.Draft;
        var input = new Book().Sheet("S", "A1 Yes | A2 No | A3 Maybe").Save();

        var result = new WorkbookTranslator([catalog, Translate.French("Maybe => Qui sait")]).Translate(input);

        result.Opened().Book.Holds("A1 Oui | A2 No | A3 Qui sait");
        Assert.Equal(2, result.TranslatedCount);
        Assert.Equal(["S", "No"], result.Missing);
        new WorkbookTranslator(catalog, new WorkbookOptions { IncludeDrafts = true }).Translate(input).Opened().Book.Holds("A2 Non");
    }

    [Theory]
    [InlineData("promptTitle=\"Hint\"", "", 33, "32 characters")]
    [InlineData("prompt=\"Hint\"", "", 256, "255 characters")]
    [InlineData("type=\"list\"", "<formula1>\"Hint,Other\"</formula1>", 252, "255 characters in the validation list in S!A1")]
    public void A_translation_that_is_too_long_for_its_place_is_not_used_there(string attribute, string content, int length, string cause)
    {
        var rule = $"<dataValidations><dataValidation sqref=\"A1\" {attribute}>{content}</dataValidation></dataValidations>";
        var translation = new string('x', length);

        var (book, report) = new Book().Sheet("S", "B1 Hint", rule).Into($"Hint => {translation}");

        Assert.Contains("\"Hint", book.Text("xl/worksheets/sheet1.xml"));
        Assert.Equal(translation, book["B1"]);
        Assert.Contains(cause, report);
    }

    [Fact]
    public void Translating_back_maps_labels_and_leaves_what_was_filled_in()
    {
        var translator =
            new WorkbookTranslator(Translate.French("Data => Données | Yes => Oui | Name => Nom | Data!A2 :: Name => Intitulé"));
        var filled = new Book()
            .Sheet("Données", "A1 Nom | A2 Intitulé | B1 Dupont | B2 oui | B3 12.5 | C1 Intitulé", Scenarios.List("B2", "Oui,Non"));

        var (book, report) = translator.TranslateBack(filled.Save()).Opened();

        book.Holds("Data!A1 Name | A2 Name | B1 Dupont | B2 Yes | B3 12.5 | C1 Intitulé");
        Assert.Equal("", report);
        Assert.Equal(["Name"], translator.SourcesOf("Intitulé", "Données!A2"));
        Assert.Equal(["Data"], translator.SourcesOf("Données", "sheet"));
        Assert.Empty(translator.SourcesOf("Dupont"));
    }

    [Fact]
    public void Translating_back_reports_a_text_with_two_sources_and_does_not_guess()
    {
        var translator = new WorkbookTranslator(Translate.French("Car => Voiture | Automobile => Voiture | Grade => Note | Note => "));

        var result = translator.TranslateBack(new Book().Sheet("S", "A1 Voiture | A2 Note").Save());

        result.Opened().Book.Holds("A1 Voiture | A2 Note");
        Assert.Equal([DiagnosticKind.Ambiguous, DiagnosticKind.Ambiguous], result.Diagnostics.Select(found => found.Kind));
        Assert.Contains(
            "S!A1, because it is ambiguous: by the catalog it could be \"Car\" or \"Automobile\"",
            result.Diagnostics[0].Message);
        Assert.Equal(["Car", "Automobile"], translator.SourcesOf("Voiture"));
    }

    [Fact]
    public void Translating_back_takes_no_formula_for_a_translation_that_looks_like_it()
    {
        var translator = new WorkbookTranslator(Translate.French("Two => =1+1"));

        translator.TranslateBack(new Book().Sheet("S", "A1 '=1+1 | A2 =1+1").Save()).Opened().Book.Holds("A1 Two | A2 =1+1");
    }

    [Fact]
    public void Extraction_lists_each_text_once_with_its_places()
    {
        var template = WorkbookTexts.Extract([Samples.Everything().Save()]);

        var expected = Translate.French(Samples.Catalog).Entries.Select(entry => entry.Source).Except(["Looks fine"]);
        Assert.Equal(expected.Order(), template.Entries.Select(entry => entry.Source).Order());
        Assert.Equal(["'Sales data'!C2", "'Sales data'!C4", "'Sales data'!D2", "Summary!B2"], template.Find("Yes").References);
        Assert.Contains("31 characters", template.Find("Summary").Notes.Single());
        Assert.DoesNotContain(template.Entries, entry => entry.HasTranslation);
    }

    [Fact]
    public void Extraction_leaves_out_numbers_and_codes_and_shows_how_to_mark_formats()
    {
        var book = new Book()
            .Sheet("Data", $"A1 {Rich} | A2 '1.5 | A3 Data | B1 =TEXT(1,\"yyyy\")&CELL(\"type\") | B2 =COUNTIF(C:C,\"<>Open\")");

        var template = WorkbookTexts.Extract([book.Save("a.xlsx"), book.Save("b.xlsx")]);

        Assert.Equal(["Data (context: sheet)", "Press Save now", "Data", "Open"], template.Entries.Select(entry => entry.Key.ToString()));
        Assert.EndsWith("Press <1>Save</1> now", template.Entries[1].Notes.Single());
        Assert.Equal(["[a.xlsx]Data!A1", "[b.xlsx]Data!A1"], template.Entries[1].References);
    }
}
