using System.Xml.Linq;

namespace Atlas.Tests;

public class GuideTests(AtlasSite atlas)
{
    [Fact]
    public async Task A_visitor_goes_from_the_home_page_to_an_article_and_on_to_its_translation()
    {
        await using var page = await atlas.OpenAsync("/de/");
        await page.Locator(".menu").GetByText("Reiseführer").ClickAsync();
        await page.GetByText("Ein Tag in Wien").ClickAsync();

        await Expect(page).ToHaveURLAsync("/de/reisefuehrer/ein-tag-in-wien");
        await Expect(page).ToHaveTitleAsync("Ein Tag in Wien · Österreich · Atlas");
        await Expect(page.Locator(".page-component h2")).ToHaveTextAsync(["Das Land", "Vor der Reise"]);
        await Accessibility.CheckAsync(page);

        await page.SwitchLanguageAsync("fr");
        await Expect(page).ToHaveURLAsync("/fr/guide-de-voyage/une-journee-a-vienne");
        await page.Locator(".breadcrumbs").GetByText("Guide de voyage").ClickAsync();
        await Expect(page.Locator(".page-list a")).ToHaveTextAsync(["Une journée à Vienne", "Kyoto à pied"]);

        await page.GotoAsync("/fr/recherche");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("cafe");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".page-list a")).ToHaveTextAsync(["Une journée à Vienne"]);

        await page.SwitchLanguageAsync("ja");
        await Expect(page).ToHaveURLAsync("/ja/");
    }

    [Fact]
    public async Task The_members_page_opens_after_signing_in_and_is_not_in_the_sitemap()
    {
        await using var page = await atlas.OpenAsync("/de/reisefuehrer");
        await page.GetByText("unsere stillen Ecken").ClickAsync();
        await Expect(page.Heading()).ToHaveTextAsync("Anmeldung erforderlich");

        await page.GetByRole(AriaRole.Link, new() { Name = "Anmelden" }).ClickAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Anmelden" }).ClickAsync();
        await Expect(page.Heading()).ToHaveTextAsync("Stille Ecken");

        var sitemap = XDocument.Parse(await (await page.APIRequest.GetAsync("/sitemap.xml")).TextAsync());
        var paths = sitemap.Descendants()
            .Where(element => element.Name.LocalName == "loc")
            .Select(loc => new Uri(loc.Value).AbsolutePath)
            .ToList();
        Assert.Equal(33, paths.Count);
        Assert.Contains("/de/reisefuehrer/wandern-im-harz", paths);
        Assert.DoesNotContain("/de/reisefuehrer/stille-ecken", paths);
    }
}
