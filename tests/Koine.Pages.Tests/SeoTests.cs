using System.Xml.Linq;
using Koine.AspNetCore;
using Koine.AspNetCore.RequestLanguage;
using Koine.Pages.Seo;
using Koine.Pages.Storage;
using Microsoft.AspNetCore.Http;

namespace Koine.Pages.Tests;

public class SeoTests
{
    private static readonly XNamespace Sitemaps = "http://www.sitemaps.org/schemas/sitemap/0.9";

    [Theory, BothDatabases]
    public async Task The_head_has_each_languages_own_fields_with_canonical_and_hreflang_links(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var story = new Story { SeoTitle = "Visit", SeoDescription = "English", SeoKeywords = "a, b", SeoAuthor = "Desk" };
        story.OpenGraphImage = "/en.png";
        var id = await web.DraftAsync(story, null, "en:Vienna", "de:Wien");
        await web.EditAsync<Page>(id, "de", "OpenGraphImage", "/de.png");
        await web.EditAsync<Page>(id, "de", "OpenGraphType", "article");
        await web.PublishAsync(id, "en", "de");

        var (english, german) = (await web.GetAsync("/en/vienna?utm=1"), await web.GetAsync("/de/wien"));

        Assert.Equal(
            "Visit|description=English|keywords=a, b|author=Desk|og:title=Visit|og:type=website|og:url=http://site.test/en/vienna|"
            + "og:description=English|og:image=http://site.test/en.png",
            Head(english));
        Assert.Equal(
            "Wien|author=Desk|og:title=Wien|og:type=article|og:url=http://site.test/de/wien|og:image=http://site.test/de.png",
            Head(german));
        Assert.Equal(["http://site.test/en/vienna"], english.Attributes("link[rel=canonical]", "href"));
        Assert.Equal(["en", "de", "x-default"], german.Attributes("link[rel=alternate]", "hreflang"));
        Assert.Equal(english.Attributes("link[rel=alternate]", "href"), german.Attributes("link[rel=alternate]", "href"));

        static string Head(Answer page) => string.Join('|', page.Html.QuerySelectorAll("title ~ meta")
            .Select(meta => $"{meta.GetAttribute("name") ?? meta.GetAttribute("property")}={meta.GetAttribute("content")}")
            .Prepend(page.Html.Title));
    }

    [Theory, BothDatabases]
    public async Task Templates_apply_by_type_field_value_and_site_in_order_of_priority(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(
            new Setup { Kind = kind, Pages = pages => pages.AddSite("shop", "shop.test").AddSite("rest") });
        await web.AddAsync(new TextPage(), null, "en:Plain");
        await web.AddAsync(new Story { Body = "A *fine*\nday", Price = 1.5m }, null, "en:Story", "de:Geschichte");
        await web.AddAsync(new Story { Mood = Mood.Wild }, null, "en:Wild");
        await web.AddAsync(new Story { Mood = Mood.Wild, SeoTitle = "Own" }, null, "en:Mine");
        await web.ActAsync((db, _) =>
        {
            db.Add(new SeoTemplate { Title = "{title} on {site}", Description = "Usual" });
            db.Add(new SeoTemplate { PageType = "Story", Title = "{title}: {letters}", Description = "{body} for {price}" })
                .SetTranslation(template => template.Description, "de", "{body} für {price}");
            db.Add(new SeoTemplate { Field = "mood", Value = "wild", Title = "{title}!", Priority = 5 });
            db.Add(new SeoTemplate { Site = "shop", Title = "Buy {title}", Priority = 3 });
            db.Add(new SeoTemplate { Title = "{unknown} {note}", Priority = 9 });
            return db.SaveChangesAsync();
        });

        async Task<string> HeadAsync(string path, string host = "site.test")
        {
            var page = await web.GetAsync(path, host: host);
            return $"{page.Html.Title} | {page.Attributes("[name=description]", "content").Single()}";
        }

        Assert.Equal("Plain on rest | Usual", await HeadAsync("/en/plain"));
        Assert.Equal("Story: 5 | A fine day for 1.5", await HeadAsync("/en/story"));
        Assert.Equal("Geschichte: 10 | A fine day für 1,5", await HeadAsync("/de/geschichte"));
        Assert.Equal("Buy Story | A fine day for 1.5", await HeadAsync("/en/story", "shop.test"));
        Assert.Equal("Wild! | Usual", await HeadAsync("/en/wild", "shop.test"));
        Assert.Equal("Own | Usual", await HeadAsync("/en/mine"));
    }

