using CsCheck;
using Koine.Pages.Tree;

namespace Koine.Pages.Tests;

public class SlugTests
{
    [Theory]
    [InlineData("A day in Vienna!", "en", "a-day-in-vienna")]
    [InlineData("Über Größe & Öl", "de", "ueber-groesse-oel")]
    [InlineData("L’été à Québec", "fr", "lete-a-quebec")]
    [InlineData("Один день в Москве", "ru", "odin-den-v-moskve")]
    [InlineData("Αθήνα", "el", "athina")]
    [InlineData("İstanbul’da ılık", "tr", "istanbulda-ilik")]
    [InlineData("北京 2030", "zh-Hans", "beijing-2030")]
    [InlineData("서울", "ko", "seoul")]
    [InlineData("東京の一日。", "ja", "東京の一日")]
    [InlineData("يوم في فيينا", "ar", "يوم-في-فيينا")]
    [InlineData("?! ❤️", "en", "page")]
    public void A_slug_is_proposed_from_a_title_in_any_script(string title, string language, string slug) =>
        Assert.Equal(slug, Slugs.Propose(title, Language.Parse(language)));

    [Fact]
    public void Any_text_gives_a_slug_that_is_one_segment_fits_and_is_its_own_cleaned_form()
    {
        var letters = Gen.OneOf(Gen.Char, Gen.Char["/?#%._-' aÄİß\u0301\u0000\uD83D\uDE00"]);
        foreach (var (index, text) in Seeded.Samples(Gen.String[letters, 0, 150], 1500).Index())
        {
            var slug = Slugs.Propose(text, Language.Parse(index % 2 == 0 ? "ja" : "en"));

            Assert.InRange(slug.Length, 1, Slugs.MaxLength);
            Assert.DoesNotMatch(@"[/?#%._\s\p{Cc}]|^-|-$|--", slug);
            Assert.Equal(slug, Slugs.Clean(slug));
        }
    }

    [Theory, BothDatabases]
    public async Task Slugs_are_unique_among_siblings_in_each_language(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var first = await web.AddAsync(null, "en:News", "de:Neues");
        var second = await web.AddAsync(null, "en:News", "de:News");
        var below = await web.AddAsync(first, "en:News");

        Assert.Equal("en Published /news-2, de Published /news", await web.StatusAsync(second));
        Assert.Equal("en Published /news/news", await web.StatusAsync(below));

        await web.EditAsync<Page>(second, "de", "Slug", " Neues! ");
        var refusal = await Assert.ThrowsAsync<PageException>(() => web.PublishAsync(second, "de"));
        Assert.StartsWith("“Neues” has the slug “neues” in de already", refusal.Message);
        Assert.Equal("en Published /news-2, de Changed /news", await web.StatusAsync(second));
    }

    [Fact]
    public async Task A_new_title_keeps_the_slug_and_a_typed_slug_keeps_its_script()
    {
        await using var web = await Web.StartAsync();
        var page = await web.AddAsync(null, "en:Vienna", "de:Wien");

        await web.EditAsync<Page>(page, "en", "Title", "Vienna again");
        await web.EditAsync<Page>(page, "de", "Slug", "Wien für Anfänger");
        await web.PublishAsync(page, "en", "de");

        Assert.Equal("200 Vienna again", await web.SeeAsync("/en/vienna"));
        Assert.Equal("200 Wien", await web.SeeAsync("/de/wien-für-anfänger"));
        Assert.Equal("301 /de/wien-f%C3%BCr-anf%C3%A4nger", await web.SeeAsync("/de/WIEN-FU\u0308R-ANFÄNGER/"));
    }

    [Fact]
    public async Task Siblings_below_an_offline_page_cannot_share_a_slug_either()
    {
        await using var web = await Web.StartAsync();
        var parent = await web.DraftAsync(null, "en:Parent");
        await web.AddAsync(parent, "en:Twin");
        var other = await web.AddAsync(null, "en:Twin");

        await Assert.ThrowsAsync<PageException>(() => web.TreeAsync(tree => tree.MoveAsync(other, parent)));

        Assert.Equal("Parent(Twin) Twin", await web.OutlineAsync());
    }
}
