namespace Koine.Pages.Tests;

public class EditorTests(Chromium chromium)
{
    [Fact]
    public async Task Pages_are_moved_by_keyboard_by_mouse_and_by_a_dialog()
    {
        await using var web = await Web.StartAsync();
        foreach (var title in "ABCD")
        {
            await web.AddAsync(null, $"en:{title}");
        }

        var tab = await web.OpenAsync(chromium, "admin", "/koine/pages");
        await Handle("C").FocusAsync();
        await tab.Keyboard.PressAsync("ArrowUp");
        await tab.Keyboard.PressAsync("ArrowRight");
        await Expect(tab.Locator(".node code")).ToHaveTextAsync(["/a", "/a/c", "/b", "/d"]);
        await Expect(Handle("C")).ToBeFocusedAsync();
        await tab.Keyboard.PressAsync("ArrowLeft");
        await tab.Keyboard.PressAsync("ArrowDown");
        await Expect(tab.Locator(".node code")).ToHaveTextAsync(["/a", "/b", "/c", "/d"]);

        await Handle("D").DragToAsync(Node("A"));
        await Expect(tab.Locator(".node code")).ToHaveTextAsync(["/a", "/a/d", "/b", "/c"]);
        await Handle("C").DragToAsync(Node("D"), new() { TargetPosition = new() { X = 200, Y = 2 } });
        await Expect(tab.Locator(".node code")).ToHaveTextAsync(["/a", "/a/c", "/a/d", "/b"]);
        await Accessibility.CheckAsync(tab);

        await Handle("A").PressAsync("Enter");
        await tab.GetByLabel("Put it last under").SelectOptionAsync(new SelectOptionValue { Label = "D (4)" });
        await tab.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Move" }).ClickAsync();
        await Expect(tab.Locator("dialog .error")).ToContainTextAsync("cannot be moved under itself");
        await tab.GetByLabel("Put it last under").SelectOptionAsync(new SelectOptionValue { Label = "B (2)" });
        await tab.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Move" }).ClickAsync();
        await Expect(tab.Locator(".node code")).ToHaveTextAsync(["/b", "/b/a", "/b/a/c", "/b/a/d"]);
        Assert.Equal("301 /en/b/a/d", await web.SeeAsync("/en/d"));

        ILocator Handle(string title) => tab.GetByRole(AriaRole.Button, new() { Name = $"Move “{title}”", Exact = true });
        ILocator Node(string title) => tab.Locator($".node:has(.title bdi:text-is('{title}'))");
    }

    [Fact]
    public async Task Publishing_waits_for_what_is_typed_or_ticked_in_a_card()
    {
        await using var web = await Web.StartAsync(DatabaseKind.Sqlite);
        var page = await web.DraftAsync(new Story(), null, "en:Vienna");
        var tab = await web.OpenAsync(chromium, "admin", $"/koine/pages/page?id={page}");
        var english = tab.Locator("[data-publication=en]");

        await tab.GetByLabel("Topic").FillAsync("cities");
        await ClickAsync(english, "Publish");
        await Expect(tab.Locator("#toast")).ToHaveTextAsync("Save your changes first.");
        await tab.RunAndWaitForResponseAsync(() => ClickAsync(tab.Locator("form:has([name='field.Topic'])"), "Save"), "**/pages/page?*");
        await tab.WaitForLoadStateAsync();

        await tab.GetByLabel("Visitors must sign in").CheckAsync();
        await ClickAsync(english, "Publish");
        await Expect(tab.Locator("#toast")).ToHaveTextAsync("Save your changes first.");
        await Expect(tab.GetByLabel("Topic")).ToHaveValueAsync("cities");
        Assert.Equal(404, (await web.GetAsync("/en/vienna")).Status);
    }

    [Fact]
    public async Task A_page_is_created_translated_previewed_published_cloned_deleted_and_restored()
    {
        await using var web = await Web.StartAsync(DatabaseKind.Sqlite);
        var tab = await web.OpenAsync(chromium, "admin", "/koine/pages");
        await ClickAsync(tab, "New page");
        await tab.GetByLabel("Title").FillAsync("Vienna");
        await tab.Locator("[name=type]").SelectOptionAsync("Story");
        await tab.GetByLabel("Topic").FillAsync("cities");
        await ClickAsync(tab, "Create");

        await tab.Locator("[data-language=de] [data-field=Title]").FillAsync("Wien");
        var german = tab.Locator("[data-publication=de]");
        await ClickAsync(german, "Publish");
        await Expect(tab.Locator("#toast")).ToHaveTextAsync("Save your changes first.");
        await ClickAsync(tab.Locator(".record"), "Save");
        await Expect(german).ToContainTextAsync("…/wien");
        await Expect(tab.GetByLabel("Topic")).ToHaveValueAsync("cities");
        await Accessibility.CheckAsync(tab);

        await german.GetByText("Preview").ClickAsync();
        await Expect(tab.Locator("h1")).ToHaveTextAsync("Wien");
        await Expect(tab.Locator(".koine-toolbar")).ToHaveCSSAsync("position", "sticky");
        await tab.GetByText("Edit this page").ClickAsync();
        await ClickAsync(german, "Publish");
        await Expect(german.Locator(".state")).ToHaveTextAsync("Published");
        Assert.Equal("200 Wien", await web.SeeAsync("/de/wien"));

        await ClickAsync(tab, "Clone");
        await ClickAsync(tab.GetByRole(AriaRole.Dialog), "Clone");
        await Expect(german.Locator(".state")).ToHaveTextAsync("Draft");
        await tab.GotoAsync("/koine/pages/page?id=1");
        await ClickAsync(tab, "Delete");
        await Expect(tab.Locator(".node")).ToHaveCountAsync(1);
        Assert.Equal("404 Seite nicht gefunden", await web.SeeAsync("/de/wien"));

        await tab.GetByRole(AriaRole.Link, new() { Name = "Trash" }).ClickAsync();
        await ClickAsync(tab, "Restore");
        await Expect(tab.Locator(".node")).ToHaveCountAsync(2);
        Assert.Equal("200 Wien", await web.SeeAsync("/de/wien"));
    }

