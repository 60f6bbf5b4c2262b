namespace Koine.Admin.Tests;

public class EditingTests(Chromium chromium)
{
    [Fact]
    public async Task A_translator_works_down_the_grid_by_keyboard_alone()
    {
        await using var site = await Site.WithShopAsync();
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid);

        await tab.PressAsync("Enter");
        await tab.Page.Keyboard.TypeAsync("Ihr Warenkorb");
        await tab.PressAsync("Control+Enter");
        await Expect(tab.Input("cart.greeting")).ToBeFocusedAsync();
        await Expect(tab.Cell("cart.title")).ToContainTextAsync("Ihr Warenkorb");

        await tab.PressAsync("F2");
        await Expect(tab.Input("cart.greeting")).ToHaveValueAsync("Hello, <b>{name}</b>!");
        await tab.PressAsync("Escape");
        await Expect(tab.Cell("cart.greeting").Locator(".view")).ToBeFocusedAsync();

        // Stepping over an approved text leaves it approved, and over a machine's text confirms it.
        await tab.PressAsync("ArrowDown");
        await tab.PressAsync("ArrowDown");
        await tab.PressAsync("Enter");
        foreach (var next in new[] { "checkout.total", "checkout.shipping", "account.delete" })
        {
            await tab.PressAsync("Control+Enter");
            await Expect(tab.Input(next)).ToBeFocusedAsync();
        }