    [Theory, BothDatabases]
    public async Task The_sitemap_has_alternates_and_dates_that_move_only_when_what_a_language_shows_does(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var page = await web.DraftAsync(null, "en:A", "de:B", "fr:C");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        await web.PublishAsync(page, "en", "de", "fr");

        web.Clock.Now = web.Clock.Now.AddDays(1);
        await web.EditAsync<Page>(page, "de", "Title", "Neu");
        await web.PublishAsync(page, "en", "de", "fr");
        web.Clock.Now = web.Clock.Now.AddDays(1);
        await web.EditAsync<PageComponent>(banner, "fr", "Title", "Soldes");
        await web.EditAsync<Page>(page, "en", "Title", "Only a draft");

        var urls = XDocument.Parse((await web.GetAsync("/sitemap.xml")).Body).Root.Elements(Sitemaps + "url").ToList();
        Assert.Equal(
            ["/de/b2030-01-02T00:00:00Z", "/en/a2030-01-01T00:00:00Z", "/fr/c2030-01-03T00:00:00Z"],
            urls.Select(url => url.Value.Replace("http://site.test", "")));
        Assert.All(urls, url => Assert.Equal(
            ["de", "en", "fr", "x-default"],
            url.Elements(XName.Get("link", "http://www.w3.org/1999/xhtml")).Select(link => link.Attribute("hreflang").Value)));
        Assert.Equal("User-agent: *\nAllow: /\n\nSitemap: http://site.test/sitemap.xml\n", (await web.GetAsync("/robots.txt")).Body);
    }

    [Fact]
    public async Task The_sitemap_is_split_at_50000_URLs()
    {
        await using var web = await Web.StartAsync();
        var first = await web.AddAsync(null, "en:First");
        await web.ActAsync((db, _) => db.Database.ExecuteSqlAsync($"""
            WITH RECURSIVE n (i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < 50001)
            INSERT INTO koine_pages (Id, ParentId, Position, Title, IsHome, IsInMenu, Type) SELECT i, {first}, i, 'P', 0, 0, 'Bare' FROM n;
            INSERT INTO koine_page_publications
              (PageId, Language, IsOnline, Type, Title, Slug, Fields, Fallbacks, ComponentIds, SearchText, ModifiedAt)
            SELECT Id, 'en', 1, 'Bare', 'P', Id, json_object(), json_object(), '[]', '', '2030-02-01 00:00:00' FROM koine_pages WHERE Id > 1
            """));
        await web.SetAsync(first, new PageSettings());

        var index = XDocument.Parse((await web.GetAsync("/sitemap.xml")).Body).Root;

        Assert.Equal(
            ["http://site.test/sitemap-1.xml2030-02-01T00:00:00Z", "http://site.test/sitemap-2.xml2030-02-01T00:00:00Z"],
            index.Elements(Sitemaps + "sitemap").Select(part => part.Value));
        Assert.Equal(50_000, XDocument.Parse((await web.GetAsync("/sitemap-1.xml")).Body).Root.Elements().Count());
        Assert.Equal(["http://site.test/en/first/50001"], (await web.GetAsync("/sitemap-2.xml")).Texts("loc"));
    }

    [Fact]
    public async Task A_part_also_ends_before_it_gets_too_large()
    {
        await using var web = await Web.StartAsync();
        await web.AddAsync(null, "en:A", "de:A", "fr:A");
        await using var scope = web.Services.CreateAsyncScope();
        var http =
            new DefaultHttpContext { RequestServices = scope.ServiceProvider, Request = { Scheme = "http", Host = new("site.test") } };
        http.Features.Set(new RequestLanguageFeature(web.Services.GetRequiredService<RequestLanguageOptions>(), PageUrl.Of(http.Request)));
        var sitemap = new Sitemap(http, scope.ServiceProvider.GetRequiredService<PageDatabase>()) { Limits = (50_000, 900) };

        Assert.Equal(2, XDocument.Parse(await sitemap.WriteAsync(1)).Root.Elements().Count());
        Assert.Single(XDocument.Parse(await sitemap.WriteAsync(2)).Root.Elements());
        Assert.Null(await sitemap.WriteAsync(3));
    }
}
