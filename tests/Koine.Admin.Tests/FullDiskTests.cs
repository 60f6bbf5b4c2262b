using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests;

public class FullDiskTests
{
    private static readonly object LongText = new { text = new string('a', 999_999) };

    [Fact]
    public async Task A_string_without_room_is_refused_in_words()
    {
        await using var site = await Site.WithShopAsync((services, _) => services.AddSingleton<SmallDisk>());

        await AssertRefusedAsync(site, "shop", (await site.UnitAsync("cart.title")).Id, "0");

        Assert.Null((await site.TextAsync("cart.title")).Text);
    }

    [Fact]
    public async Task A_row_without_room_is_refused_in_words()
    {
        await using var site = await Catalogue.StartAsync((services, _) =>
            services.ConfigureDbContext<Catalogue>(options => options.AddInterceptors(new SmallDisk())));
        var units = await Catalogue.WithAsync(site, db => db.GetContentSource<Product>().QueryAsync(new UnitQuery()));
        var story = units.Items.First(unit => unit.Source.Text == "A warm light.");

        await AssertRefusedAsync(site, Catalogue.Products, story.Id, story[Language.Parse("de")].Version);

        Assert.Equal(["Name=Lampe"], Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));
    }

    private static async Task AssertRefusedAsync(Site site, string source, string unit, string version)
    {
        using var caller = await Caller.OfAsync(site, "admin");

        var answer = await caller.PostAsync($"texts/save?source={source}", new { unit, language = "de", version, forms = LongText });

        Assert.Equal((507, "The server's disk is full, so nothing was saved. Tell an administrator."), (answer.Status, answer.Message));
    }
}
