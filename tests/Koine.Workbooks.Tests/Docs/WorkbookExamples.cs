using Koine.Formats;

namespace Koine.Workbooks.Tests.Docs;

public class WorkbookExamples
{
    [Fact]
    public void Translating_and_reading_back()
    {
        using var folder = new TemporaryFolder();
        var (master, french) = (folder.PathOf("budget.xlsx"), folder.PathOf("budget.fr.xlsx"));
        var catalogPath = folder.Write("fr.po", "msgid \"Yes\"\nmsgstr \"Oui\"\n");
        File.WriteAllBytes(master, new Book().Sheet("Data", "A1 Yes").Save().Content.Span);

        Catalog template = WorkbookTexts.Extract(master);

        var translator = new WorkbookTranslator(CatalogFile.Read(catalogPath));
        WorkbookResult result = translator.Translate(master, french);
        foreach (var diagnostic in result.Diagnostics)
        {
            Console.Error.WriteLine(diagnostic);
        }

        // Later, when the French workbook comes back filled in:
        WorkbookResult english = translator.TranslateBack(CatalogFile.Open(french));
        using var stream = new MemoryStream(english.Content.ToArray()); // for the reader of the English master
        var sources = translator.SourcesOf("Oui");                      // or one label at a time: ["Yes"]

        Assert.Equal(["Data", "Yes"], template.Entries.Select(entry => entry.Source));
        Assert.Equal("Oui", Saved.Open(french)["A1"]);
        Assert.Equal("Yes", new Saved(stream.ToArray())["A1"]);
        Assert.Equal(["Yes"], sources);
    }
}
