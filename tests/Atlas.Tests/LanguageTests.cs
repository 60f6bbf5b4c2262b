namespace Atlas.Tests;

public class LanguageTests(AtlasSite atlas)
{
    [Fact]
    public async Task A_visitor_starts_in_the_language_of_the_browser_until_choosing_another()
    {
        await using var page = await atlas.OpenAsync("/", new() { Locale = "de-AT" });
        await Expect(page).ToHaveURLAsync("/de/");

        await page.SwitchLanguageAsync("ja");
        await page.GotoAsync("/countries");

        await Expect(page).ToHaveURLAsync("/ja/countries");
        await Expect(page.Heading()).ToHaveTextAsync("国と地域");
    }

    [Fact]
    public async Task The_switcher_offers_every_language_and_keeps_path_and_query()
    {
        await using var page = await atlas.OpenAsync("/en/countries?q=Canada&sort=-population");
        await Expect(page.Locator(".languages a")).ToHaveCountAsync(12);

        await page.SwitchLanguageAsync("fr-CA");

        await Expect(page).ToHaveURLAsync("/fr-CA/countries?q=Canada&sort=-population");
        await Expect(page.Locator(".languages [aria-current]")).ToHaveTextAsync("français (Canada)");
        await Expect(page.Locator(".lead")).ToHaveTextAsync("Le monde entier, dans votre langue.");
    }

    [Theory]
    [InlineData("ar", "rtl")]
    [InlineData("ru", "ltr")]
    public async Task Pages_run_in_the_direction_of_their_script_and_fit_a_phone(string tag, string direction)
    {
        await using var page = await atlas.OpenAsync("/", new() { ViewportSize = new() { Width = 360, Height = 700 } });
        foreach (var path in new[] { "countries", "countries/GS" })
        {
            await page.GotoAsync($"/{tag}/{path}");
            await page.Locator(".languages summary").ClickAsync();

            await Expect(page.Locator("html")).ToHaveAttributeAsync("dir", direction);
            var brand = await page.Locator(".brand").BoundingBoxAsync();
            var menu = await page.Locator(".languages ul").BoundingBoxAsync();
            Assert.Equal(direction == "rtl", brand.X > 180);
            Assert.InRange(menu.X, 0, 360 - menu.Width);
            Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }

    [Fact]
    public async Task The_colours_follow_the_system()
    {
        await using var page = await atlas.OpenAsync("/en/countries/AT", new() { ColorScheme = ColorScheme.Dark });
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(18, 23, 22)");

        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(247, 246, 242)");
    }
}
