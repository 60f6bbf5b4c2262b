namespace Koine.EntityFrameworkCore.Tests.Content;

public abstract partial class ContentTests
{
    private static LinkEdit TagEdit(Language language, int tag, bool isLinked) =>
        new("content/Product", "1", language, "Tags", $"{tag}", isLinked);

    [Fact]
    public async Task Links_are_added_and_removed_per_language_as_translated_choices()
    {
        var source = AddTaggedProduct();
        Assert.Equal(["Angebot", "Neu"], (await source.ListChoicesAsync("Tags", De, new(), Token)).Items.Select(choice => choice.Label));

        RecordEdit[] edits = [TagEdit(FrCa, 1, true), TagEdit(Fr, 1, false), TagEdit(De, 2, true), ProductEdit("Name", "Stuhl")];
        Assert.Empty(await source.SaveRecordsAsync(edits, "ann", Token));
        await AssertTagsAsync(source, "New | Angebot, Neu |  | New");

        // Doing it again changes nothing, and the default language decides for all that have not.
        Assert.Empty(await source.SaveRecordsAsync(edits, "ann", Token));
        Assert.Empty(await source.SaveRecordsAsync([TagEdit(En, 1, false), TagEdit(En, 2, true), TagEdit(De, 2, false)], "ann", Token));
        await AssertTagsAsync(source, "Sale |  | Sale | New, Sale");
    }

    [Fact]
    public async Task A_link_that_cannot_be_made_saves_nothing()
    {
        var source = AddTaggedProduct();
        RecordEdit[] wrong = [TagEdit(De, 9, true), TagEdit(De, 2, true) with { Links = "Name" }, TagEdit(Language.Parse("it"), 2, true)];

        var problems = await source.SaveRecordsAsync([TagEdit(De, 1, false), .. wrong], "ann", Token);
        Assert.Equal(wrong, problems.Select(problem => problem.Edit));

        // This is found only after the text has been saved, which is then taken back.
        var db = Open("de");
        _ = db.Products.Single();
        RecordEdit[] edits = [ProductEdit("Name", "Stuhl"), TagEdit(Fr, 2, true)];
        problems = await db.GetRecordSource<Product>().SaveRecordsAsync(edits, "ann", Token);
        Assert.Contains("without tracking", problems[0].Message);
        Assert.Equal("Chair", Open("de").Products.Single().Name);
        await AssertTagsAsync(source, "New | Neu | New | New");
    }

    private IRecordSource AddTaggedProduct()
    {
        Change("en", db =>
        {
            var tag = db.Add(new Tag { Id = 1, Name = "New" }).SetTranslation(t => t.Name, "de", "Neu").Entity;
            db.Add(new Tag { Id = 2, Name = "Sale" }).SetTranslation(t => t.Name, "de", "Angebot");
            db.Add(new Product { Id = 1, Name = "Chair", Tags = { tag } });
        });
        return Open().GetRecordSource<Product>();
    }

    // Both the form and the application's own query, for each language in turn.
    private async Task AssertTagsAsync(IRecordSource source, string expected)
    {
        var links = Assert.Single((await source.GetRecordAsync("1", Token)).Links);
        var inForm = Languages.Select(language => links.Targets[language].Select(target => target.Label));
        var onSite = Languages.Select(language =>
            Open(language.Tag).Products.Include(p => p.Tags).Single().Tags.Select(tag => tag.Name).Order());

        Assert.Equal(expected, string.Join(" | ", inForm.Select(names => string.Join(", ", names))));
        Assert.Equal(expected, string.Join(" | ", onSite.Select(names => string.Join(", ", names))));
    }
}
