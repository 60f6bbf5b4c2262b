namespace Koine.Admin.Tests;

public class FindingWorkTests(Chromium chromium)
{
    [Fact]
    public async Task The_overviews_counts_lead_to_the_work_and_the_filters_narrow_it()
    {
        await using var site = await Site.WithShopAsync();
        var tab = await site.OpenAsync(chromium, "translator", "/koine");
        var german = tab.Page.Locator("tr[data-language=de]");
        await Expect(german.Locator(".meter")).ToHaveTextAsync("57%");
        await Expect(german.Locator(".count")).ToHaveTextAsync(["3", "1", "1", "3"]);

        string[][] work = [["cart.title", "cart.greeting", "cart.items"], ["checkout.shipping"], ["checkout.total"]];
        foreach (var (index, keys) in work.Index())
        {
            await tab.Page.GotoAsync("/koine");
            await german.Locator(".count").Nth(index).ClickAsync();
            await Expect(tab.Keys).ToHaveTextAsync(keys);
        }

        await tab.SaveAsync("checkout.total", "Summe: {amount}");
        await tab.Page.ReloadAsync();
        await tab.FollowAsync("Show all texts");
        await Expect(tab.Cell("cart.title").Locator(".view")).ToBeFocusedAsync();
        await tab.PressAsync("/");
        await tab.Page.Keyboard.TypeAsync("LÖSCHEN\n");
        await Expect(tab.Keys).ToHaveTextAsync(["account.delete"]);

        await tab.FollowAsync("Clear");
        await tab.Row("cart.items").GetByRole(AriaRole.Link, new() { Name = "cart" }).ClickAsync();
        await Expect(tab.Keys).ToHaveCountAsync(3);
        await tab.Page.GetByLabel("State", new() { Exact = true }).SelectOptionAsync("approved");
        await Expect(tab.Page.GetByText("No text matches.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Saving_the_last_row_of_a_page_goes_on_with_the_next_page()
    {
        await using var site = await Site.StartAsync();
        var project = await site.Store.SaveProjectAsync("shop", new ProjectSettings { Languages = ["en", "de"] }, "setup");
        await project.EditKeysAsync([.. Enumerable.Range(1, 120).Select(number => Shop.Key($"key{number}", "Text {0}", "Text"))], "setup");
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid + "&check=placeholders");

        await tab.TypeAsync("key50", "Wort {0}");
        await tab.PressAsync("Control+Enter");
        await Expect(tab.Input("key51")).ToBeFocusedAsync();

        await tab.FollowAsync("Next page");
        await Expect(tab.Keys).ToHaveCountAsync(20);
        await tab.FollowAsync("Previous page");
        await Expect(tab.Keys.First).ToHaveTextAsync("key51");
    }

    [Fact]
    public async Task A_reviewer_approves_singly_and_in_bulk_but_only_what_was_seen()
    {
        await using var site = await Site.WithShopAsync();
        await site.SetAsync("cart.title", "de", "Ihr Warenkorb");
        var tab = await site.OpenAsync(chromium, "reviewer", Shop.Grid);

        await tab.PressAsync("a");
        await Expect(tab.Cell("cart.title")).ToHaveAttributeAsync("data-state", "approved");
        await tab.PressAsync("x");
        await tab.ClickAsync("Needs work");
        await Expect(tab.Cell("cart.title")).ToHaveAttributeAsync("data-state", "draft");

        await site.SetAsync("account.delete", "de", "Ungesehen");
        await tab.Page.GetByLabel("Select all on this page").CheckAsync();
        await tab.ClickAsync("Approve");

        await Expect(tab.Toast).ToHaveTextAsync("Approved 3 texts. Left out 1 that has changed meanwhile. Left out 1 that fails a check.");
        await Expect(tab.Cell("account.delete")).ToContainTextAsync("Ungesehen");
        Assert.Equal(TranslationState.Translated, (await site.TextAsync("account.delete")).State);
        Assert.Equal(TranslationState.Translated, (await site.TextAsync("checkout.total")).State);
        Assert.Equal(TranslationState.Approved, (await site.TextAsync("checkout.shipping")).State);
    }
}
