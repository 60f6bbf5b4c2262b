namespace Atlas.Tests;

// The tests share a database, so each posts to a country of its own.
public class StayTests(AtlasSite atlas)
{
    [Fact]
    public async Task A_place_posted_in_German_is_shown_to_all_and_known_to_be_German()
    {
        await using var page = await atlas.OpenAsync("/de/countries/CH");

        await page.SuggestAsync("Hütte am See", "Frühstück mit Bergblick.");

        await Expect(page.Locator("article:target h3")).ToHaveTextAsync("Hütte am See");
        await Expect(page.Locator("article .badge")).ToHaveCountAsync(0);
        foreach (var (tag, note) in new[] { ("fr", "Langue d’origine : Deutsch"), ("en", "Original language: Deutsch") })
        {
            await page.SwitchLanguageAsync(tag);
            await Expect(page.Locator("article p")).ToHaveTextAsync("Frühstück mit Bergblick.");
            await Expect(page.Locator("article .badge")).ToHaveTextAsync(note);
        }
    }

    [Fact]
    public async Task A_form_left_open_is_saved_in_its_own_language_after_a_switch_in_another_tab()
    {
        await using var page = await atlas.OpenAsync("/ar/countries/EG");
        await page.APIRequest.GetAsync("/_language?language=fr&returnUrl=/countries/EG");

        await page.SuggestAsync("بيت النيل", "غرف هادئة.");

        await Expect(page.Locator("article h3")).ToHaveTextAsync("بيت النيل");
        await page.SwitchLanguageAsync("en");
        await Expect(page.Locator("article .badge")).ToHaveTextAsync("Original language: العربية");
        await Expect(page.Locator("article p")).ToHaveCSSAsync("direction", "rtl");
    }

    [Fact]
    public async Task A_refused_form_says_why_in_its_language_and_keeps_what_was_typed()
    {
        await using var page = await atlas.OpenAsync("/de/countries/LI");

        await page.SuggestAsync("  ", "Ein langer Text.");
        await Expect(page.Locator(".field-validation-error")).ToHaveTextAsync(["Geben Sie einen Titel ein."]);
        await Expect(page.Locator("#Form_Description")).ToHaveValueAsync("Ein langer Text.");

        await page.Locator("#Form_Title").EvaluateAsync("input => input.removeAttribute('maxlength')");
        await page.SuggestAsync(new string('ä', 81), "");
        await Expect(page.Locator(".field-validation-error"))
            .ToHaveTextAsync(["Verwenden Sie höchstens 80 Zeichen.", "Geben Sie eine Beschreibung ein."]);
        await Expect(page.Locator("#Form_Title")).ToHaveValueAsync(new string('ä', 81));
        await Expect(page.Locator("article")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Markup_stays_text_and_the_longest_description_with_line_breaks_fits()
    {
        await using var page = await atlas.OpenAsync("/fr/countries/MC");
        var description = string.Concat(Enumerable.Repeat("ligne \"😀\n", 99)) + "0123456789";

        await page.SuggestAsync("<script>alert(1)</script>", description);

        await Expect(page.Locator("article h3")).ToHaveTextAsync("<script>alert(1)</script>");
        Assert.Equal((1000, description), (description.Length, await page.Locator("article p").TextContentAsync()));
    }
}
