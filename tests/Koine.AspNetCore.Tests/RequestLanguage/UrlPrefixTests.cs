namespace Koine.AspNetCore.Tests.RequestLanguage;

public class UrlPrefixTests
{
    [Theory]
    [InlineData("/de/a/b", "de /a/b")]
    [InlineData("/de", "de /")]
    [InlineData("/de/", "de /")]
    [InlineData("/en/de", "en /de")]
    [InlineData("/pt-BR/x", "pt-BR /x")]
    public async Task A_prefix_sets_the_language_and_routes_do_not_see_it(string url, string expected)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix().FromCookie().FromAcceptLanguage());
        var reply = await site.GetAsync(url, LanguageSite.FrenchCookie);
        Assert.Equal((expected, expected.Split(' ')[0], null), (reply.Body, reply.ContentLanguage, reply.Vary));
    }

    [Theory]
    [InlineData("/pt_br/x?a=%26&a=2", "/pt-BR/x?a=%26&a=2")]
    [InlineData("/DE/x", "/de/x")]
    [InlineData("/de_DE.UTF-8/x", "/de/x")]
    [InlineData("/de-AT/%C3%96%20x", "/de/%C3%96%20x")]
    [InlineData("/zh_CN", "/zh-Hans")]
    [InlineData("/", "/en/")]
    [InlineData("/de-facto", "/en/de-facto")]
    [InlineData("/zh-TW/x", "/en/zh-TW/x")]
    public async Task Every_other_spelling_is_redirected_to_the_one_URL(string url, string expected)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix());
        var reply = await site.GetAsync(url, "Accept-Language: fr", LanguageSite.FrenchCookie);
        Assert.Equal((302, expected, null), (reply.Status, reply.Location, reply.Vary));
        Assert.Equal(200, (await site.GetAsync(expected)).Status);
    }

    [Fact]
    public async Task A_URL_without_prefix_goes_where_the_other_sources_say()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix().FromCookie().FromAcceptLanguage());
        var reply = await site.GetAsync("/x?q=1", "Accept-Language: de");
        Assert.Equal(("/de/x?q=1", "de", "Cookie,Accept-Language"), (reply.Location, reply.ContentLanguage, reply.Vary));
        Assert.Equal("/fr/x", (await site.SendAsync(HttpMethod.Head, "/x", LanguageSite.FrenchCookie)).Location);
    }

    [Theory]
    [InlineData("/x", "de /x")]
    [InlineData("/pt_br/x", "pt-BR /x")]
    public async Task A_POST_is_never_redirected_since_it_would_lose_its_body(string url, string expected)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix().FromAcceptLanguage());
        Assert.Equal(expected, (await site.SendAsync(HttpMethod.Post, url, "Accept-Language: de")).Body);
    }

    [Fact]
    public async Task A_WebSocket_handshake_is_never_redirected()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix());
        Assert.Equal("en /x", (await site.GetAsync("/x", "Connection: Upgrade", "Upgrade: WebSocket")).Body);
    }

    [Fact]
    public async Task With_the_default_omitted_a_URL_without_prefix_is_in_the_default_language()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix(omitDefault: true).FromAcceptLanguage());
        var reply = await site.GetAsync("/x", "Accept-Language: de");
        Assert.Equal(("en /x", null), (reply.Body, reply.Vary));
        Assert.Equal("/x?q=1", (await site.GetAsync("/en/x?q=1")).Location);
        Assert.Equal("/", (await site.GetAsync("/en")).Location);
        Assert.Equal("en /de/x", (await site.GetAsync("/en/de/x")).Body);
        Assert.Equal("/example.org", (await site.GetAsync("/en//example.org")).Location);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Listed_paths_and_marked_endpoints_need_no_prefix(bool omitDefault)
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromUrlPrefix(omitDefault).FromAcceptLanguage().WithoutLanguagePrefix("/api", "/ar/"),
            app =>
            {
                app.UseRequestLanguage();
                app.MapGet("/healthz", (HttpContext context) => context.GetLanguage().Tag).WithoutLanguagePrefix();
            });

        Assert.Equal("de /api/x", (await site.GetAsync("/api/x", "Accept-Language: de")).Body);
        Assert.Equal("fr /api/x", (await site.GetAsync("/fr/api/x", "Accept-Language: de")).Body);
        Assert.Equal("de /ar/glasses", (await site.GetAsync("/ar/glasses", "Accept-Language: de")).Body);
        Assert.Equal("de", (await site.GetAsync("/healthz", "Accept-Language: de")).Body);
    }

    [Fact]
    public async Task The_prefix_follows_the_path_base()
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromUrlPrefix(),
            app => app.UsePathBase("/shop").UseRequestLanguage());
        Assert.Equal("de /x", (await site.GetAsync("/shop/de/x")).Body);
        Assert.Equal("/shop/en/x", (await site.GetAsync("/shop/x")).Location);
        Assert.StartsWith("/shop/en/links /shop/de/links ", (await site.GetAsync("/shop/de/links")).Body);
    }

    [Fact]
    public async Task A_source_that_outranks_the_prefix_corrects_it()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromDomain("example.de", "de").FromQuery().FromUrlPrefix());
        Assert.Equal("/fr/x?lang=fr", (await site.GetAsync("/de/x?lang=fr")).Location);
        Assert.Equal("de /x", (await site.GetAsync("/x", "Host: example.de")).Body);
        Assert.Equal("/x", (await site.GetAsync("/fr/x", "Host: example.de")).Location);
    }

    [Fact]
    public async Task A_domain_after_the_prefix_chooses_where_its_visitors_start()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix().FromDomain("example.ch", "de"));
        Assert.Equal("/de/x", (await site.GetAsync("/x", "Host: example.ch")).Location);
        Assert.Equal("fr /x", (await site.GetAsync("/fr/x", "Host: example.ch")).Body);
    }
}
