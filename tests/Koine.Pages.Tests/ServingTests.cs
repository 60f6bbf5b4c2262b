using System.Text;

namespace Koine.Pages.Tests;

public class ServingTests(Chromium chromium)
{
    [Theory, BothDatabases]
    public async Task A_page_has_its_context_breadcrumbs_and_a_switcher_to_its_translated_URLs(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(new Setup { Kind = kind, Pages = pages => pages.AddSiteContext(AddMotto) });
        var home = await web.AddAsync(new PageSettings { IsHome = true }, null, "en:Home", "de:Start");
        var guide = await web.AddAsync(new PageSettings { IsInMenu = true }, home, "en:Guide", "de:Führer");
        await web.AddAsync(guide, "en:Vienna", "de:Wien");

        var page = await web.GetAsync("/de/fuehrer/wien?a=1");

        Assert.Equal("Hello de Motto of main", page.Text("#context"));
        Assert.Equal(["Start", "Führer", "Wien"], page.Texts("main nav a"));
        Assert.Equal(["/de/", "/de/fuehrer", "/de/fuehrer/wien"], page.Attributes("main nav a", "href"));
        Assert.Equal(["true"], page.Attributes("header nav a", "aria-current"));
        Assert.Equal(["/en/guide/vienna?a=1", "/de/fuehrer/wien?a=1", "/fr/", "/fr-CA/", "/sv/"], page.Attributes("a[hreflang]", "href"));
        Assert.Equal("302 /de/fuehrer/wien", await web.SeeAsync("/de/guide/vienna"));
        Assert.Equal("302 /en/guide", await web.SeeAsync("/guide"));

        static Task AddMotto(PageView view) => Task.FromResult(view.Context["motto"] = $"Motto of {view.Site}");
    }

