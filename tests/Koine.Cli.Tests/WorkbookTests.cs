using Koine.Workbooks.Tests;

namespace Koine.Cli.Tests;

public class WorkbookTests : Workspace
{
    public WorkbookTests()
    {
        WriteBook("book.xlsx", "A1 Yes | B1 =IF(Data!A1=\"Yes\",1,2)");
        WritePo("po/fr.po", "fr", "msgid \"Yes\"\nmsgstr \"Oui\"\n\nmsgid \"Data\"\nmsgstr \"Données\"");
        WritePo("po/de.po", "de", "msgid \"Yes\"\nmsgstr \"Ja\"");
    }

    [Fact]
    public void Extract_writes_a_template_with_sheet_and_cell()
    {
        Has("book.pot: 2 texts from 1 workbook", Succeed("workbook extract book.xlsx -o book.pot").Error);

        Has("#: Data!A1 Data!B1\nmsgid \"Yes\"\nmsgstr \"\"", Read("book.pot"));
        Assert.Equal(Read("book.pot"), Succeed("workbook extract book.xlsx").Output);
        Succeed("workbook extract book.xlsx -o book.pot");
    }

    [Fact]
    public void Translate_writes_a_copy_and_reverse_maps_it_back()
    {
        var before = File.ReadAllBytes("book.xlsx");

        Has("fr.xlsx: 2 texts translated", Succeed("workbook translate book.xlsx --catalog po/fr.po -o fr.xlsx").Error);
        Succeed("workbook translate fr.xlsx --catalog po/fr.po --reverse -o back.xlsx");

        Assert.Equal("=IF(Données!A1=\"Oui\",1,2)", Saved.Open("fr.xlsx")["B1"]);
        Assert.Equal("=IF(Data!A1=\"Yes\",1,2)", Saved.Open("back.xlsx")["B1"]);
        Assert.Equal(before, File.ReadAllBytes("book.xlsx"));
    }

    [Theory]
    [InlineData("--catalog po")]
    [InlineData("--catalog po/{language}.po")]
    [InlineData("--catalog po/fr.po --catalog po/de.po")]
    [InlineData("--catalog po/fr.po po/de.po")]
    public void Each_language_gets_a_folder_and_a_second_run_skips_the_first_ones_output(string catalogs)
    {
        WriteBook("sub/other.xlsx", "A1 Yes");
        Write("~$book.xlsx", "lock");

        Succeed($"workbook translate . {catalogs} -o out");
        Succeed($"workbook translate . {catalogs} -o out");

        Assert.Equal(4, Directory.GetFiles("out", "*", SearchOption.AllDirectories).Length);
        Assert.Equal(("Oui", "Ja"), (Saved.Open("out/fr/book.xlsx")["A1"], Saved.Open("out/de/sub/other.xlsx")["A1"]));
    }

    [Theory]
    [InlineData("fr.json", """{"Yes": "Oui"}""")]
    [InlineData("keyed/fr.json", """{"answer": {"yes": "Oui"}}""")]
    [InlineData("table.csv", "key,en,fr\nanswer.yes,Yes,Oui\n")]
    public void The_catalog_may_be_in_any_format(string path, string content)
    {
        Write("keyed/en.json", """{"answer": {"yes": "Yes"}}""");
        Write(path, content);

        Succeed($"workbook translate book.xlsx --catalog {path} -o out.xlsx");

        Assert.Equal("Oui", Saved.Open("out.xlsx")["A1"]);
    }

