namespace Atlas.Tests;

public class EditorTests(AtlasSite site)
{
    [Fact]
    public async Task The_sites_own_text_is_edited_on_the_page()
    {
        await using var page = await site.OpenAsync("/tr/countries/TV");
        var footer = page.GetByRole(AriaRole.Contentinfo);
        var edited = $"{await footer.InnerTextAsync()} Merhaba!";

        await footer.ClickAsync(new() { Modifiers = [KeyboardModifier.Alt] });
        await page.FrameLocator("iframe").Locator("textarea").FillAsync(edited);
        await page.Keyboard.PressAsync("Control+Enter");

        await Expect(footer).ToHaveTextAsync(edited);
    }

    [Fact]
    public async Task The_editor_is_closed_to_a_request_that_came_through_a_proxy()
    {
        await using var page = await site.OpenAsync("/koine", new() { ExtraHTTPHeaders = [new("X-Forwarded-For", "192.0.2.1")] });

        await Expect(page.Heading()).ToHaveTextAsync("Not allowed");
    }
}
