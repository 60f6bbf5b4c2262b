using System.Text;
using Koine.Formats;
using Koine.Workbooks;
using Microsoft.EntityFrameworkCore;

namespace Koine.Admin.Tests;

public class ExchangeTests
{
    private const string Import = $"files/import?source={Catalogue.Products}";

    private static readonly Language French = Language.Parse("fr");

    [Theory]
    [InlineData("po", true)]
    [InlineData("xliff1.2", true)]
    [InlineData("xliff2.0", true)]
    [InlineData("csv", true)]
    [InlineData("xlsx", true)]
    [InlineData("json", false)]
    [InlineData("yaml", false)]
    [InlineData("resx", false)]
    public async Task An_agency_translates_rows_offline_while_a_source_text_changes(string format, bool holdsSources)
    {
        XlsxFormat.Register();
        await using var site = await Catalogue.StartAsync();
        using var admin = await Caller.OfAsync(site, "admin");
        using var response = await admin.Http.GetAsync($"/koine/files/export?source={Catalogue.Products}&in=fr&format={format}");
        var name = response.Content.Headers.ContentDisposition.FileNameStar;
        var file = CatalogFile.Read(new CatalogInput(await response.Content.ReadAsByteArrayAsync(), name));
        Assert.Equal(4, file.Entries.Count);
        file.Find("1/Name").Translation = "Lampe";
        file.Find("1/Story").Translation = "Une lumière\n« chaude ».";
        await Catalogue.WithAsync(site, db => db.Database.ExecuteSqlAsync($"UPDATE Product SET Story = 'A cold light.' WHERE Id = 1"));

        var preview = await admin.ImportAsync(Catalogue.Products, name, CatalogFile.Render(file).Content.ToArray());

        Assert.Equal(holdsSources, preview.Text.Contains("1 translation was made from a source text that has since changed"));
        var lamp = await Catalogue.LampAsync(site);
        Assert.Equal(["Name=Lampe", "Story=Une lumière\n« chaude »."], Catalogue.ValuesOf(lamp, "fr"));
        Assert.Contains("Story=A cold light.", Catalogue.ValuesOf(lamp, "en"));
        var progress = await Catalogue.WithAsync(site, db => db.GetContentSource<Product>().GetProgressAsync());
        Assert.Equal(holdsSources ? 1 : 0, progress.Single(language => language.Language == French).Outdated);
    }

    [Fact]
    public async Task A_text_that_is_edited_after_the_preview_stops_the_import()
    {
        await using var site = await Catalogue.StartAsync();
        using var translator = await Caller.OfAsync(site, "translator");
        var file = """{"1/Name": "Leuchte", "1/Story": "Warm.", "9/Name": "Nichts"}"""u8.ToArray();
        var preview = await translator.PostAsync(Import, Caller.Upload("de.json", file));
        Assert.Contains("Skipped 1 text whose key is unknown: 9/Name", preview.Text);
        await Catalogue.WithAsync(site, db => db.Database.ExecuteSqlAsync($"UPDATE Product SET Name_de = 'Laterne' WHERE Id = 1"));

        var answer = await translator.PostAsync(Import, Caller.Upload("de.json", file, ("previewed", preview.Digest)));

        Assert.Equal(409, answer.Status);
        Assert.Contains("Laterne", answer.Text);
        Assert.Equal(["Name=Laterne"], Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));

        await translator.ImportAsync(Catalogue.Products, "de.json", file, ("existing", "keep"));
        Assert.Equal(["Name=Laterne", "Story=Warm."], Catalogue.ValuesOf(await Catalogue.LampAsync(site), "de"));
    }

    [Theory]
    [InlineData("de.json", "{\n\"1/Name\": }", "", 400, "de.json:2:")]
    [InlineData("de.json", """{"1/Story": "Warm.", "1/Name": "Nachttischlampe"}""", "", 400, "the limit is 12")]
    [InlineData("texts.json", """{"1/Name": "Leuchte"}""", "", 400, "Choose the language")]
    [InlineData("fr.json", """{"1/Name": "Lampe"}""", "de", 400, "says that it is in fr")]
    [InlineData("de-AT.json", """{"1/Name": "Lampe"}""", "de", 400, "says that it is in de-AT")]
    [InlineData("Room.de.json", """{"1/Name": "Schlafzimmer"}""", "", 400, "exported from “Room”")]
    [InlineData("it.json", """{"1/Name": "Lampada"}""", "", 400, "has no language “it”")]
    [InlineData("de.json", "", "", 400, "not empty")]
    [InlineData("fr.json", """{"1/Name": "Lampe"}""", "", 403, "You may not")]
    [InlineData("en.json", """{"1/Name": "Torch"}""", "", 403, "You may not")]
    public async Task A_bad_file_is_refused_with_the_reason(string name, string file, string language, int status, string reason)
    {
        await using var site = await Catalogue.StartAsync();
        using var translator = await Caller.OfAsync(site, "translator");

        var answer = await translator.PostAsync(Import, Caller.Upload(name, Encoding.UTF8.GetBytes(file), ("language", language)));

        Assert.Equal(status, answer.Status);
        Assert.Contains(reason, answer.Message);
    }

    [Theory]
    [InlineData("po")]
    [InlineData("xliff1.2")]
    [InlineData("csv")]
    public async Task The_unfinished_texts_of_a_project_go_out_and_come_back_unchanged(string format)
    {
        await using var site = await Site.WithShopAsync();
        using var translator = await Caller.OfAsync(site, "translator");
        using var response = await translator.Http.GetAsync($"/koine/files/export?source=shop&in=de&format={format}&unfinished=on");
        var name = response.Content.Headers.ContentDisposition.FileNameStar;
        var input = new CatalogInput(await response.Content.ReadAsByteArrayAsync(), name);

        var preview = await translator.PostAsync("files/import?source=shop", Caller.Upload(input.Name, input.Content.ToArray()));

        Assert.Equal(
            ["cart.title", "cart.greeting", "cart.items", "checkout.shipping", "account.delete"],
            CatalogFile.Read(input).Entries.Select(entry => entry.Key.Name));
        Assert.Contains("New 0 Replaced 0", preview.Text);
    }

    [Fact]
    public async Task A_malformed_page_address_is_explained()
    {
        await using var site = await Catalogue.StartAsync();
        using var reader = await Caller.OfAsync(site, "reader");

        foreach (var screen in new[] { "texts", "records", "history" })
        {
            Assert.Equal(400, (await reader.GetAsync($"{screen}?source={Catalogue.Products}&after=%25nonsense")).Status);
        }
    }
}