    [Fact]
    public async Task Components_are_created_ordered_reached_from_the_toolbar_deleted_and_restored()
    {
        await using var web = await Web.StartAsync();
        var page = await web.AddAsync(null, "en:A");
        await web.TreeAsync(async tree => await tree.SetComponentsAsync(page, [await web.SaveAsync(new Banner { Title = "Sale" })]));
        var tab = await web.OpenAsync(chromium, "admin", "/koine/pages/components");
        await ClickAsync(tab, "New component");
        await tab.GetByLabel("Title").FillAsync("Note");
        await ClickAsync(tab, "Create");
        await Expect(tab.Locator("h1")).ToHaveTextAsync("Note");
        await Accessibility.CheckAsync(tab);

        await tab.GotoAsync($"/koine/pages/page?id={page}");
        await ClickAsync(tab, "Add");
        await ClickAsync(tab, "Move “Note” up");
        await Expect(tab.Locator(".placements a")).ToHaveTextAsync(["Note", "Sale"]);
        await ClickAsync(tab.Locator("[data-publication=en]"), "Publish");
        await Expect(tab.Locator("[data-publication=en] .state")).ToHaveTextAsync("Published");
        await tab.GotoAsync("/en/a");
        await Expect(tab.Locator("section h2")).ToHaveTextAsync(["Note", "Sale"]);

        await tab.GetByText("Edit “Note”").ClickAsync();
        await ClickAsync(tab, "Delete");
        await Expect(tab.Locator(".flag")).ToHaveTextAsync("Deleted");
        Assert.Equal(["Sale"], (await web.GetAsync("/en/a")).Texts("section h2"));
        await ClickAsync(tab, "Restore");
        await Expect(tab.Locator("#toast")).ToHaveTextAsync("Restored.");
        Assert.Equal(["Note", "Sale"], (await web.GetAsync("/en/a")).Texts("section h2"));
    }

    [Fact]
    public async Task An_SEO_template_is_set_in_the_editor_on_a_phone_in_the_dark()
    {
        await using var web = await Web.StartAsync();
        await web.AddAsync(new Story { Topic = "art" }, null, "en:A", "de:B");
        var phone = new BrowserNewPageOptions { ViewportSize = new() { Width = 360, Height = 700 }, ColorScheme = ColorScheme.Dark };
        var tab = await web.OpenAsync(chromium, "admin", "/koine/pages/seo", phone);
        await ClickAsync(tab, "New template");
        await tab.Locator("[name=type]").SelectOptionAsync("Story");
        await tab.Locator("[name=field]").SelectOptionAsync("topic");
        await tab.GetByLabel("Its value").FillAsync("art");
        await ClickAsync(tab, "Create");

        await Expect(tab.Locator("code.chip", new() { HasText = "{letters}" })).ToBeVisibleAsync();
        await tab.Locator("[data-language=en] [data-field=Title]").FillAsync("Art: {title}");
        await tab.Locator("[data-language=de] [data-field=Title]").FillAsync("Kunst: {title}");
        await ClickAsync(tab.Locator(".record"), "Save");
        await Expect(tab.Locator(".record .state").First).ToHaveTextAsync("Translated");

        Assert.Equal(("Art: A", "Kunst: B"), ((await web.GetAsync("/en/a")).Html.Title, (await web.GetAsync("/de/b")).Html.Title));
        foreach (var screen in new[] { "pages/seo/template?id=1", "pages/seo", "pages", "pages/page?id=1" })
        {
            await tab.GotoAsync($"/koine/{screen}");
            await Accessibility.CheckAsync(tab);
        }
    }

    [Fact]
    public async Task A_form_that_is_sent_before_the_scripts_have_arrived_keeps_what_was_typed()
    {
        await using var web = await Web.StartAsync();
        var page = await web.AddAsync(null, "en:A");
        var tab = await web.OpenAsync(chromium, "admin", "/robots.txt");
        await tab.RouteAsync("**/*.js", route => route.AbortAsync());
        await tab.GotoAsync($"/koine/pages/page?id={page}");

        await tab.GetByLabel("Topic").FillAsync("typed");
        await tab.GetByLabel("Topic").PressAsync("Enter");
        await ClickAsync(tab.Locator(".record"), "Save");

        await Expect(tab.GetByLabel("Topic")).ToHaveValueAsync("typed");
    }

    private static Task ClickAsync(IPage tab, string button) => ClickAsync(tab.Locator("body"), button);

    private static Task ClickAsync(ILocator within, string button) =>
        within.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();
}
