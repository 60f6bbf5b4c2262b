using Microsoft.EntityFrameworkCore;

namespace Koine.Admin.Tests;

public class RecordTests(Chromium chromium)
{
    private const string Lamp = $"/koine/record?source={Catalogue.Products}&id=1&target=de";

    [Fact]
    public async Task A_record_and_its_child_are_saved_in_two_languages_and_no_fallback_is()
    {
        await using var site = await Catalogue.StartAsync();
        var tab = await site.OpenAsync(chromium, "admin", $"/koine/records?source={Catalogue.Products}");
        await tab.FollowAsync("Lamp 1");

        await Expect(Field(tab, "Name", "de")).ToHaveValueAsync("Lampe");
        await Expect(Field(tab, "Story", "de")).ToHaveAttributeAsync("placeholder", "A warm light.");
        await Field(tab, "Price", "de").FillAsync("0");
        await Field(tab, "Launch", "de").FillAsync("2030-01-31");
        await Field(tab, "IsFeatured", "de").SelectOptionAsync("false");
        await Field(tab, "PictureId", "de").SelectOptionAsync(new SelectOptionValue { Label = "Vorderseite" });
        await Field(tab, "Name", "de", "content/Part").FillAsync("Birne");

        // What was typed in one tab is saved from another.
        await tab.ClickAsync("German (Austria)");
        await Expect(Field(tab, "Name", "de")).ToBeHiddenAsync();
        await Expect(Field(tab, "Name", "de-AT")).ToHaveAttributeAsync("placeholder", "Lampe");
        await tab.Page.GetByLabel("Side by side").CheckAsync();
        await tab.ClickAsync("French");
        await Expect(Field(tab, "Name", "de-AT")).ToBeVisibleAsync();
        await tab.Page.GetByRole(AriaRole.Switch, new() { Name = "French" }).UncheckAsync();
        await tab.ClickAsync("Save");

        await Expect(tab.Toast).ToHaveTextAsync("Saved.");
        var lamp = await Catalogue.LampAsync(site);
        Assert.Equal(["IsFeatured=false", "Launch=2030-01-31", "Name=Lampe", "PictureId=1", "Price=0"], Catalogue.ValuesOf(lamp, "de"));
        Assert.Equal(["Name=Birne"], Catalogue.ValuesOf(lamp.Children[0].Records[0], "de"));
        Assert.Empty(Catalogue.ValuesOf(lamp, "de-AT").Concat(Catalogue.ValuesOf(lamp, "fr")));
        Assert.Equal(["fr"], lamp.Visibility.Where(language => !language.Value).Select(language => language.Key.Tag));
        await Accessibility.CheckAsync(tab.Page);
        foreach (var screen in new[] { "records", "settings" })
        {
            await tab.Page.GotoAsync($"/koine/{screen}?source={Catalogue.Products}");
            await Accessibility.CheckAsync(tab.Page);
        }
    }

