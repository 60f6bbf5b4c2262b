using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Tests.Docs;

public class Recipe : Page
{
    [Markdown]
    public string? Method { get; set; }

    public int Minutes { get; set; }

    public override async Task AddContextAsync(PageView view) =>
        view.Context["quick"] = await view.Pages.ListAsync<Recipe>(recipe => recipe.Minutes <= 15);
}

[SubRoute("create", "/create", RequiresSignIn = true)]
[SubRoute("update", "/update/{id:int}", Policy = "Cooks")]
public class Cookbook : ListPage
{
    public override Task AddContextAsync(PageView view)
    {
        if (view.SubRoute == "update" && view.RouteValues["id"] == "0")
        {
            view.ShowError(404);
        }

        return base.AddContextAsync(view);
    }
}

public class Ingredient;

public class KitchenContext(DbContextOptions<KitchenContext> options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasPages();
        modelBuilder.Entity<Recipe>().Translate(recipe => recipe.Method);
        modelBuilder.Entity<Cookbook>();
    }
}

public class PageExamples
{
    [Fact]
    public async Task The_manuals_site_serves_its_pages()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        var languages = new LanguageSet("en", "de");
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ApplicationName = "Koine.Pages.Tests" });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddDbContext<KitchenContext>(options => options.UseSqlite(database.ConnectionString).UseTranslations(languages));

        builder.Services.AddRequestLanguage(languages, sources => sources.FromUrlPrefix().FromAcceptLanguage());
        builder.Services.AddKoinePages<KitchenContext>().AddKoineContent<KitchenContext>().AddKoineAdmin();
        builder.Services.AddOutputCache();

        var app = builder.Build();
        app.UseRequestLanguage();
        app.UseAuthorization();
        app.UseOutputCache();
        app.MapKoineAdmin();
        app.MapKoinePages();

        await using var running = app;
        await using var scope = app.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<KitchenContext>().UseLanguage("en");
        var tree = scope.ServiceProvider.GetRequiredService<PageTree>();
        await db.Database.EnsureCreatedAsync();
        var cookbook = db.Add(new Cookbook { Title = "Cookbook" }).SetTranslation(page => page.Title, "de", "Kochbuch").Entity;
        var cookbookId = await tree.AddAsync(cookbook);
        await tree.PublishAsync(cookbookId, ["en", "de"]);

        var soup = new Recipe { Title = "Onion soup", Minutes = 40 };
        db.Add(soup).SetTranslation(recipe => recipe.Title, "de", "Zwiebelsuppe");
        var id = await tree.AddAsync(soup, cookbookId);
        await tree.SetSettingsAsync(id, new PageSettings { IsInMenu = true });
        await tree.PublishAsync(id, ["en", "de"]); // /en/cookbook/onion-soup, /de/kochbuch/zwiebelsuppe

        db.Add(new SeoTemplate { Title = "{title} · Kitchen" });
        db.Add(new SeoTemplate { PageType = "Recipe", Field = "minutes", Value = "40", Priority = 1, Title = "Slow food: {title}" })
            .SetTranslation(template => template.Title, "de", "Gut Ding will Weile haben: {title}");
        await tree.PublishAsync(await tree.AddAsync(new Recipe { Title = "Toast", Minutes = 5 }), ["en"]);

        await app.StartAsync();
        using var http = new HttpClient { BaseAddress = new Uri(app.Urls.Single()) };
        Assert.Contains("<title>Gut Ding will Weile haben: Zwiebelsuppe</title>", await http.GetStringAsync("/de/kochbuch/zwiebelsuppe"));
        Assert.Contains("<p>Quick: Toast</p>", await http.GetStringAsync("/en/cookbook/onion-soup"));
        Assert.Contains("/en/cookbook/onion-soup", await http.GetStringAsync("/en/cookbook"));
        Assert.Equal(403, (int)(await http.GetAsync("/en/cookbook/update/1")).StatusCode);
    }

    [Fact]
    public void The_manuals_sites_are_found_by_host()
    {
        var services = new ServiceCollection();
        services.AddKoinePages<KitchenContext>(pages => pages
            .AddSite("main", "kitchen.example", "kueche.example")
            .AddSite("blog", "blog.example")
            .AddSiteContext(async view => view.Context["menu"] = await view.Pages.GetMenuAsync(depth: 2))
            .Shows<Ingredient>());

        var options = services.BuildServiceProvider().GetRequiredService<IOptions<KoinePagesOptions>>().Value;

        Assert.Equal("main", options.FindSite(new("Kueche.example:8080")).Name);
        Assert.Contains("same name or host", Assert.Throws<ArgumentException>(() => options.AddSite("third", "blog.example")).Message);
        Assert.Contains("without scheme", Assert.Throws<ArgumentException>(() => options.AddSite("third", "https://a.example")).Message);
    }
}
