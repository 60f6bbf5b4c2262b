using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests;

public class LanguageTests
{
    private const string Parts = "source=content/Part";

    [Fact]
    public async Task A_language_that_is_added_to_content_reaches_every_node_and_outlasts_a_restart()
    {
        await using var site = await Catalogue.StartAsync((services, languages) =>
        {
            services.AddLanguagesFromProject("app", languages);
        });
        await using var other = await site.StartNodeAsync();
        using var admin = await Caller.OfAsync(site, "admin");
        using var translator = await Caller.OfAsync(site, "translator");

        Assert.Equal(403, (await translator.PostAsync($"settings/add-languages?{Parts}", Caller.Form(("languages", "it")))).Status);
        Assert.Equal(200, (await admin.PostAsync($"settings/add-languages?{Parts}", Caller.Form(("languages", "it")))).Status);
        Assert.Equal(200, (await SaveItalianAsync(admin, Parts, "Lampadina")).Status);
        Assert.Contains("needs a migration", (await SaveItalianAsync(admin, $"source={Catalogue.Products}", "Lampada")).Message);
        await other.Services.GetRequiredService<IBundleCache>().RefreshAsync(TestContext.Current.CancellationToken);
        Assert.Equal("Lampadina", await ItalianPartAsync(other));

        await using var restarted = await site.StartNodeAsync();
        Assert.Equal("Lampadina", await ItalianPartAsync(restarted));
        Assert.Equal("Lamp", (await Catalogue.LampAsync(restarted)).Title);

        Assert.Equal(403, (await admin.PostAsync($"settings/remove-language?{Parts}&in=de")).Status);
        Assert.Equal(200, (await admin.PostAsync($"settings/remove-language?{Parts}&in=it")).Status);
        Assert.Contains("Italian it Goes at the next restart", (await admin.GetAsync($"settings?{Parts}")).Text);
        await using var without = await site.StartNodeAsync();
        Assert.Equal("Bulb", await ItalianPartAsync(without));

        await admin.PostAsync($"settings/add-languages?{Parts}", Caller.Form(("languages", "it")));
        await without.Services.GetRequiredService<IBundleCache>().RefreshAsync(TestContext.Current.CancellationToken);
        Assert.Equal("Lampadina", await ItalianPartAsync(without));
    }

    [Fact]
    public async Task Languages_that_only_code_names_are_listed_with_the_way_to_add_one()
    {
        await using var site = await Catalogue.StartAsync();
        using var admin = await Caller.OfAsync(site, "admin");

        Assert.Matches("French fr .*AddLanguagesFromProject", (await admin.GetAsync($"settings?{Parts}")).Text);
        Assert.Equal(403, (await admin.PostAsync($"settings/add-languages?{Parts}", Caller.Form(("languages", "it")))).Status);
    }

    private static Task<Answer> SaveItalianAsync(Caller caller, string source, string text) =>
        caller.PostAsync($"texts/save?{source}", new { unit = "1/Name", language = "it", version = "0", forms = new { text } });

    private static Task<string> ItalianPartAsync(Site site) =>
        Catalogue.WithAsync(site, db => db.Set<Part>().InLanguage("it").Select(part => part.Name).SingleAsync());
}
