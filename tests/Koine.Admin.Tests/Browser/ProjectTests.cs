using System.Text;

namespace Koine.Admin.Tests;

public class ProjectTests(Chromium chromium)
{
    [Fact]
    public async Task An_administrator_manages_a_project_its_keys_its_languages_and_its_releases()
    {
        await using var site = await Site.StartAsync();
        var tab = await site.OpenAsync(chromium, "admin", "/koine");
        var page = tab.Page;

        await tab.ClickAsync("New project");
        await page.GetByLabel("Name").FillAsync("shop");
        await page.GetByLabel("Languages to translate into").FillAsync("de, Klingon!");
        await tab.ClickAsync("Create");
        await Expect(tab.Dialog).ToContainTextAsync("“Klingon!” is not the code of a language.");
        await page.GetByLabel("Languages to translate into").FillAsync("de, pt_br");
        await tab.ClickAsync("Create");

        await tab.ClickAsync("New key");
        await tab.Dialog.GetByLabel("Key", new() { Exact = true }).FillAsync("menu.open");
        await tab.Dialog.GetByLabel("Source text").FillAsync("Open\nnow");
        await tab.ClickAsync("Save");
        await tab.SaveAsync("menu.open", "Öffnen");
        await Expect(tab.Panel.Locator("ins")).ToHaveTextAsync("Öffnen");
        await tab.ClickAsync("Edit the key");
        await tab.Dialog.GetByLabel("Key", new() { Exact = true }).FillAsync("menu.show");
        await tab.ClickAsync("Save");
        await Expect(tab.Keys).ToHaveTextAsync(["menu.show"]);
        Assert.True((await site.UnitAsync("menu.show")) is { Key.IsNested: true, Source.Text: "Open\nnow" });

        await page.GetByLabel("Select menu.show").CheckAsync();
        await tab.ClickAsync("Delete");
        await Expect(tab.Toast).ToHaveTextAsync("Deleted 1 key.");
        await tab.FollowAsync("History");
        await tab.ClickAsync("Undo", page.Locator("li", new() { HasText = "Deleted a key" }));
        await Expect(tab.Toast).ToHaveTextAsync("Undid 1 change.");

        await tab.FollowAsync("Settings");
        await tab.ClickAsync("Remove", page.Locator("[data-language=de]"));
        await Expect(page.Locator(".list code")).ToHaveTextAsync(["en", "pt-BR"]);
        await page.GetByLabel("Add languages").FillAsync("de");
        await tab.ClickAsync("Add");
        await Expect(page.Locator(".list code")).ToHaveTextAsync(["en", "pt-BR", "de"]);
        Assert.Equal("Öffnen", (await site.TextAsync("menu.show")).Text);

        await tab.FollowAsync("Releases");
        foreach (var number in new[] { 1, 2 })
        {
            await tab.ClickAsync("Make a release");
            await Expect(tab.Toast).ToHaveTextAsync($"Release {number} is current.");
        }

        await tab.ClickAsync("Make it current");
        await Expect(tab.Toast).ToHaveTextAsync("Release 1 is current.");
        Assert.Equal(1, (await site.ShopAsync()).CurrentRelease);

        await tab.FollowAsync("Settings");
        await page.GetByLabel("Type “shop”").FillAsync("shop");
        await tab.ClickAsync("Delete");
        await Expect(page.GetByText("There is nothing to translate yet.")).ToBeVisibleAsync();
        await tab.ClickAsync("New project");
        await page.GetByText("More options").ClickAsync();
        await page.GetByLabel("A deleted project").FillAsync("shop");
        await tab.ClickAsync("Restore");
        await Expect(tab.Keys).ToHaveTextAsync(["menu.show"]);
    }

    [Fact]
    public async Task A_file_comes_back_from_an_agency_after_its_source_text_has_changed()
    {
        await using var site = await Site.WithShopAsync();
        var tab = await site.OpenAsync(chromium, "admin", "/koine/files?source=shop");
        await tab.Page.GetByLabel("Format").SelectOptionAsync("csv");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync("Download"));
        var file = (await File.ReadAllTextAsync(await download.PathAsync())).Replace("Jetzt bezahlen", "Jetzt kaufen");
        await site.SetAsync("checkout.pay", "en", "Order now");

        await tab.Page.Locator("[type=file]").SetInputFilesAsync(
            new FilePayload { Name = download.SuggestedFilename, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(file) });
        await tab.ClickAsync("Preview");
        await Expect(tab.Page.Locator("#preview .list li").First).ToContainTextAsync("The source text has changed");
        Assert.Equal("Jetzt bezahlen", (await site.TextAsync("checkout.pay")).Text);

        await tab.ClickAsync("Import 1 text");
        await Expect(tab.Cell("checkout.pay")).ToContainTextAsync("Jetzt kaufen");
        await Expect(tab.Cell("checkout.pay")).ToContainTextAsync("Outdated");
        Assert.Equal("Order now", (await site.TextAsync("checkout.pay", "en")).Text);

        await tab.FollowAsync("History");
        await tab.ClickAsync("Undo the import");
        await Expect(tab.Toast).ToContainTextAsync("Undid");
        Assert.Equal("Jetzt bezahlen", (await site.TextAsync("checkout.pay")).Text);
    }
}