    [Theory, BothDatabases]
    public async Task Sites_are_chosen_by_host_and_share_pages(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(new Setup
        {
            Kind = kind,
            Pages = pages => pages.AddSite("shop", "shop.test", "laden.test").AddSite("blog", "blog.test", "tagebuch.test"),
            Languages = sources => sources
                .FromDomain("shop.test", "en").FromDomain("laden.test", "de")
                .FromDomain("blog.test", "en").FromDomain("tagebuch.test", "de"),
        });
        await web.AddAsync(new PageSettings { IsHome = true, Sites = ["shop"] }, null, "en:Shop");
        await web.AddAsync(new PageSettings { IsHome = true, Sites = ["blog"] }, null, "en:Blog");
        var about = await web.AddAsync(null, "en:About", "de:Über uns");
        var jobs = await web.AddAsync(new PageSettings { Sites = ["blog"] }, about, "en:Jobs");
        var intern = await web.AddAsync(jobs, "en:Intern");

        Assert.Equal(("200 Shop", "200 Blog"), (await web.SeeAsync("/", host: "shop.test"), await web.SeeAsync("/", host: "BLOG.test:81")));
        Assert.Equal("200 Über uns", await web.SeeAsync("/ueber-uns", host: "laden.test"));
        Assert.Equal(
            ["http://blog.test/about", "http://tagebuch.test/ueber-uns", "http://blog.test/about"],
            (await web.GetAsync("/about", host: "blog.test")).Attributes("link[hreflang]", "href"));
        Assert.Equal(["http://tagebuch.test/ueber-uns"], (await web.GetAsync("/sitemap.xml", host: "tagebuch.test")).Texts("loc"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/about/jobs", host: "shop.test"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/about", host: "other.test"));
        Assert.Equal("200 Intern", await web.SeeAsync($"/_preview/{intern}", "admin", host: "other.test"));

        await web.TreeAsync(tree => tree.MoveAsync(intern, parentId: null));
        Assert.Equal("200 Intern", await web.SeeAsync("/intern", host: "blog.test"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/intern", host: "shop.test"));
    }

    [Theory, BothDatabases]
    public async Task Sub_routes_reach_the_context_follow_a_move_and_can_be_protected(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var page = await web.AddAsync(null, "en:Story", "de:Geschichte");
        var parent = await web.AddAsync(null, "en:New", "de:Neu");
        await web.TreeAsync(tree => tree.MoveAsync(page, parent));

        var update = await web.GetAsync("/en/new/story/update/7");

        Assert.Equal("Hello en  update 7", update.Text("#context"));
        Assert.Contains("/de/neu/geschichte/update/7", update.Attributes("a[hreflang]", "href"));
        Assert.Equal("301 /en/new/story/update/7", await web.SeeAsync("/en/story/update/7"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/en/new/story/update/seven"));
        Assert.Equal("404 Page not found", await web.SeeAsync("/en/new/story/update/0"));
        Assert.Equal("401 Sign-in required", await web.SeeAsync("/en/new/story/create"));
        Assert.Equal("200 Add to Story", await web.SeeAsync("/en/new/story/create", "member"));
        Assert.Equal("403 Not allowed", await web.SeeAsync("/en/new/story/audit", "member"));
        Assert.Equal("200 Story", await web.SeeAsync("/en/new/story/audit", "staff"));
        Assert.Equal(405, (await web.PostAsync("/en/new/story", "admin")).Status);
        Assert.Equal(400, (await web.PostAsync("/en/new/story/create", "member", ("text", "forged"))).Status);
    }

    [Fact]
    public async Task A_form_on_a_sub_route_reaches_its_hook()
    {
        await using var web = await Web.StartAsync();
        await web.AddAsync(null, "de:Geschichte");
        var tab = await web.OpenAsync(chromium, "member", "/de/geschichte/create");

        await tab.Locator("[name=text]").FillAsync("hallo");
        await tab.GetByText("Send").ClickAsync();

        await Expect(tab).ToHaveURLAsync("/de/geschichte?sent=hallo");
    }

    [Theory, BothDatabases]
    public async Task Protected_and_draft_pages_are_in_no_menu_list_search_sitemap_or_shared_cache(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(new Setup { Kind = kind, IsCached = true });
        var inMenu = new PageSettings { IsInMenu = true };
        var list = await web.AddAsync(new ListPage(), null, "en:List");
        await web.SetAsync(list, inMenu with { IsHome = true });
        await web.AddAsync(new SearchPage(), null, "en:Search");
        await web.AddAsync(inMenu, list, "en:Open word");
        var members = await web.AddAsync(inMenu with { RequiresSignIn = true }, list, "en:Hidden members word");
        var staff = await web.AddAsync(inMenu with { Policy = "Staff" }, members, "en:Hidden staff word");
        var moved = await web.AddAsync(inMenu, list, "en:Hidden moved word");
        await web.SetAsync(await web.DraftAsync(list, "en:Hidden draft word"), inMenu);
        await web.TreeAsync(tree => tree.MoveAsync(moved, staff));

        foreach (var path in new[] { "/en/", "/en/search?q=word", "/sitemap.xml", "/api/v1/pages/", "/api/v1/pages/search?q=word" })
        {
            foreach (var user in new[] { "staff", null })
            {
                var body = (await web.GetAsync(path, user)).Body;
                Assert.Contains("open-word", body);
                Assert.DoesNotContain("hidden", body, StringComparison.OrdinalIgnoreCase);
            }
        }

        const string Deep = "/en/hidden-members-word/hidden-staff-word/hidden-moved-word";
        var allowed = await web.GetAsync(Deep, "staff");
        Assert.Equal(("200 Hidden moved word", true), (allowed.Summary, allowed.Headers.CacheControl.NoStore));
        Assert.Empty(allowed.Texts("link[rel=canonical]"));
        Assert.Equal("403 Not allowed", await web.SeeAsync(Deep, "member"));
        Assert.Equal("401 Sign-in required", await web.SeeAsync(Deep));
        Assert.Equal("401 Sign-in required", await web.SeeAsync("/en/hidden-moved-word"));
        Assert.Equal("200 Hidden members word", await web.SeeAsync("/en/hidden-members-word", "member"));
    }

    [Fact]
    public async Task Error_pages_are_in_the_language_of_the_request_or_else_the_applications_wording()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.PathOf("sv.po"), "msgid \"Page not found\"\nmsgstr \"Sidan hittades inte\"\n", Encoding.UTF8);
        await using var web = await Web.StartAsync(
            new Setup { Services = s => s.AddKoineLocalization(texts => texts.FromFiles(folder.Root)) });
        await web.AddAsync(new PageSettings { Policy = "Staff" }, null, "de:Intern");

        var signIn = await web.GetAsync("/de/intern");

        Assert.Equal("401 Anmeldung erforderlich", signIn.Summary);
        Assert.Equal(["/de/Account/Login?ReturnUrl=%2Fde%2Fintern"], signIn.Attributes(".page-error a", "href"));
        Assert.Equal("403 Kein Zugriff", await web.SeeAsync("/de/intern", "member"));
        Assert.Equal("404 Page introuvable", await web.SeeAsync("/fr-CA/rien"));
        Assert.Equal("404 Sidan hittades inte", await web.SeeAsync("/sv/inget"));
    }

    [Theory, BothDatabases]
    public async Task A_list_is_paged_and_search_reads_the_current_language(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var list = await web.AddAsync(new ListPage { PageSize = 2 }, null, "en:List", "de:Liste");
        await web.AddAsync(new SearchPage(), null, "en:Search", "de:Suche");
        await web.AddAsync(new Story { Body = "Nach [Österreich](https://example.test/link) zu Fuß", Note = "geheim" }, list, "de:Alpen");
        await web.AddAsync(list, "en:Austria", "de:Österreich");
        await web.AddAsync(list, "de:100% Meer");

        var (first, second) = (await web.GetAsync("/de/liste"), await web.GetAsync("/de/liste?page=2"));

        Assert.Equal(["Alpen", "Österreich"], first.Texts(".page-list a"));
        Assert.Equal(["/de/liste?page=2"], first.Attributes(".page-pager a", "href"));
        Assert.Equal(["100% Meer"], second.Texts(".page-list a"));
        Assert.Equal(["http://site.test/de/liste?page=2"], second.Attributes("link[rel=canonical]", "href"));
        Assert.Equal(404, (await web.GetAsync("/de/liste?page=2147483647")).Status);
        Assert.Equal(["Austria"], (await web.GetAsync("/en/list?page=x")).Texts(".page-list a"));

        async Task<string> FindAsync(string path) => string.Join(", ", (await web.GetAsync(path)).Texts(".page-list a, .page-empty"));
        Assert.Equal("Österreich, Alpen", await FindAsync("/de/suche?q=OSTERR"));
        Assert.Equal("Alpen", await FindAsync("/de/suche?q=fuss+österreich"));
        Assert.Equal("No pages were found.", await FindAsync("/en/search?q=österreich"));
        foreach (var query in new[] { "example", "geheim", "%25", "_", "%00", "'%22%5C" })
        {
            Assert.Equal("Es wurden keine Seiten gefunden.", await FindAsync($"/de/suche?q={query}"));
        }
    }

    [Fact]
    public async Task Markdown_and_titles_cannot_run_scripts_or_break_the_page()
    {
        await using var web = await Web.StartAsync();
        const string Body = """
            **Bold** [home](~/guide) [bad](javascript:alert(1)) <img src=x onerror=alert(1)><script>alert(1)</script>
            <form action="/x"><input type=password></form><a style="position:fixed" href="https://example.test">out</a>
            """;
        await web.AddAsync(
            new Story { Body = Body, SeoDescription = "\"><script>alert(1)</script>" },
            null,
            "de:</title><script>x</script>");
        await web.AddAsync(new Story { Body = new string('>', 20_000) + " deep" }, null, "de:Tief");
        await web.AddAsync(new Story { Body = string.Concat(Enumerable.Repeat("<div>", 20_000)) + "deep" }, null, "de:Tiefer");

        var page = await web.GetAsync("/de/title-script-x-script");

        Assert.Equal("200 </title><script>x</script>", page.Summary);
        Assert.Empty(page.Texts("script, form, input, [onerror], [style]"));
        Assert.Equal("Bold", page.Text("#body strong"));
        Assert.Equal(["/de/guide", null, "https://example.test"], page.Attributes("#body a", "href"));
        Assert.DoesNotContain("alert", (string)(await web.GetAsync("/api/v1/pages/de/title-script-x-script")).Json["fields"]["body"]);
        Assert.EndsWith("deep", (await web.GetAsync("/de/tief")).Text("#body"));
        Assert.EndsWith("<div>deep", (await web.GetAsync("/de/tiefer")).Text("#body"));
    }

    [Theory, BothDatabases]
    public async Task A_page_takes_as_many_statements_at_any_depth_and_with_any_number_of_components(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var banners = new List<int>();
        int? deep = null;
        for (var level = 0; level < 8; level++)
        {
            banners.Add(await web.SaveAsync(level % 2 == 0 ? new Banner() : new TextComponent()));
            deep = await web.DraftAsync(deep, $"en:{level}");
            await web.TreeAsync(tree => tree.SetComponentsAsync(deep.Value, banners));
            await web.PublishAsync(deep.Value, "en");
        }

        await web.GetAsync("/en/0");

        Assert.Equal(5, await web.CountStatementsAsync(() => web.GetAsync("/en/0")));
        Assert.Equal(
            5,
            await web.CountStatementsAsync(
                async () => Assert.Equal(8, (await web.GetAsync("/en/0/1/2/3/4/5/6/7")).Texts("section").Length)));
        Assert.Equal(1, await web.CountStatementsAsync(() => web.GetAsync("/en/0/1/2/")));
    }

    [Theory, BothDatabases]
    public async Task Odd_paths_are_not_found(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        await web.AddAsync(null, "en:A");

        var deep = string.Concat(Enumerable.Repeat("a/", 900));
        foreach (var path in new[] { "a//b", "%EF%BF%BE", "a%2Fb", "%01", "%FF", "a'--", "_preview", new string('x', 5000), deep })
        {
            Assert.Equal("404 Page not found", await web.SeeAsync($"/en/{path}"));
        }
    }

    [Fact]
    public async Task The_default_language_can_go_without_a_prefix_and_a_query_can_carry_the_language()
    {
        await using var bare = await Web.StartAsync(new Setup { Languages = sources => sources.FromUrlPrefix(omitDefault: true) });
        await using var query = await Web.StartAsync(
            new Setup { Database = bare.Database, Languages = sources => sources.FromQuery("lang") });
        await bare.AddAsync(new PageSettings { IsInMenu = true }, null, "en:Guide", "de:Führer");

        Assert.Equal(
            ["http://site.test/guide", "http://site.test/de/fuehrer"],
            (await bare.GetAsync("/guide")).Attributes("link[hreflang]", "href")[..2]);
        Assert.Equal(["/fuehrer?lang=de"], (await query.GetAsync("/fuehrer?lang=de")).Attributes("header nav a", "href"));
        Assert.Equal("302 /fuehrer?lang=de", await query.SeeAsync("/guide?lang=de"));
    }

    [Fact]
    public async Task A_type_without_a_template_or_a_place_in_the_model_names_what_is_missing()
    {
        await using var web = await Web.StartAsync();
        await web.AddAsync(new Bare(), null, "en:Bare");

        Assert.Equal("500", await web.SeeAsync("/en/bare"));
        Assert.Contains("Add /Views/Pages/Bare.cshtml", web.TakeFault());
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => web.TreeAsync(tree => tree.AddAsync(new Unmapped())));
        Assert.Contains("modelBuilder.Entity<Unmapped>()", error.Message);
    }

    private sealed class Unmapped : TextPage;
}
