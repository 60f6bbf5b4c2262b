namespace Atlas.Tests;

public class CountryTests(AtlasSite atlas)
{
    [Theory]
    [InlineData("/de/countries/AT", "Österreich", "Wien")]
    [InlineData("/fr-CA/countries/BZ", "Bélize", "Belize")]
    [InlineData("/fr-CA/countries/AT", "Autriche", "Vienne")]
    [InlineData("/zh_CN/countries/at", "奥地利", "维也纳")]
    public async Task A_country_and_its_cities_show_in_the_language_of_the_URL_with_fallback(string path, string country, string city)
    {
        await using var page = await atlas.OpenAsync(path);

        await Expect(page.Heading()).ToHaveTextAsync(country);
        await Expect(page.CityNames()).ToHaveTextAsync([city]);
    }

    [Fact]
    public async Task The_list_follows_the_alphabet_of_its_language_and_leads_to_each_country()
    {
        await using var page = await atlas.OpenAsync("/de/countries");
        var german = (await page.CountryNames().AllInnerTextsAsync()).ToList();
        Assert.Equal(257, german.Count);
        Assert.Equal(["Oman", "Österreich", "Pakistan"], german.GetRange(german.IndexOf("Oman"), 3));

        // Czech sorts "Ch" after "H".
        await page.SwitchLanguageAsync("cs");
        await page.WaitForLoadStateAsync();
        var czech = (await page.CountryNames().AllInnerTextsAsync()).ToList();
        Assert.InRange(czech.IndexOf("Chile"), czech.IndexOf("Honduras"), czech.IndexOf("Indie"));

        await page.GetByText("Rakousko").ClickAsync();
        await Expect(page).ToHaveURLAsync("/cs/countries/AT");
    }

    [Theory]
    [InlineData("de", " oster", "Österreich")]
    [InlineData("de", "WIEN", "Österreich")]
    [InlineData("ru", "австрия", "Австрия")]
    [InlineData("ja", "おーすとりあ", "オーストリア")]
    public async Task Search_finds_countries_and_cities_whatever_the_case_and_accents(string tag, string search, string expected)
    {
        await using var page = await atlas.OpenAsync($"/{tag}/countries?q=-");

        await page.GetByRole(AriaRole.Searchbox).FillAsync(search);
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.CountryNames().Filter(new() { HasText = expected })).ToBeVisibleAsync();
        Assert.InRange(await page.CountryNames().CountAsync(), 1, 3);
    }

    [Theory]
    [InlineData("Austria")]
    [InlineData("%")]
    [InlineData("<b>'")]
    public async Task Search_sees_only_the_names_that_are_shown(string search)
    {
        await using var page = await atlas.OpenAsync("/de/countries?q=" + Uri.EscapeDataString(search));

        await Expect(page.Locator(".empty")).ToContainTextAsync($"Keine Treffer für „{search}“.");
    }

    [Fact]
    public async Task Column_headings_sort_both_ways_and_keep_the_search()
    {
        await using var page = await atlas.OpenAsync("/de/countries?q=guinea");
        await Expect(page.CountryNames()).ToHaveTextAsync(["Äquatorialguinea", "Guinea", "Guinea-Bissau", "Papua-Neuguinea"]);

        await page.GetByRole(AriaRole.Columnheader).GetByText("Land").ClickAsync();
        await Expect(page.CountryNames()).ToHaveTextAsync(["Papua-Neuguinea", "Guinea-Bissau", "Guinea", "Äquatorialguinea"]);

        await page.GetByText("Einwohner").ClickAsync();
        await Expect(page.CountryNames()).ToHaveTextAsync(["Guinea", "Papua-Neuguinea", "Guinea-Bissau", "Äquatorialguinea"]);

        await page.GetByText("Einwohner").ClickAsync();
        await Expect(page.CountryNames()).ToHaveTextAsync(["Äquatorialguinea", "Guinea-Bissau", "Papua-Neuguinea", "Guinea"]);
        await Expect(page.Locator("th[aria-sort=ascending]")).ToHaveTextAsync("Einwohner");
    }

    [Fact]
    public async Task An_unknown_country_is_not_found_in_the_language_of_the_URL()
    {
        await using var page = await atlas.OpenAsync("/de/countries/ZZ");
        var response = await page.ReloadAsync();

        Assert.Equal((404, "de"), (response.Status, response.Headers["content-language"]));
        await Expect(page.Heading()).ToHaveTextAsync("Seite nicht gefunden");
        await page.SwitchLanguageAsync("fr");
        await Expect(page).ToHaveURLAsync("/fr/countries/ZZ");
    }
}