    [Fact]
    public async Task A_time_that_is_finer_than_the_browser_knows_is_shown_and_kept()
    {
        await using var site = await Catalogue.StartAsync();
        await Catalogue.WithAsync(site, db =>
            db.Database.ExecuteSqlAsync($"UPDATE Product SET SaleEnds_de = '2030-01-31 18:30:05.1234567' WHERE Id = 1"));
        var tab = await site.OpenAsync(chromium, "admin", Lamp);

        await Expect(Field(tab, "SaleEnds", "de")).ToHaveValueAsync("2030-01-31T18:30:05.123");
        await Field(tab, "Name", "de").FillAsync("Leuchte");
        await tab.ClickAsync("Save");

        await Expect(tab.Toast).ToHaveTextAsync("Saved.");
        Assert.Contains("SaleEnds=2030-01-31T18:30:05.1234567", Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));
    }

    [Fact]
    public async Task Limits_required_languages_and_a_conflict_stop_the_whole_save_and_keep_what_was_typed()
    {
        await using var site = await Catalogue.StartAsync();
        var options = new BrowserNewPageOptions { ColorScheme = ColorScheme.Dark, ViewportSize = new() { Width = 375, Height = 800 } };
        var tab = await site.OpenAsync(chromium, "translator", Lamp, options);
        var name = Field(tab, "Name", "de");
        await Expect(Field(tab, "Name", "en")).Not.ToBeEditableAsync();
        await Field(tab, "Story", "de").FillAsync("Ein warmes Licht.");

        foreach (var wrong in new[] { "", "Nachttischlampe" })
        {
            await name.FillAsync(wrong);
            await tab.ClickAsync("Save");
            await Expect(name.And(tab.Page.Locator(":invalid:focus"))).ToHaveValueAsync(wrong);
        }

        await name.FillAsync("Leuchte");
        await Catalogue.WithAsync(site, db => db.Database.ExecuteSqlAsync($"UPDATE Product SET Name_de = 'Laterne' WHERE Id = 1"));
        await tab.ClickAsync("Save");
        await Expect(tab.Page.GetByText("Someone has changed this to “Laterne”")).ToBeVisibleAsync();
        await Expect(name).ToHaveValueAsync("Leuchte");
        Assert.Equal(["Name=Laterne"], Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));
        await Accessibility.CheckAsync(tab.Page);

        await tab.ClickAsync("Keep theirs");
        await tab.ClickAsync("Save");
        await Expect(tab.Toast).ToHaveTextAsync("Saved.");
        Assert.Equal(["Name=Laterne", "Story=Ein warmes Licht."], Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));
    }

    [Fact]
    public async Task Links_are_chosen_by_their_translated_names_for_one_language()
    {
        await using var site = await Catalogue.StartAsync();
        await Catalogue.WithAsync(site, db =>
        {
            db.AddRange(Enumerable.Range(10, 200).Select(number => new Room { Id = number, Name = $"Loft {number}" }));
            db.Add(new Room { Id = 3, Name = "Workshop" }).SetTranslation(room => room.Name, "de", "Werkstatt");
            return db.SaveChangesAsync();
        });
        var tab = await site.OpenAsync(chromium, "translator", Lamp);
        var german = tab.Page.Locator(".slot[data-language=de]:has(.links)");
        await Expect(tab.Page.Locator("[data-language=en] [data-link]")).ToBeDisabledAsync();

        await german.GetByLabel("Bedroom").UncheckAsync();
        await german.Locator("select").SelectOptionAsync(new SelectOptionValue { Label = "Küche" });
        await german.GetByRole(AriaRole.Searchbox).FillAsync("werk");
        await german.Locator("select").SelectOptionAsync(new SelectOptionValue { Label = "Werkstatt" });
        await tab.ClickAsync("Save");

        await Expect(tab.Toast).ToHaveTextAsync("Saved.");
        await Expect(german.Locator(".check")).ToHaveTextAsync(["Küche", "Werkstatt"]);
        var rooms = Assert.Single((await Catalogue.LampAsync(site)).Links).Targets;
        Assert.Equal(["1", "2 3", "2 3", "1"], rooms.Values.Select(targets => string.Join(' ', targets.Select(room => room.Value))));
    }

    [Fact]
    public async Task What_the_application_overwrote_can_be_brought_back_and_so_can_its_own_text()
    {
        await using var site = await Catalogue.StartAsync();
        var tab = await site.OpenAsync(chromium, "translator", $"/koine/texts?source={Catalogue.Products}&target=de");
        await tab.SaveAsync("1/Name", "Leuchte");
        await Catalogue.WithAsync(site, db =>
            db.Database.ExecuteSqlAsync($"UPDATE Product SET Name_de = 'Laterne', Name = 'Desk lamp' WHERE Id = 1"));
        await Catalogue.WithAsync(site, db => db.Database.ExecuteSqlAsync($"UPDATE Product SET Name = 'Desk light' WHERE Id = 1"));
        await tab.Page.ReloadAsync();

        await Expect(tab.Panel.Locator("[data-section=source-change] del")).ToHaveTextAsync("lamp");
        var entries = tab.Panel.Locator("[data-section=history] .entry");
        await Expect(entries.First).ToContainTextAsync("Changed outside the editor");
        await tab.ClickAsync("Revert", entries.First);
        await Expect(tab.Cell("1/Name").Locator(".view")).ToContainTextAsync("Leuchte");
        await Expect(tab.Cell("1/Name").Locator(".view")).ToContainTextAsync("Outdated");

        // The page of all changes leads back to any version, however old.
        await tab.Page.GotoAsync($"/koine/history?source={Catalogue.Products}&unit=1/Name&in=de");
        await Expect(tab.Page.Locator("del")).ToHaveTextAsync(["Laterne", "Leuchte", "Lampe"]);
        await tab.ClickAsync("Revert", tab.Page.Locator(".list li").First);
        await Expect(tab.Page.Locator("ins").First).ToHaveTextAsync("Laterne");
        await tab.ClickAsync("Revert", tab.Page.Locator(".list li").Last);
        await Expect(tab.Page.Locator("ins").First).ToHaveTextAsync("Lampe");
        Assert.Equal(["Name=Lampe"], Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));
    }

    private static ILocator Field(Tab tab, string name, string language, string source = Catalogue.Products) =>
        tab.Page.Locator($"[data-source='{source}'] [data-language='{language}'] [data-field='{name}']");
}
