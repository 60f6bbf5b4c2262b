using Koine.AspNetCore.Tests.Api;
using Koine.Formats;
using Koine.Strings;
using Microsoft.EntityFrameworkCore;

namespace Koine.AspNetCore.Tests.Docs;

public class StringStoreExamples
{
    [Fact]
    public async Task A_store_is_filled_edited_and_served()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("en.json", """{"LOGIN_PAGE": {"USER_NAME": "User name"}}""");
        var connection = $"Data Source={folder.PathOf("strings.db")};Pooling=False";
        var builder = TestSite.CreateBuilder();
        builder.Services.AddRouting();

        builder.Services.AddKoineStrings(database => database.UseSqlite(connection)); // or UseNpgsql
        builder.Services.AddAuthorizationBuilder()
            .AddPolicy("Admins", policy => policy.RequireRole("admin"))
            .AddPolicy("OwnLanguage", policy => policy.RequireAssertion(context =>
                context.Resource is KoineResource { Language: { } language } && context.User.HasClaim("translates", language.Tag)))
            .AddPolicy("Staff", policy => policy.RequireAuthenticatedUser());
        builder.Services.AddKoineAuthorization(access => access
            .Allow("Admins")
            .Allow("Staff", KoineAction.Read)
            .Allow("OwnLanguage", KoineAction.Translate));
        builder.Services.AddOpenApi();

        var app = builder.Build();
        app.MapKoineApi();
        app.MapKoineBundles();
        app.MapOpenApi();
        await using var site = await TestSite.StartAsync(app);

        var store = app.Services.GetRequiredService<IStringStore>();
        var shop = await store.SaveProjectAsync("shop", new ProjectSettings { Languages = ["en", "de"], IsPublic = true }, "setup");
        await shop.ImportAsync(CatalogFile.ReadAll(path), new ImportOptions(), "setup"); // en.json

        var german = shop.Languages.Get("de");
        var page = await shop.QueryAsync(new UnitQuery { Languages = [german], States = [TranslationState.Missing] });
        var unit = page.Items[0];
        var edit = new UnitEdit(unit.Id, german, "Benutzername") { ExpectedVersion = unit[german].Version };
        var result = await shop.WriteAsync([edit], "translator"); // on a conflict, result.Problems has both texts

        var published = await app.Services.GetRequiredService<IBundleCache>().GetAsync("shop");
        var text = published?.GetBundle("de-AT")?.Find("LOGIN_PAGE.USER_NAME")?.Text; // Benutzername

        Assert.True(result.IsSaved);
        Assert.Equal("Benutzername", text.Text);
        Assert.Equal("""{"LOGIN_PAGE":{"USER_NAME":"Benutzername"}}""", (await site.GetAsync("/bundles/shop/de.json")).Body);
        Assert.Equal(401, (await site.GetAsync(ApiSite.Shop)).Status);
    }
}