    [Theory]
    [InlineData(".", "a.xlsx")]
    [InlineData("masters/{name}.{language}.xlsx", "masters/a.fr.xlsx")]
    public void Outputs_may_go_above_or_beside_the_masters(string output, string written)
    {
        WriteBook("masters/a.xlsx", "A1 Yes");

        Succeed($"workbook translate --catalog po/fr.po masters -o {output}");
        Succeed($"workbook translate --catalog po/fr.po masters -o {output}");

        Assert.Equal("Oui", Saved.Open(written)["A1"]);
        Assert.Equal(3, Directory.GetFiles(".", "*.xlsx", SearchOption.AllDirectories).Length);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--source texts.json")]
    public void A_sheet_name_keeps_its_own_translation_in_a_format_without_contexts(string source)
    {
        WriteBook("book.xlsx", "A1 Data");
        Succeed("workbook extract book.xlsx -o texts.json");
        Write("fr.json", Read("texts.json").Replace("_sheet\": \"Data", "_sheet\": \"Feuille").Replace(": \"Data", ": \"Cellule"));

        Succeed($"workbook translate book.xlsx --catalog fr.json {source} -o out.xlsx");

        Assert.Equal("Cellule", Saved.Open("out.xlsx")["Feuille!A1"]);
    }

    [Theory]
    [InlineData("pseudo.po")]
    [InlineData("pseudo.json")]
    public void A_made_up_language_gives_a_workbook_that_Excel_accepts(string catalog)
    {
        Succeed("workbook extract book.xlsx -o book.pot");
        Succeed($"pseudo book.pot -o {catalog}");

        Succeed($"workbook translate book.xlsx --catalog {catalog} -o out.xlsx --strict");

        Assert.Equal("=IF('(Ðååţåå)'!A1=\"[Ýéééš]\",1,2)", Saved.Open("out.xlsx")["B1"]);
    }

    [Fact]
    public void A_list_limits_the_texts()
    {
        Write("only.txt", "\uFEFFData \r\n\r\n");

        Succeed("workbook translate book.xlsx --catalog po/fr.po --only only.txt -o out.xlsx");

        Assert.Equal("Yes", Saved.Open("out.xlsx")["Données!A1"]);
    }

    [Fact]
    public void A_text_that_must_stay_is_a_warning_and_under_strict_a_finding()
    {
        WriteBook("cut.xlsx", "A1 Yes | B1 =LEFT(A1,1)");

        Assert.Equal(1, Koine("workbook translate cut.xlsx --catalog po/fr.po -o out.xlsx --strict").ExitCode);
        Assert.False(File.Exists("out.xlsx"));
        Has(
            "out.xlsx: warning: \"Yes\" stays as it is in Data!A1",
            Succeed("workbook translate cut.xlsx --catalog po/fr.po -o out.xlsx").Error);
    }

    [Theory]
    [InlineData("translate book.xlsx --catalog po/fr.po -o book.xlsx", "would replace it")]
    [InlineData("translate book.xlsx --catalog po/fr.po -o .", "would replace it")]
    [InlineData("translate book.xlsx --catalog po/fr.po -o po/de.po", "must end in .xlsx")]
    [InlineData("translate book.xlsx --catalog po -o out.xlsx", "Name a folder")]
    [InlineData("translate book.xlsx --catalog po --reverse -o out.xlsx", "--language")]
    [InlineData("translate book.xlsx --catalog po/fr.po", "with -o")]
    [InlineData("translate book.xlsx -o out.xlsx", "--catalog")]
    [InlineData("translate gone.xlsx --catalog po/fr.po -o out.xlsx", "no such file")]
    [InlineData("translate book.xlsx broken.xlsx --catalog po/fr.po -o out/", "broken.xlsx: The file is not an XLSX workbook")]
    [InlineData("translate book.xlsx --catalog bad/fr.po -o out.xlsx", "bad/fr.po:8:")]
    [InlineData("extract book.xlsx -o po/fr.po", "holds translations")]
    [InlineData("extract book.xlsx -o book.xlsx", "would replace it")]
    [InlineData("extract po", "No workbook was found")]
    [InlineData("", "extract, translate")]
    public void What_cannot_be_done_changes_nothing(string arguments, string reason)
    {
        Write("broken.xlsx", "text");
        WritePo("bad/fr.po", "fr", "msgid \"Data\"\nmsgstr \"A/B\"");

        AssertRefused("workbook " + arguments, reason);
    }

    [Fact]
    public void Convert_exchanges_catalogs_as_XLSX_and_keeps_the_other_languages()
    {
        Succeed("convert po all.xlsx");
        WritePo("po/de.po", "de", "msgid \"Yes\"\nmsgstr \"Jawohl\"");
        Succeed("convert po/de.po all.xlsx");

        Succeed("convert all.xlsx back/{language}.po");
        Succeed("workbook translate book.xlsx --catalog all.xlsx -o out");

        Has("msgid \"Data\"\nmsgstr \"Données\"", Read("back/fr.po"));
        Assert.Equal("Jawohl", Saved.Open("out/de/book.xlsx")["A1"]);
    }

    [Fact]
    public void Translated_workbooks_in_a_folder_are_not_taken_for_catalogs()
    {
        Succeed("workbook translate book.xlsx --catalog po -o po");

        Lacks("xlsx", Succeed("stats po").Output);
    }

    private static void WriteBook(string path, string cells)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)));
        File.WriteAllBytes(path, new Book().Sheet("Data", cells).Save().Content.Span);
    }
}