        await tab.PressAsync("Control+Enter");
        await Expect(tab.Cell("account.delete")).ToHaveAttributeAsync("data-state", "translated");
        Assert.Equal("Ihr Warenkorb", (await site.TextAsync("cart.title")).Text);
        Assert.Null((await site.TextAsync("cart.greeting")).Text);
        Assert.Equal(TranslationState.Approved, (await site.TextAsync("checkout.pay")).State);
        Assert.False((await site.UnitAsync("checkout.shipping")).IsOutdated(Language.Parse("de")));
    }

    [Fact]
    public async Task Plural_forms_have_examples_placeholders_are_clicked_and_checks_run_as_one_types()
    {
        await using var site = await Site.WithShopAsync();
        var tab = await site.OpenAsync(chromium, "admin", "/koine/texts?source=shop&target=ru&target=ar");
        var cell = tab.Cell("cart.items", "ru");

        await cell.Locator(".view").ClickAsync();
        await Expect(cell.Locator("label .form")).ToContainTextAsync(["one 1; 21; 31", "few 2; 3; 4", "many 0; 5; 6", "(optional)"]);
        await cell.Locator("[name=few]").FillAsync("{cuont} товара");
        await Expect(cell.Locator("[data-rule=placeholders]").First).ToBeVisibleAsync();
        await Expect(cell.Locator("[data-rule=plural-forms]")).ToContainTextAsync("'many'");

        foreach (var (form, word) in new[] { ("one", " товар"), ("few", " товара"), ("many", " товаров") })
        {
            await cell.Locator($"[name={form}]").FillAsync("");
            await tab.ClickAsync("{count}", cell);
            await tab.Page.Keyboard.InsertTextAsync(word);
        }

        await Expect(cell.Locator("[data-rule]")).ToHaveCountAsync(0);
        await tab.PressAsync("Control+Enter");
        await Expect(cell).ToHaveAttributeAsync("data-state", "translated");
        Assert.Equal("one: {count} товар, few: {count} товара, many: {count} товаров",
            $"{(await site.TextAsync("cart.items", "ru")).Text}");

        await tab.TypeAsync("cart.title", "سلتك", "ar");
        await Expect(tab.Input("cart.title", "ar")).ToHaveCSSAsync("direction", "rtl");
    }

    [Fact]
    public async Task The_second_of_two_editors_sees_both_versions_and_decides()
    {
        await using var site = await Site.WithShopAsync();
        var first = await site.OpenAsync(chromium, "reviewer", Shop.Grid);
        var second = await site.OpenAsync(chromium, "translator", Shop.Grid);

        await second.TypeAsync("cart.title", "Dein Korb");
        await first.SaveAsync("cart.title", "Ihr Warenkorb");
        await second.PressAsync("Control+Enter");

        var cell = second.Cell("cart.title");
        await Expect(cell).ToContainTextAsync("reviewer changed this text");
        await Expect(cell.Locator("[data-theirs]")).ToHaveTextAsync("Ihr Warenkorb");
        await Expect(cell.Locator("[data-yours]")).ToHaveTextAsync("Dein Korb");
        Assert.Equal("Ihr Warenkorb", (await site.TextAsync("cart.title")).Text);

        await second.ClickAsync("Replace theirs with yours");
        await Expect(second.Input("cart.title")).ToHaveCountAsync(0);
        Assert.Equal("Dein Korb", (await site.TextAsync("cart.title")).Text);

        await first.TypeAsync("cart.title", "Einkaufswagen");
        await first.PressAsync("Control+Enter");
        await first.ClickAsync("Keep theirs");
        await Expect(first.Cell("cart.title").Locator(".view")).ToContainTextAsync("Dein Korb");
    }

    [Fact]
    public async Task What_was_typed_outlives_a_refusal_a_lost_connection_a_proxy_and_the_end_of_the_session()
    {
        await using var site = await Site.WithShopAsync();
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid);
        var input = tab.Input("checkout.pay");
        var error = tab.Cell("checkout.pay").Locator("p.error");

        async Task FailAsync(string typed, string reason)
        {
            await input.PressAsync("Control+Enter");
            await Expect(error).ToContainTextAsync(reason);
            await Expect(input).ToHaveValueAsync(typed);
        }

        await tab.TypeAsync("checkout.pay", "Jetzt zahlungspflichtig bestellen");
        await Expect(tab.Cell("checkout.pay").Locator(".counter")).ToHaveTextAsync("33 / 20");
        await FailAsync("Jetzt zahlungspflichtig bestellen", "the limit is 20");

        // Opening another cell leaves this one open.
        await input.FillAsync("Kaufen");
        await tab.Cell("cart.title").Locator(".view").ClickAsync();
        await tab.Page.Context.SetOfflineAsync(true);
        await FailAsync("Kaufen", "did not answer");
        await tab.Page.Context.SetOfflineAsync(false);

        await tab.Page.RouteAsync("**/texts/save*", route => route.FulfillAsync(new() { Body = "<h1>Log in to the Wi-Fi</h1>" }));
        await FailAsync("Kaufen", "could not do this");
        await tab.Page.UnrouteAllAsync();

        await tab.Page.Context.ClearCookiesAsync();
        await FailAsync("Kaufen", "signed out");
        await tab.Page.APIRequest.GetAsync($"{site.Url}/sign-in/translator");
        await input.PressAsync("Control+Enter");
        await Expect(input).ToHaveCountAsync(0);
        Assert.Equal("Kaufen", (await site.TextAsync("checkout.pay")).Text);

        await tab.Input("checkout.total").FillAsync("Noch nicht gespeichert");
        await tab.FollowAsync("Overview");
        Assert.Equal(["beforeunload"], tab.Questions);
    }

    [Fact]
    public async Task A_translation_with_a_script_tag_stays_text_on_every_screen()
    {
        const string Script = "</textarea></template><script>window.ran = true</script><img src=x onerror=\"window.ran = true\">";
        await using var site = await Site.WithShopAsync();

        // Without the policy, so that it is the encoding which is tested.
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid, new() { BypassCSP = true });
        await tab.TypeAsync("cart.title", Script);
        await Expect(tab.Cell("cart.title").Locator("[data-rule=unsafe-markup]").First).ToBeVisibleAsync();
        await tab.ClickAsync("Save");
        await Expect(tab.Panel.Locator("ins")).ToHaveTextAsync(Script);
        await tab.Panel.GetByLabel("Your comment").FillAsync(Script);
        await tab.ClickAsync("Add the comment");
        await Expect(tab.Panel.Locator("[data-section=comments] .text")).ToHaveTextAsync(Script);
        await AssertHarmlessAsync();

        await tab.Page.ReloadAsync();
        await Expect(tab.Cell("cart.title").Locator(".text")).ToHaveTextAsync(Script);
        await tab.PressAsync("Enter");
        await Expect(tab.Input("cart.title")).ToHaveValueAsync(Script);
        await AssertHarmlessAsync();

        await tab.FollowAsync("History");
        await Expect(tab.Page.Locator("ins").First).ToHaveTextAsync(Script);
        await AssertHarmlessAsync();
        Assert.Equal(Script, (await site.TextAsync("cart.title")).Text);

        async Task AssertHarmlessAsync() =>
            Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window || !!document.querySelector('main script, main img')"));
    }

    [Fact]
    public async Task Line_ends_and_control_characters_survive_an_edit()
    {
        await using var site = await Site.WithShopAsync();
        await site.SetAsync("cart.title", "de", "\r\n eins\u0085\r\nzwei ");
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid);

        await tab.PressAsync("Enter");
        await tab.PressAsync("Control+End");
        await tab.Page.Keyboard.TypeAsync("\ndrei");
        await tab.PressAsync("Control+Enter");

        await Expect(tab.Input("cart.greeting")).ToBeFocusedAsync();
        Assert.Equal("\r\n eins\u0085\r\nzwei \r\ndrei", (await site.TextAsync("cart.title")).Text);
    }
}
