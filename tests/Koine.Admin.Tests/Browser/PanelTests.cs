namespace Koine.Admin.Tests;

public class PanelTests(Chromium chromium)
{
    [Fact]
    public async Task The_history_shows_differences_and_reverts_and_an_outdated_text_shows_what_changed()
    {
        await using var site = await Site.WithShopAsync();
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid);

        await tab.SaveAsync("checkout.pay", "Jetzt kaufen");
        var change = tab.Panel.Locator("[data-section=history] .entry").Filter(new() { HasText = "translator" });
        await Expect(change.Locator("del")).ToHaveTextAsync("bezahlen");
        await Expect(change.Locator("ins")).ToHaveTextAsync("kaufen");
        await tab.ClickAsync("Revert", change);
        await Expect(tab.Cell("checkout.pay")).ToContainTextAsync("Jetzt bezahlen");

        // It had been approved, but a translator cannot give that back.
        Assert.Equal(TranslationState.Translated, (await site.TextAsync("checkout.pay")).State);

        await tab.Cell("checkout.shipping").Locator(".view").ClickAsync();
        await Expect(tab.Panel.Locator("[data-section=source-change] ins")).ToHaveTextAsync("in Europe");
    }

    [Fact]
    public async Task Suggestions_that_arrive_while_a_button_is_pressed_do_not_push_it_from_under_the_pointer()
    {
        await using var site = await Site.WithShopAsync();
        await (await site.ShopAsync()).EditKeysAsync([Shop.Key("near", "Your carts", "Ihre Körbe")], "setup");
        var tab = await site.OpenAsync(chromium, "translator", "/koine");
        var pressed = new TaskCompletionSource();
        await tab.Page.RouteAsync("**/details/memory*", async route =>
        {
            await pressed.Task;
            await route.ContinueAsync();
        });
        await tab.Page.GotoAsync(Shop.Grid);
        await tab.Panel.GetByLabel("Your comment").FillAsync("Du oder Sie?");

        await tab.Panel.GetByText("Add the comment").HoverAsync();
        await tab.Page.Mouse.DownAsync();
        await tab.Page.RunAndWaitForRequestFinishedAsync(() => Task.Run(pressed.SetResult));
        await tab.Page.EvaluateAsync("new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))");
        await tab.Page.Mouse.UpAsync();

        await Expect(tab.Row("cart.title")).ToContainTextAsync("1 comment");
        await Expect(tab.Panel.Locator(".suggestion")).ToContainTextAsync("Ihre Körbe");
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task Comments_the_glossary_and_the_memory_of_another_project_help_with_a_text(DatabaseKind kind)
    {
        await using var site = await Site.WithShopAsync(kind: kind);
        var blog = await site.Store.SaveProjectAsync("blog", new ProjectSettings { Languages = ["en", "de"] }, "setup");
        await blog.EditKeysAsync(
            [Shop.Key("near", "Your carts", "Ihre Körbe"), Shop.Key("machine", "Your cart", "Karren", TranslationState.Machine)],
            "setup");
        var tab = await site.OpenAsync(chromium, "translator", "/koine/glossary?source=shop");

        await tab.ClickAsync("New term");
        await tab.Dialog.GetByLabel("Term", new() { Exact = true }).FillAsync("cart");
        await tab.Dialog.GetByLabel("German").FillAsync("Warenkorb");
        await tab.ClickAsync("Save");
        await Expect(tab.Page.Locator(".list")).ToContainTextAsync("Warenkorb");

        await tab.FollowAsync("Texts");
        await Expect(tab.Panel.Locator(".suggestion")).ToContainTextAsync(["94% · blog"]);
        await tab.Panel.Locator(".suggestion").ClickAsync();
        await Expect(tab.Input("cart.title")).ToHaveValueAsync("Ihre Körbe");
        await Expect(tab.Page.Locator("[data-rule=glossary]")).ToHaveTextAsync("The glossary translates “cart” as “Warenkorb”.");
        await tab.Input("cart.title").FillAsync("Ihr ");
        await tab.ClickAsync("Warenkorb", tab.Panel);
        await Expect(tab.Input("cart.title")).ToHaveValueAsync("Ihr Warenkorb");

        // An unsent comment waits for its text, and sending it leaves the open editor alone.
        await tab.Panel.GetByLabel("Your comment").FillAsync("Du oder Sie?");
        await tab.Cell("checkout.pay").Locator(".view").ClickAsync();
        await Expect(tab.Panel.Locator("h2")).ToHaveTextAsync("checkout.pay");
        await tab.Input("cart.title").ClickAsync();
        await Expect(tab.Panel.GetByLabel("Your comment")).ToHaveValueAsync("Du oder Sie?");
        await tab.ClickAsync("Add the comment");
        await Expect(tab.Row("cart.title")).ToContainTextAsync("1 comment");
        await Expect(tab.Input("cart.title")).ToHaveValueAsync("Ihr Warenkorb");

        await tab.ClickAsync("Delete", tab.Panel);
        await Expect(tab.Row("cart.title")).Not.ToContainTextAsync("1 comment");
    }
}
