using Koine.Formats;
using Koine.Workbooks;
using static Koine.AspNetCore.Tests.Api.ApiSite;

namespace Koine.AspNetCore.Tests.Api;

public class XlsxExchangeTests
{
    [Theory]
    [InlineData("")]
    [InlineData("format=xlsx&language=de")]
    public async Task A_workbook_goes_to_a_translator_and_comes_back(string query)
    {
        XlsxFormat.Register();
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"cart": {"add": "Add", "total": "Total"}}""");
        await site.ImportAsync("language=de", """{"cart": {"add": "Hinzufügen"}}""");

        var export = (await site.SendAsync($"GET {Shop}/export?format=xlsx&language=de")).Expect(200);
        var german = CatalogFile.Read(new CatalogInput(export.Content));
        german.Find("cart.total").Translation = "=Summe";
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", $"Bearer {Everything}");
        using var body = new ReadOnlyMemoryContent(CatalogFile.Render(german).Content);
        using var import = await client.PostAsync($"{site.Origin}{Shop}/import?{query}", body);

        Assert.Equal("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", export.Headers["Content-Type"]);
        Assert.Contains("shop.de.xlsx", export.Headers["Content-Disposition"]);
        Assert.True(import.IsSuccessStatusCode, await import.Content.ReadAsStringAsync());
        var bundle = await site.GetAsync("/bundles/shop/de.json");
        Assert.Equal(("Hinzufügen", "=Summe"), (bundle["cart.add"], bundle["cart.total"]));
    }
}
