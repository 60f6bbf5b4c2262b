using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests;

public class InContextTests(Chromium chromium)
{
    [Fact]
    public async Task A_translator_Alt_clicks_a_text_on_a_page_and_edits_it_there()
    {
        await using var site = await StartAsync(isOn: true);
        var tab = await site.OpenAsync(chromium, "translator", "/cart");
        var frame = tab.Page.FrameLocator("iframe");

        await tab.Page.Locator("a").ClickAsync(new() { Modifiers = [KeyboardModifier.Alt] });
        await Expect(frame.Locator("textarea")).ToBeFocusedAsync();
        await frame.Locator("textarea").FillAsync("Kaufen");
        await tab.PressAsync("Control+Enter");
        await Expect(tab.Page.Locator("a")).ToHaveTextAsync("Kaufen");
        await tab.Page.WaitForLoadStateAsync();

        // An untranslated text, with markup and a placeholder's value in it.
        await tab.Page.Locator("p b").ClickAsync(new() { Modifiers = [KeyboardModifier.Alt] });
        await Expect(frame.Locator("h2")).ToHaveTextAsync("cart.greeting");
        await Expect(frame.Locator("textarea")).ToBeFocusedAsync();
        await tab.PressAsync("Escape");
        await Expect(tab.Page.Locator("iframe")).ToHaveCountAsync(0);

        await tab.Page.Locator("h1").ClickAsync(new() { Modifiers = [KeyboardModifier.Alt] });
        await Expect(frame.GetByText("Koine does not have this text.")).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData(true, "translator", true)]
    [InlineData(true, "reader", false)]
    [InlineData(true, null, false)]
    [InlineData(false, "admin", false)]
    public async Task Only_those_who_may_write_get_the_script_and_only_if_the_application_opts_in(bool isOn, string? user, bool getsScript)
    {
        await using var site = await StartAsync(isOn);
        using var caller = await Caller.OfAsync(site, user);

        Assert.Equal(getsScript, (await caller.Http.GetStringAsync("/koine/in-context.js")).Length > 0);
        Assert.Equal(isOn && user is not null, (await caller.GetAsync("in-context?text=Pay+now")).Status == 200);
    }

    private static Task<Site> StartAsync(bool isOn) => Site.WithShopAsync(
        (services, _) => services.AddKoineAdmin(editor => editor.InContextEditing = isOn),
        app =>
        {
            app.MapKoineAdmin();
            app.MapGet("/cart", async (HttpResponse response, IBundleCache bundles) =>
            {
                var texts = (await bundles.GetAsync("shop")).GetBundle("de").Entries
                    .ToDictionary(entry => entry.Key.Name, entry => entry.Text);
                response.Headers.ContentSecurityPolicy = "default-src 'self'";
                return Results.Content(
                    $"""
                    <html lang="de"><script type="module" src="/koine/in-context.js"></script>
                    <header><h1>Handgeschrieben</h1></header>
                    <p>{texts["cart.greeting"].Text.Replace("{name}", "Maximiliane")}</p><a href="/pay">{texts["checkout.pay"]}</a>
                    """,
                    "text/html; charset=utf-8");
            });
        });
}
