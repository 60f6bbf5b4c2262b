namespace Atlas.Tests;

public class EditorTests(AtlasSite site)
{
    [Fact]
    public async Task An_edit_of_a_country_shows_on_its_page_at_once()
    {
        await using var visitor = await site.OpenAsync("/de/countries/TV");
        await Expect(visitor.Heading()).ToHaveTextAsync("Tuvalu");
        await using var editor = await site.OpenAsync("/koine");
        await Expect(editor.Locator(".notice")).ToContainTextAsync("Development");

        await editor.Locator("[data-source='content/Country']").GetByRole(AriaRole.Link, new() { Name = "Records" }).ClickAsync();
        await editor.GetByRole(AriaRole.Searchbox).FillAsync("tuvalu");
        await editor.Keyboard.PressAsync("Enter");
        await editor.GetByRole(AriaRole.Link, new() { Name = "Tuvalu" }).ClickAsync();
        await editor.Locator("[data-record=TV] [data-language=de] input").FillAsync("Tuvalu <script>alert(1)</script>");
        await editor.Keyboard.PressAsync("Control+Enter");
        await Expect(editor.Locator("#toast")).ToHaveTextAsync("Saved.");

        await visitor.ReloadAsync();
        await Expect(visitor.Heading()).ToHaveTextAsync("Tuvalu <script>alert(1)</script>");

        // And back again, this time on the page itself.
        await visitor.Heading().ClickAsync(new() { Modifiers = [KeyboardModifier.Alt] });
        await visitor.FrameLocator("iframe").Locator("textarea").FillAsync("Tuvalu");
        await visitor.Keyboard.PressAsync("Control+Enter");
        await Expect(visitor.Heading()).ToHaveTextAsync("Tuvalu");
    }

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
        await page.GetByRole(AriaRole.Button, new() { Name = "Sign in" }).ClickAsync();

        await Expect(page.Heading()).ToHaveTextAsync("Not allowed");
    }
}
