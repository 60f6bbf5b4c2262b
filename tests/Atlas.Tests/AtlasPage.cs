namespace Atlas.Tests;

/// <summary>The parts of Atlas's pages, and what a visitor does with them.</summary>
internal static class AtlasPage
{
    public static ILocator Heading(this IPage page) => page.Locator("h1");

    public static ILocator CountryNames(this IPage page) => page.Locator("tbody a");

    public static ILocator CityNames(this IPage page) => page.Locator(".cities bdi");

    public static async Task SwitchLanguageAsync(this IPage page, string tag)
    {
        await page.Locator(".languages summary").ClickAsync();
        await page.Locator($".languages a[hreflang={tag}]").ClickAsync();
        await Expect(page.Locator("html")).ToHaveAttributeAsync("lang", tag);
    }

    public static async Task SuggestAsync(this IPage page, string title, string description)
    {
        await page.Locator("#Form_Title").FillAsync(title);
        await page.Locator("#Form_Description").FillAsync(description);
        await page.Locator("#suggest button").ClickAsync();
    }
}
