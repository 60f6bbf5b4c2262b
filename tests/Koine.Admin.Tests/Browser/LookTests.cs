namespace Koine.Admin.Tests;

public class LookTests(Chromium chromium)
{
    [Theory]
    [InlineData(ColorScheme.Light, 1280)]
    [InlineData(ColorScheme.Dark, 375)]
    public async Task Every_screen_passes_axe_and_fits_its_window(ColorScheme scheme, int width)
    {
        await using var site = await Site.WithShopAsync();
        var options = new BrowserNewPageOptions { ColorScheme = scheme, ViewportSize = new() { Width = width, Height = 800 } };
        var tab = await site.OpenAsync(chromium, "admin", Shop.Grid, options);

        // The grid with as much as possible on it: a conflict, findings, the panel and a selection.
        await tab.Page.GetByLabel("Select cart.title").CheckAsync();
        await tab.TypeAsync("checkout.total", "Gesamt ");
        await site.SetAsync("checkout.total", "de", "Betrag: {amount}");
        await tab.PressAsync("Control+Enter");
        await Expect(tab.Page.Locator(".conflict")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator(".editor [data-rule]").First).ToBeVisibleAsync();
        await Accessibility.CheckAsync(tab.Page);
        if (width < 1024)
        {
            await tab.ClickAsync("Details");
            await Expect(tab.Panel.GetByText("History")).ToBeVisibleAsync();
        }

        foreach (var screen in new[] { "", "history", "glossary", "files", "releases", "settings", "texts?source=none&" })
        {
            await tab.Page.GotoAsync($"/koine/{screen}?source=shop");
            await Accessibility.CheckAsync(tab.Page);
        }

        await tab.Page.GotoAsync(Shop.Grid + "&search=nothing");
        await tab.ClickAsync("New key");
        await Expect(tab.Dialog).ToBeVisibleAsync();
        await Accessibility.CheckAsync(tab.Page);
    }

    [Fact]
    public async Task The_editor_speaks_the_browsers_language_and_can_be_translated_in_itself()
    {
        await using var site = await Site.StartAsync();
        var tab = await site.OpenAsync(chromium, "admin", "/koine", new() { Locale = "de-AT" });
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync("Übersicht");

        await tab.ClickAsync("Neues Projekt");
        await tab.Page.GetByText("Weitere Optionen").ClickAsync();
        await tab.ClickAsync("Diesen Editor übersetzen");
        await tab.FollowAsync("Einstellungen");
        await tab.Page.GetByLabel("Sprachen hinzufügen").FillAsync("ar");
        await tab.ClickAsync("Hinzufügen");
        await Expect(tab.Toast).ToHaveTextAsync("Gespeichert.");
        await tab.Page.GotoAsync("/koine/texts?source=koine-editor&target=ar&search=Overview");
        await tab.TypeAsync("Overview", "نظرة عامة", "ar");
        await tab.ClickAsync("Speichern");
        await Expect(tab.Cell("Overview", "ar")).ToHaveAttributeAsync("data-state", "translated");

        // A broken translation gives way to the original.
        await (await site.Store.FindProjectAsync("koine-editor")).SetAsync("Select {0}", "ar", "اختر {7");
        await tab.Page.Locator("header summary").ClickAsync();
        await tab.Page.GetByLabel("Darstellung").SelectOptionAsync("dark");
        await tab.Page.GetByLabel("Sprache des Editors").SelectOptionAsync("ar");
        await Expect(tab.Page.Locator("header nav a")).ToHaveTextAsync("نظرة عامة");
        await Expect(tab.Page.GetByLabel("Select Overview")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("html")).ToHaveAttributeAsync("dir", "rtl");
        await Expect(tab.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
    }
}
