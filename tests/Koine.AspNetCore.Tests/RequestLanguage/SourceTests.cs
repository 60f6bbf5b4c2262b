using System.Globalization;
using Microsoft.AspNetCore.Localization;

namespace Koine.AspNetCore.Tests.RequestLanguage;

public class SourceTests
{
    [Theory]
    [InlineData("de", "de")]
    [InlineData("de-AT,en;q=0.5", "de")]
    [InlineData("en;q=0.5, fr", "fr")]
    [InlineData("fr, de", "fr")]
    [InlineData("it, nl, sv, da, de;q=0.1", "de")]
    [InlineData("de;q=0, it", "en")]
    [InlineData("pt_br", "pt-BR")]
    [InlineData("zh-CN", "zh-Hans")]
    [InlineData("zh-TW, fr;q=0.2", "fr")]
    [InlineData("*", "en")]
    [InlineData(";;q=, ===", "en")]
    public async Task Accept_Language_is_weighed_and_matched(string header, string expected)
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromAcceptLanguage());
        var reply = await site.GetAsync("/x", $"Accept-Language: {header}");
        Assert.Equal(($"{expected} /x", expected, "Accept-Language"), (reply.Body, reply.ContentLanguage, reply.Vary));
    }

    [Theory]
    [InlineData("/x?lang=de_DE.UTF-8", LanguageSite.FrenchCookie, "de", null)]
    [InlineData("/x?lang=klingon", LanguageSite.FrenchCookie, "fr", "Cookie")]
    [InlineData("/x", "Cookie: .AspNetCore.Culture=c%3Dde%7Cuic%3Dzh_CN", "zh-Hans", "Cookie")]
    [InlineData("/x", "Cookie: .AspNetCore.Culture=broken", "ar", "Cookie,Accept-Language")]
    [InlineData("/x", "", "ar", "Cookie,Accept-Language")]
    public async Task By_default_query_outranks_cookie_and_header_and_Vary_names_what_was_asked(
        string url, string cookie, string expected, string? vary)
    {
        await using var site = await LanguageSite.StartAsync(null);
        var reply = await site.GetAsync(url, cookie, "Accept-Language: ar");
        Assert.Equal(($"{expected} /x", expected, vary), (reply.Body, reply.ContentLanguage, reply.Vary));
    }

    [Fact]
    public async Task The_application_chooses_the_order()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromAcceptLanguage().FromQuery("hl"));
        Assert.Equal("ar /x", (await site.GetAsync("/x?hl=de", "Accept-Language: ar")).Body);
        Assert.Equal("de /x", (await site.GetAsync("/x?hl=de", "Accept-Language: it")).Body);
    }

    [Theory]
    [InlineData("example.de", "de")]
    [InlineData("EXAMPLE.de:8080", "de")]
    [InlineData("example.de.", "de")]
    [InlineData("xn--bcher-kva.example", "fr")]
    [InlineData("example.com", "en")]
    public async Task A_domain_names_its_language(string host, string expected)
    {
        await using var site = await LanguageSite.StartAsync(
            options => options.FromDomain("example.de", "de").FromDomain("bücher.example", "fr"));
        var reply = await site.GetAsync("/x", $"Host: {host}", "Accept-Language: ar");
        Assert.Equal(($"{expected} /x", null), (reply.Body, reply.Vary));
    }

    [Fact]
    public async Task Any_culture_provider_is_a_source_and_shows_in_the_standard_feature()
    {
        var provider = new CustomRequestCultureProvider(
            context => Task.FromResult(new ProviderCultureResult(context.Request.Headers["X-Language"].ToString())));
        await using var site = await LanguageSite.StartAsync(options => options.From(provider, "X-Language"), app =>
        {
            app.UseRequestLanguage();
            app.MapGet("/feature", (HttpContext context) =>
            {
                var feature = context.Features.Get<IRequestCultureFeature>();
                return $"{feature.RequestCulture.UICulture} {feature.Provider == provider} {1.5.ToString(CultureInfo.CurrentCulture)}";
            });
        });

        var reply = await site.GetAsync("/feature", "X-Language: de_CH");
        Assert.Equal(("de True 1,5", "X-Language"), (reply.Body, reply.Vary));
    }

    [Fact]
    public async Task A_language_added_while_running_is_served_and_offered()
    {
        var languages = new LanguageSet("en");
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix().FromAcceptLanguage(), languages: languages);
        Assert.Equal("/en/x", (await site.GetAsync("/x", "Accept-Language: it")).Location);

        languages.Add("it");

        Assert.Equal("/it/x", (await site.GetAsync("/x", "Accept-Language: it")).Location);
        Assert.Equal("it /x", (await site.GetAsync("/it/x")).Body);
        Assert.Equal("/en/links /it/links", (await site.GetAsync("/en/links")).Body);
    }

    [Fact]
    public async Task Languages_that_share_a_culture_stay_apart()
    {
        var languages = new LanguageSet("en", "de", "de@formal");
        await using var site = await LanguageSite.StartAsync(options => options.FromCookie(), languages: languages, pipeline: app =>
        {
            app.UseRequestLanguage();
            app.MapGet("/current", () => languages.Current.Tag);
        });

        var cookie = (await site.GetAsync("/_language?language=de-x-formal")).SetCookie.Split(';')[0];
        Assert.Equal("de-x-formal", (await site.GetAsync("/current", $"Cookie: {cookie}")).Body);
    }

    [Fact]
    public async Task Parallel_requests_keep_their_own_language()
    {
        await using var site = await LanguageSite.StartAsync(options => options.FromUrlPrefix());
        string[] wanted = [.. Enumerable.Repeat<string[]>(["de", "fr", "ar"], 20).SelectMany(tags => tags)];
        var replies = await Task.WhenAll(wanted.Select(tag => site.GetAsync($"/{tag}/x")));
        Assert.Equal(wanted.Select(tag => $"{tag} /x"), replies.Select(reply => reply.Body));
    }
}
