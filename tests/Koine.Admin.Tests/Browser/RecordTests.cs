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

    private static ILocator Field(Tab tab, string name, string language, string source = Catalogue.Products) =>
        tab.Page.Locator($"[data-source='{source}'] [data-language='{language}'] [data-field='{name}']");
}
