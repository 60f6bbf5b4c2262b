using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Koine.Pages.Tests;

/// <summary>Pages beside the rest of an application, and after its configuration has changed.</summary>
public class HostingTests
{
    [Fact]
    public async Task A_pooled_context_serves_each_request_in_its_own_language_and_drops_cached_output()
    {
        await using var web = await Web.StartAsync(new Setup { IsPooled = true, IsCached = true });
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var page = await web.DraftAsync(null, "en:A", "de:B");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        await web.PublishAsync(page, "en", "de");
        Assert.Equal("Sale", (await web.GetAsync("/de/b")).Text(".banner h2"));

        await web.EditAsync<PageComponent>(banner, "de", "Title", "Angebot");

        Assert.Equal("Angebot", (await web.GetAsync("/de/b")).Text(".banner h2"));
        Assert.Equal("Sale", (await web.GetAsync("/en/a")).Text(".banner h2"));
    }

    [Fact]
    public void A_context_whose_changes_could_not_be_noticed_is_refused()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        var options = new DbContextOptionsBuilder<WebContext>().UseSqlite(database.ConnectionString).UseTranslations(Web.Languages);
        using var services = new ServiceCollection()
            .AddScoped(_ => new WebContext(options.Options, new Setup()))
            .AddKoinePages<WebContext>()
            .AddLogging()
            .BuildServiceProvider();

        var error = Assert.Throws<InvalidOperationException>(services.GetRequiredService<PageTree>);

