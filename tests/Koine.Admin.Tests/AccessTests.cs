using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests;

public class AccessTests
{
    [Fact]
    public async Task The_editor_is_closed_until_the_host_names_a_policy()
    {
        await using var site = await Site.StartAsync(isOpen: false);
        using var admin = await Caller.OfAsync(site, "admin");

        using var response = await admin.Http.GetAsync("/koine");

        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
        Assert.Contains("AddKoineAuthorization", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Mounting_without_the_services_names_the_missing_call()
    {
        await using var app = WebApplication.CreateSlimBuilder().Build();

        Assert.Contains("AddKoineAdmin()", Assert.Throws<InvalidOperationException>(() => app.MapKoineAdmin()).Message);
    }

    [Theory]
    [InlineData("/base/acme/tools/words", "/base/acme/tools/words/")]
    [InlineData("/base/", "/base/")]
    public async Task It_can_be_mounted_anywhere_and_serves_its_own_assets(string path, string root)
    {
        await using var site = await Site.WithShopAsync(map: app =>
        {
            app.UsePathBase("/base").UseRouting();
            app.MapGroup("/{tenant}/tools").MapKoineAdmin("/words");
            app.MapKoineAdmin("/");
        });
        using var admin = await Caller.OfAsync(site, "admin");

        using var response = await admin.Http.GetAsync(path);

        var policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self'; style-src 'self';", policy);
        Assert.EndsWith("frame-ancestors 'none'", policy);
        var links = Regex.Matches(await response.Content.ReadAsStringAsync(), "(?:href|src)=\"([^\"#]+)\"");
        Assert.True(links.Count > 10);
        foreach (var link in links.Select(match => WebUtility.HtmlDecode(match.Groups[1].Value)).Distinct())
        {
            Assert.StartsWith(root, link);
            Assert.Equal(HttpStatusCode.OK, (await admin.Http.GetAsync(link)).StatusCode);
        }
    }

    [Fact]
    public async Task Every_endpoint_turns_away_strangers_and_forgeries_and_no_reader_can_write()
    {
        await using var site = await Site.WithShopAsync();
        await site.Store.SaveProjectAsync("blog", new ProjectSettings { Languages = ["en", "de"] }, "setup");
        using var nobody = await Caller.OfAsync(site, null);
        using var stranger = await Caller.OfAsync(site, "stranger");
        using var outsider = await Caller.OfAsync(site, "outsider");
        using var reader = await Caller.OfAsync(site, "reader");
        using var forger = await Caller.OfAsync(site, "admin");
        forger.Http.DefaultRequestHeaders.Clear();
        var before = await BackUpAsync(site);
        var endpoints = site.Services.GetRequiredService<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>()
            .Where(endpoint => endpoint.RoutePattern.RawText.StartsWith("/koine/", StringComparison.Ordinal))
            .Select(endpoint => (Screen: endpoint.RoutePattern.RawText[7..],
                endpoint.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods))
            .Where(endpoint => endpoint.Screen != "in-context.js" && !endpoint.Screen.StartsWith("assets", StringComparison.Ordinal))
            .ToList();
        Assert.True(endpoints.Count > 40);

        foreach (var (screen, methods) in endpoints)
        {
            var url = $"{screen}?source=shop&unit=4&in=de&change=1";
            async Task<string> SendAsync(Caller caller) =>
                $"{screen} {(await (methods is ["GET"] ? caller.GetAsync(url) : caller.PostAsync(url, BodyFor(screen)))).Status}";

            Assert.Equal($"{screen} 401", await SendAsync(nobody));
            Assert.Equal($"{screen} 403", await SendAsync(stranger));
            if (screen is not ("" or "session"))
            {
                Assert.Matches(" 40[34]$", await SendAsync(outsider));
            }

            if (methods is ["POST"])
            {
                Assert.Equal($"{screen} 400", await SendAsync(forger));
                Assert.Matches("^texts/check 200$|^record 404$| 403$", await SendAsync(reader));
            }
        }

        Assert.Equal(before, await BackUpAsync(site));
        Assert.DoesNotContain("shop", (await outsider.GetAsync("")).Text);
        Assert.Equal(HttpStatusCode.Redirect, (await nobody.Http.GetAsync("/koine")).StatusCode);
    }

    [Theory]
    [InlineData("translator", "de", "translated", 200)]
    [InlineData("translator", "de", "approved", 403)]
    [InlineData("translator", "ru", "translated", 403)]
    [InlineData("reviewer", "de", "approved", 200)]
    [InlineData("reviewer", "en", "translated", 403)]
    [InlineData("admin", "xx", "translated", 400)]
    [InlineData("admin", "de", "perfect", 400)]
    public async Task Saving_needs_the_right_to_the_language_and_the_state(string user, string language, string state, int status)
    {
        await using var site = await Site.WithShopAsync();
        using var caller = await Caller.OfAsync(site, user);

        var answer = await caller.PostAsync("texts/save?source=shop",
            new { unit = "1", language, state, version = "0", forms = new { text = "Korb" } });

        Assert.Equal(status, answer.Status);
        Assert.Equal(status == 200 ? "Korb" : null, (await site.TextAsync("cart.title")).Text?.Text);
    }

    [Theory]
    [InlineData("reader", "de", 403)]
    [InlineData("translator", "fr", 403)]
    [InlineData("translator", "en", 403)]
    [InlineData("translator", "de", 200)]
    public async Task Each_input_of_a_record_needs_the_right_to_its_language(string user, string language, int status)
    {
        await using var site = await Catalogue.StartAsync();
        using var caller = await Caller.OfAsync(site, user);
        var version = (await Catalogue.LampAsync(site)).Fields[1].Values[Language.Parse(language)].Version;
        object[] inputs =
        [
            new { source = Catalogue.Products, record = "1", language, version, field = "Story", value = "Text" },
            new { source = Catalogue.Products, record = "1", language, version, field = "Rooms", link = "2", value = "true" },
            new { source = Catalogue.Products, record = "1", language, version, value = "false" },
            new { source = "content/Part", record = "1", language, version = "0", field = "Name", value = "Text" },
        ];

        foreach (var input in inputs)
        {
            Assert.Equal(status, (await caller.PostAsync($"record?source={Catalogue.Products}&id=1", new[] { input })).Status);
        }
    }

    private static object BodyFor(string screen) => screen switch
    {
        "texts/save" or "texts/check" => new { unit = "1", language = "de", version = "0", forms = new { text = "Korb" } },
        "texts/review" => new { approve = true, cells = new[] { new { unit = "5", language = "de", version = "1" } } },
        "record" => Array.Empty<object>(),
        _ => Caller.Form(("name", "shop"), ("text", "Text"), ("term", "cart"), ("language", "de"), ("languages", "fr"), ("default", "en")),
    };

    private static async Task<string> BackUpAsync(Site site)
    {
        using var backup = new MemoryStream();
        await site.Store.BackUpAsync(backup);
        return Encoding.UTF8.GetString(backup.ToArray());
    }
}
