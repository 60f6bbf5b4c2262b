using System.Text.RegularExpressions;
using Koine.Formats;

namespace Koine.Workbooks.Tests;

/// <summary>Has LibreOffice calculate each workbook before and after translation.</summary>
public class RecalculationTests
{
    private static readonly Lazy<Dictionary<string, (CatalogInput Before, WorkbookResult After)>> Pairs = new(MakePairs);

    private static readonly Lazy<Task<Dictionary<string, Saved>>> Calculated = new(() => LibreOffice.RecalculateAsync(Pairs.Value
        .SelectMany(pair => new[] { ($"{pair.Key} before", pair.Value.Before.Content), ($"{pair.Key} after", pair.Value.After.Content) })
        .Append(("exchange", ExchangeTests.Export(ExchangeTests.Awkward)))
        .ToDictionary()));

    public static TheoryData<string> CorpusFiles => [.. Corpus.Files("xlsx", "*.xlsx")];

    [Theory]
    [InlineData("everything", 7)]
    [InlineData("scenarios", 40)]
    [InlineData("random", 140)]
    public async Task The_numbers_stay_the_same(string name, int leastResults)
    {
        var results = await AssertSameNumbers(name);

        Assert.InRange(results, leastResults, int.MaxValue);
        Assert.InRange(Pairs.Value[name].After.TranslatedCount, 9, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(CorpusFiles))]
    public async Task A_real_workbook_with_everything_renamed_is_as_valid_and_gives_the_same_numbers(string file)
    {
        Corpus.PathOf(file);
        var (before, after) = Pairs.Value[file];

        Assert.DoesNotContain(after.Diagnostics, found => found.Severity == DiagnosticSeverity.Warning);
        Assert.Empty(after.Missing);
        Assert.Empty(new Saved(before.Content).Sheets.Intersect(new Saved(after.Content).Sheets));
        var errors = Translate.ValidationErrors(after.Content);
        Assert.Empty(errors.Count == 0 ? errors : errors.Except(Translate.ValidationErrors(before.Content)));
        await AssertSameNumbers(file);
    }

    [Fact]
    public async Task The_formulas_of_the_sample_really_calculate()
    {
        var book = (await Calculated.Value)["everything after"];

        Assert.Equal(["50", "2074", "Sud", "50"], Enumerable.Range(2, 4).Select(row => book.ValueAt($"Synthèse!B{row}")));
    }

    [Fact]
    public async Task A_table_for_translators_reads_the_same_after_LibreOffice_saved_it()
    {
        var read = XlsxFormat.Instance.Read(new CatalogInput((await Calculated.Value)["exchange"].Content), ReadOptions.Default).Single();

        Assert.Equal(
            ExchangeTests.Awkward.Entries.Select(entry => (entry.Key, entry.Translation)),
            read.Entries.Select(entry => (entry.Key, entry.Translation)));
    }

    // Returns how many results of formulas were compared.
    private static async Task<int> AssertSameNumbers(string name)
    {
        var calculated = await Calculated.Value;
        var (before, after) = (calculated[$"{name} before"], calculated[$"{name} after"]);
        var (original, translated) = (new Saved(Pairs.Value[name].Before.Content), new Saved(Pairs.Value[name].After.Content));
        var compared = 0;
        Assert.Equal(before.Sheets.Count, after.Sheets.Count);
        foreach (var (index, (oldSheet, newSheet)) in before.Sheets.Zip(after.Sheets).Index())
        {
            Assert.Equal(before.Cells(oldSheet).Keys, after.Cells(newSheet).Keys);
            foreach (var (address, cell) in before.Cells(oldSheet))
            {
                var twin = after.Cells(newSheet)[address];
                var place = $"{newSheet}!{address} {Saved.FormulaOf(twin)}";
                Assert.Equal((place, (string)cell.Attribute("t")), (place, (string)twin.Attribute("t")));
                if ((string)cell.Attribute("t") is not ("s" or "str"))
                {
                    Assert.Equal((place, before.ValueOf(cell)), (place, after.ValueOf(twin)));
                    compared += Saved.FormulaOf(cell) is null ? 0 : 1;
                }
                else if (StoredResult(original, index, address) == before.ValueOf(cell)
                    && StoredResult(translated, index, address) is { } result)
                {
                    // A stored result that was right must be right again, or absent.
                    Assert.Equal((place, after.ValueOf(twin)), (place, result));
                }
            }
        }

        return compared;
    }

    private static string StoredResult(Saved book, int sheet, string address) =>
        book.Cells(book.Sheets[sheet]).GetValueOrDefault(address) is { } cell && Saved.FormulaOf(cell) is not null
            ? book.ValueOf(cell)
            : null;

    private static Dictionary<string, (CatalogInput, WorkbookResult)> MakePairs()
    {
        var scenarios = Scenarios.All.Index()
            .Aggregate(new Book(), (book, item) => book.Sheet($"Case{item.Index}", item.Item.Cells, item.Item.Rules));
        var inputs = new List<(string Name, CatalogInput Input, Catalog Catalog)>
        {
            ("everything", Samples.Everything().Save(), Translate.French(Samples.Catalog)),
            ("scenarios", scenarios.Save(), Translate.French(Scenarios.Catalog)),
            ("random", RandomSheets.Make(80, seed: 1).Save(), Translate.French(RandomSheets.Catalog)),
        };
        foreach (var file in Directory.Exists(Corpus.Root) ? Corpus.Files("xlsx", "*.xlsx") : [])
        {
            var input = CatalogFile.Open(Corpus.PathOf(file));
            inputs.Add((file, input, RenameEverything(input)));
        }

        if (Directory.Exists(Corpus.Root))
        {
            var grid = inputs.FindIndex(item => item.Name.Replace('\\', '/').Contains("raweb/en/"));
            inputs[grid] = inputs[grid] with { Input = FillInAudit(inputs[grid].Input) };
        }

        return inputs.ToDictionary(item => item.Name, item => (item.Input, new WorkbookTranslator(item.Catalog).Translate(item.Input)));
    }

    private static Catalog RenameEverything(CatalogInput input)
    {
        var catalog = WorkbookTexts.Extract([input]);
        var numbers = catalog.Entries
            .Select(entry => entry.Source.ToUpperInvariant())
            .Distinct()
            .Index()
            .ToDictionary(text => text.Item, text => text.Index);
        foreach (var entry in catalog.Entries)
        {
            entry.Translation = $"l'été n°{numbers[entry.Source.ToUpperInvariant()]}";
        }

        return catalog;
    }

    // An empty grid computes little but zeros, so its untested criteria (NT) get verdicts.
    private static CatalogInput FillInAudit(CatalogInput grid)
    {
        var book = new Saved(grid.Content);
        int IndexOf(string text) => book.Strings.FindIndex(item => item.Value == text);
        int[] verdicts = [IndexOf("C"), IndexOf("C"), IndexOf("NA"), IndexOf("C"), IndexOf("NC"), IndexOf("C"), IndexOf("C")];
        var count = 0;
        foreach (var part in book.SheetParts.Where(
            sheet => sheet.Key.StartsWith("P0", StringComparison.Ordinal)).Select(sheet => sheet.Value))
        {
            var filled =
                Regex.Replace(book.Text(part), $"(?<=t=\"s\"><v>){IndexOf("NT")}(?=<)", _ => $"{verdicts[count++ % verdicts.Length]}");
            book.Parts[part] = System.Text.Encoding.UTF8.GetBytes(filled);
        }

        Assert.InRange(count, 1000, 2000);
        return new CatalogInput(Book.Zip(book.Parts.Select(part => (part.Key, part.Value))));
    }
}