        Assert.Contains("DbContextOptions<WebContext>", error.Message);
    }

    [Fact]
    public async Task Every_link_keeps_the_path_base()
    {
        await using var web = await Web.StartAsync(new Setup { PathBase = "/app" });
        var guide = await web.AddAsync(new PageSettings { IsInMenu = true }, null, "de:Führer");
        var page = await web.AddAsync(new Story { Body = "[Start](~/)" }, null, "de:Wien");
        await web.TreeAsync(tree => tree.MoveAsync(page, guide));

        var links = (await web.GetAsync("/app/de/fuehrer/wien", "admin")).Attributes("[href]", "href");

        Assert.True(links.Length > 10);
        Assert.All(links, link => Assert.Matches("^(http://site.test)?/app/", link));
        Assert.Equal("301 /app/de/fuehrer/wien", await web.SeeAsync("/app/de/wien"));
        Assert.Equal("301 /app/api/v1/pages/de/fuehrer/wien", await web.SeeAsync("/app/api/v1/pages/de/wien"));
        Assert.Equal("http://site.test/app/de/fuehrer", (await web.GetAsync("/app/sitemap.xml")).Text("loc"));
        Assert.Contains("Sitemap: http://site.test/app/sitemap.xml", (await web.GetAsync("/app/robots.txt")).Body);
    }

    [Fact]
    public async Task The_API_can_be_in_a_route_group_but_the_site_says_that_it_cannot()
    {
        await using var web = await Web.StartAsync(new Setup { Map = app => app.MapGroup("/cms").MapKoinePagesApi() });
        await web.AddAsync(null, "en:A");

        Assert.Equal("301 /cms/api/v1/pages/en/a", await web.SeeAsync("/cms/api/v1/pages/en/A"));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(
            () => Web.StartAsync(new Setup { Database = web.Database, Map = BuildGroupedSite }));
        Assert.Contains("UsePathBase", error.Message);

        static void BuildGroupedSite(IEndpointRouteBuilder app)
        {
            app.MapGroup("/site").MapKoinePages();
            _ = app.DataSources.Last().Endpoints;
        }
    }

    [Fact]
    public async Task The_applications_endpoints_and_files_win_over_pages()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.PathOf("robots.txt"), "Disallow: /");
        File.WriteAllText(folder.PathOf("site.css"), "p {}");
        await using var web = await Web.StartAsync(new Setup
        {
            WebRoot = folder.Root,
            Map = app =>
            {
                app.MapGet("/cart", () => "Cart");
                app.MapGet("/sitemap.xml", () => "Own").WithoutLanguagePrefix();
            },
        });
        await web.AddAsync(null, "en:Cart");

        Assert.Equal("Cart", (await web.GetAsync("/en/cart")).Body);
        Assert.Equal("Own", (await web.GetAsync("/sitemap.xml")).Body);
        Assert.Equal("p {}", (await web.GetAsync("/site.css")).Body);
        Assert.Equal("Disallow: /", (await web.GetAsync("/robots.txt")).Body);
    }

    [Fact]
    public async Task HEAD_answers_as_GET_does_and_leaves_no_empty_page_in_the_cache()
    {
        await using var web = await Web.StartAsync(new Setup { IsCached = true });
        await web.AddAsync(null, "en:A");

        foreach (var path in new[] { "/en/a", "/en/b", "/sitemap.xml", "/api/v1/pages/en/a", "/api/v1/pages/b", "/api/v1/page-types" })
        {
            var head = await web.HeadAsync(path);
            var whole = await web.GetAsync(path);
            Assert.Equal((path, whole.Status), (path, head.Status));
            Assert.NotEmpty(whole.Body);
        }
    }

    [Fact]
    public async Task The_OpenAPI_document_has_the_API_with_all_its_answers_and_nothing_of_the_site()
    {
        await using var web = await Web.StartAsync(new Setup
        {
            Services = services => services.AddOpenApi(),
            Map = app => app.MapOpenApi().WithoutLanguagePrefix(),
        });

        var document = (await web.GetAsync("/openapi/v1.json")).Json;

        var paths = document["paths"].AsObject();
        Assert.Equal(["/api/v1/page-types", "/api/v1/pages/{path}", "/sign-in/{name}"], paths.Select(path => path.Key).Order());
        var operation = Assert.Single(paths["/api/v1/pages/{path}"].AsObject()).Value;
        Assert.Equal(["200", "301", "302", "400", "401", "403", "404"], operation["responses"].AsObject().Select(r => r.Key).Order());
        Assert.Equal(
            (await web.GetAsync("/api/v1/pages/none")).Json.AsObject().Select(member => member.Key),
            document["components"]["schemas"]["PageResponseModel"]["properties"].AsObject().Select(member => member.Key));
    }

    [Theory, BothDatabases]
    public async Task A_language_that_was_removed_blocks_no_move_and_keeps_its_text_for_its_return(DatabaseKind kind)
    {
        await using var before = await Web.StartAsync(kind);
        var home = await before.AddAsync(new PageSettings { IsHome = true }, null, "en:Home", "sv:Hem");
        var a = await before.AddAsync(home, "en:A", "sv:Samma");
        var b = await before.AddAsync(a, "en:B", "sv:Samma");
        var c = await before.AddAsync(a, "en:C", "sv:Annan");
        var d = await before.AddAsync(c, "en:D", "sv:Samma");
        await using var after = await Web.StartAsync(new Setup { Database = before.Database, LanguageSet = new("en", "de", "it") });

        await after.TreeAsync(tree => tree.MoveAsync(b, home));
        await after.TreeAsync(tree => tree.MoveAsync(d, parentId: null));
        await after.PublishAsync(home, "en", "it");

        Assert.Equal(("200 B", "200 Home"), (await after.SeeAsync("/en/b"), await after.SeeAsync("/it/")));
        Assert.DoesNotContain("/sv", (await after.GetAsync("/sitemap.xml")).Body);
        Assert.Equal("en Published /b, sv Offline", await before.StatusAsync(b));
        Assert.Equal("200 Annan", await before.SeeAsync("/sv/samma/annan"));
    }

    [Fact]
    public async Task A_page_that_is_limited_to_a_site_stays_so_when_that_site_is_gone_or_renamed()
    {
        await using var before = await Web.StartAsync(new Setup { Pages = pages => pages.AddSite("main").AddSite("staff", "staff.test") });
        var page = await before.AddAsync(new PageSettings { Sites = ["staff"] }, null, "en:Internal");
        await using var after = await Web.StartAsync(new Setup { Database = before.Database });

        var screen = await after.GetAsync($"/koine/pages/page?id={page}", "admin");
        var ticked = screen.Attributes(".settings [name=site][checked]", "value").Select(site => ("site", site));
        var was = ("was", screen.Attributes(".settings [name=was]", "value").Single());
        var saved = await after.PostAsync($"/koine/pages/settings?id={page}", "admin", [was, ("menu", "on"), .. ticked]);

        Assert.Equal(200, saved.Status);
        Assert.Equal(404, (await after.GetAsync("/en/internal")).Status);
        await after.SetAsync(page, new PageSettings { Sites = ["main"] });
        Assert.Equal("200 Internal", await after.SeeAsync("/en/internal"));
    }
}
