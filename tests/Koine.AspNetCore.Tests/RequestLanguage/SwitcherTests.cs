using CsCheck;

namespace Koine.AspNetCore.Tests.RequestLanguage;

public class SwitcherTests
{
    private static LanguageSet ThreeLanguages => new("en", "de", "fr");

    public static TheoryData<string> Orders =>
    [
        "prefix", "bare", "query", "cookie", "prefix cookie header", "cookie prefix", "cookie bare", "query cookie header",
        "cookie query", "query prefix", "bare query cookie", "domain", "domain cookie", "cookie domain", "domain prefix", "prefix domain",
    ];

    [Theory]
    [MemberData(nameof(Orders))]
    public async Task Each_link_leads_to_the_same_page_in_its_language(string order)
    {
        await using var site = await LanguageSite.StartAsync(options => AddSources(options, order), languages: ThreeLanguages);
        var visitor = new Visitor(site);
        await visitor.GoAsync("http://example.com/links/%C3%96?q=a%26b");

        foreach (var (index, tag) in new[] { (1, "de"), (2, "fr"), (0, "en"), (1, "de") })
        {
            var page = await visitor.GoAsync(visitor.Page.Body.Split(' ')[index]);
            Assert.Equal(tag, page.ContentLanguage);
            Assert.Matches(@"^(/\w\w)?/links/%C3%96\?q=a%26b(&lang=\w\w)?$", visitor.Address.PathAndQuery);
        }
    }

    [Fact]
    public async Task Only_languages_that_a_link_can_select_are_offered()
    {
        await using var site = await LanguageSite.StartAsync(
            options => options
                .FromDomain("example.com", "en")
                .FromDomain("example.de", "de")
                .FromDomain("www.example.de", "de")
                .FromQuery(),
            languages: ThreeLanguages);
        Assert.Equal("/links http://example.de:81/links", (await site.GetAsync("/links", "Host: example.com:81")).Body);
        Assert.Equal("http://example.com/links /links", (await site.GetAsync("/links", "Host: www.example.de")).Body);
        Assert.EndsWith(" /links?lang=fr", (await site.GetAsync("/links", "Host: example.org")).Body);
    }

    [Fact]
    public async Task The_endpoint_sets_the_standard_cookie_for_the_whole_application()
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromUrlPrefix().FromCookie(),
            app => app.UsePathBase("/shop").UseRequestLanguage());

        var reply = await site.GetAsync("/shop/de/_language?language=pt_br&returnUrl=" + Uri.EscapeDataString("/shop/de/x?q=ö#top"));

        Assert.Equal("/shop/pt-BR/x?q=%C3%B6#top", reply.Location);
        Assert.Equal(".AspNetCore.Culture=c%3Dpt-BR%7Cuic%3Dpt-BR; max-age=31536000; path=/shop; samesite=lax", reply.SetCookie);
        Assert.Equal("no-store", reply.Headers["Cache-Control"]);
        Assert.Equal("/shop/de/", (await site.GetAsync("/shop/_language?language=de&returnUrl=/elsewhere")).Location);
    }

    [Fact]
    public async Task The_cookie_and_the_endpoint_can_be_renamed()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromCookie(cookie => cookie.Name = "l").SwitchPath = "/to");
        var cookie = (await site.GetAsync("/to?language=de")).SetCookie.Split(';')[0];
        Assert.StartsWith("l=", cookie);
        Assert.Equal("de /x", (await site.GetAsync("/x", $"Cookie: {cookie}")).Body);
    }

    [Theory]
    [InlineData("/_language")]
    [InlineData("/_language?language=it")]
    public async Task An_unknown_language_is_refused_with_the_choices(string url)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromCookie(), languages: ThreeLanguages);
        var reply = await site.GetAsync(url);
        Assert.Equal((400, null), (reply.Status, reply.SetCookie));
        Assert.Contains("one of these languages: en, de, fr.", reply.Body);
    }

    [Theory]
    [InlineData("https://example.org/")]
    [InlineData("//example.org")]
    [InlineData("/\\example.org")]
    [InlineData("javascript:alert(1)")]
    [InlineData("")]
    public async Task A_return_URL_that_is_not_local_leads_home(string returnUrl)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromCookie());
        Assert.Equal("/", (await site.GetAsync("/_language?language=de&returnUrl=" + Uri.EscapeDataString(returnUrl))).Location);
    }

    [Fact]
    public async Task No_return_URL_leaves_the_site_or_breaks_the_response()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix(omitDefault: true).FromCookie());
        var pieces = Gen.OneOf(
            "/", "/", "\\", "en", "de", "example.org", "\t", "\r\n", "\0", "%00", "%2F", "%", "?", "#", "..", "@", ":", " ", "ö", "😀");
        var urls = pieces.Array[0, 6].Select(parts => "/" + string.Concat(parts));

        foreach (var returnUrl in Seeded.Samples(urls, 500))
        {
            var reply = await site.GetAsync("/_language?language=en&returnUrl=" + Uri.EscapeDataString(returnUrl));
            Assert.Matches(@"^/(?![/\\])[!-~]*\z", reply.Location);
        }
    }

    [Fact]
    public async Task A_link_can_lead_to_another_page()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix(), app =>
        {
            app.UseRequestLanguage();
            app.MapGet("/about", (HttpContext context) => context.GetLanguageLink("de_DE", "/über-uns?a=1").Url);
        });
        Assert.Equal("/de/%C3%BCber-uns?a=1", (await site.GetAsync("/fr/about?b=2")).Body);
    }

    private static void AddSources(RequestLanguageOptions options, string order)
    {
        foreach (var source in order.Split(' '))
        {
            _ = source switch
            {
                "prefix" => options.FromUrlPrefix(),
                "bare" => options.FromUrlPrefix(omitDefault: true),
                "query" => options.FromQuery(),
                "cookie" => options.FromCookie(),
                "header" => options.FromAcceptLanguage(),
                _ => options.FromDomain("example.com", "en").FromDomain("example.de", "de").FromDomain("example.fr", "fr"),
            };
        }
    }

    /// <summary>Follows redirects and keeps cookies per host. Every host is the test site, told apart by the Host header.</summary>
    private sealed class Visitor(TestSite site)
    {
        private readonly CookieContainer _cookies = new();

        public Uri Address { get; private set; } = new("http://example.com");

        public Reply Page { get; private set; }

        public async Task<Reply> GoAsync(string link, int redirectsLeft = 1)
        {
            Address = new Uri(Address, link);
            Page = await site.GetAsync(Address.PathAndQuery, $"Host: {Address.Host}", $"Cookie: {_cookies.GetCookieHeader(Address)}");
            _cookies.SetCookies(Address, Page.SetCookie ?? "");
            if (Page.Location is null)
            {
                return Page;
            }

            Assert.True(redirectsLeft > 0, $"{link} redirects once more, to {Page.Location}.");
            return await GoAsync(Page.Location, redirectsLeft - 1);
        }
    }
}
