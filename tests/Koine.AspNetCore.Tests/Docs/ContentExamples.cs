using System.Security.Claims;
using System.Text.Json;
using Koine.AspNetCore.Tests.Content;
using Microsoft.EntityFrameworkCore;

namespace Koine.AspNetCore.Tests.Docs;

public sealed class ContentExamples : IAsyncDisposable
{
    private readonly ShopSite _shop = new();

    public ValueTask DisposeAsync() => _shop.DisposeAsync();

    [Fact]
    public async Task Set_up_and_an_endpoint_of_the_applications_own()
    {
        var builder = _shop.Builder;

        builder.Services.AddKoineContent<ShopContext>(content => content.Exclude<InternalNote>());
        builder.Services.AddKoineAuthorization(access => access.Allow("Editors"));

        var app = builder.Build();
        app.MapKoineContent();

        app.MapPost("/products", async (ProductRequest request, ShopContext db, ClaimsPrincipal user) =>
        {
            var product = db.Add(new Product { Name = request.Name }).Entity;
            var errors = await db.SaveWithTranslationsAsync(product, request.Translations, user.GetActorName());
            return errors.Count > 0 ? Results.ValidationProblem(errors) : Results.Created($"/products/{product.Id}", product);
        });

        await _shop.StartAsync(app);
        var refused = await _shop.SendAsync("POST", "/products", """{"name": "Table", "translations": {"de": {"title": "Tisch"}}}""");
        var created = await _shop.SendAsync("POST", "/products", """{"name": "Table", "translations": {"de": {"name": "Tisch"}}}""");
        Assert.Contains("name, price", (string)refused.Body["errors"]["translations.de.title"][0]);
        Assert.Equal((201, 3), (created.Status, (int)created.Body["id"]));
        Assert.Equal(
            "Tisch",
            (string)(await _shop.SendAsync("GET", "/api/v1/content/product/3/translations")).Body["translations"]["de"]["name"]);
        Assert.Equal(201, (await _shop.SendAsync("POST", "/products", """{"name": "Lamp"}""")).Status);
    }

    [Fact]
    public async Task From_code()
    {
        var app = _shop.Builder.Build();
        await _shop.StartAsync(app);
        using var scope = app.Services.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<ShopContext>();
        var cancellationToken = TestContext.Current.CancellationToken;

        var products = db.GetContentSource<Product>();
        var french = Language.Parse("fr");
        var query = new UnitQuery { Languages = [french], States = [TranslationState.Missing] };
        var missing = await products.QueryAsync(query, cancellationToken);

        var unit = missing.Items[0]; // "1/Name"
        var edit = new UnitEdit(unit.Id, french, "Chaise") { ExpectedVersion = unit[french].Version };
        var result = await products.WriteAsync([edit], "importer", cancellationToken);

        Assert.Equal(("1/Name", true), (unit.Id, result.IsSaved));
        Assert.Equal("Chaise", db.Products.InLanguage("fr").Single().Name);
    }

    public record ProductRequest(string Name, JsonElement? Translations);
}
