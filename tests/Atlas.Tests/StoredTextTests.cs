using Koine;
using Koine.Strings;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Atlas.Tests;

public class StoredTextTests(AtlasSite atlas)
{
    [Fact]
    public async Task The_RESX_files_are_in_the_store_and_an_edit_there_shows_on_the_running_site()
    {
        await using var page = await atlas.OpenAsync("/cs/countries?q=Rakousko");
        await Expect(page.Locator(".lead")).Not.ToHaveTextAsync("Upraveno.");
        await using var services = new ServiceCollection()
            .AddKoineStrings(database => database.UseSqlite($"{atlas.ConnectionString};Pooling=False"))
            .BuildServiceProvider();
        var project = await services.GetRequiredService<IStringStore>().FindProjectAsync("atlas");
        var lead = Assert.Single((await project.QueryAsync(new UnitQuery { Name = "The whole world, in your language." })).Items);
        var czech = Language.Parse("cs");
        await Expect(page.Locator(".lead")).ToHaveTextAsync(lead[czech].Text.Text);

        await project.WriteAsync([new UnitEdit(lead.Id, czech, "Upraveno.")], "tests");

        await Eventually.EqualAsync("Upraveno.", async () =>
        {
            await page.ReloadAsync();
            return await page.Locator(".lead").TextContentAsync();
        });
    }

    [Theory]
    [InlineData("/ru/countries?q=Австрия", "1 страна")]
    [InlineData("/ru/countries?q=Австр", "2 страны")]
    [InlineData("/fr-CA/countries?q=Autriche", "1 pays")]
    public async Task The_number_of_countries_takes_its_plural_form(string path, string expected)
    {
        await using var page = await atlas.OpenAsync(path);

        await Expect(page.Locator(".count")).ToHaveTextAsync(expected);
    }
}
