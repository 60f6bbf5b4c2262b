using System.IO.Compression;
using static Koine.AspNetCore.Tests.Api.ApiSite;

namespace Koine.AspNetCore.Tests.Api;

public class BundleDeliveryTests
{
    private const string German = "/bundles/shop/de.json";

    [Fact]
    public async Task Any_spelling_finds_the_closest_bundle()
    {
        await using var site = await StartAsync();

        foreach (var (asked, served) in new[] { ("de_DE.UTF-8", "de"), ("DE-at", "de"), ("pt_br", "pt-BR"), ("pt", "pt-BR"), ("ja", "en") })
        {
            Assert.Equal(served, (await site.GetAsync($"/bundles/Shop/{asked}.json")).Expect(200).Headers["Content-Language"]);
        }

        (await site.GetAsync("/bundles/shop/!!.json")).Expect(404);
        (await site.GetAsync("/bundles/shop/de/absent.json")).Expect(404);
        (await site.GetAsync("/bundles/absent/de.json")).Expect(404);
        (await site.GetAsync($"{German}?format=xml")).Expect(400);
    }

    [Fact]
    public async Task Angular_gettext_gets_its_own_spelling_however_many_others_have_been_asked_for()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=de", """{"a": "Eins"}""");

        foreach (var spelling in "ABCDEFGHIJKLMNOPQRST".Select(letter => $"de_A{letter}"))
        {
            Assert.Equal("Eins", (await site.GetAsync($"/bundles/shop/{spelling}.json?format=angular-gettext"))[$"{spelling}.a"]);
        }
    }

    [Fact]
    public async Task A_bundle_is_not_sent_again_until_its_text_changes()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=de", """{"a": "Eins"}""");
        var first = await site.GetAsync(German, "Accept-Encoding: gzip");
        await site.ImportAsync("language=ru", """{"a": "Один"}""");

        var again = (await site.GetAsync(German, $"If-None-Match: \"other\", W/{first.ETag}")).Expect(304);
        await site.ImportAsync("language=de", """{"a": "Zwei"}""");
        var changed = (await site.GetAsync(German, $"If-None-Match: {first.ETag}")).Expect(200);

        Assert.Equal(("public, no-cache", "Accept-Encoding"), (again.Headers["Cache-Control"], again.Headers["Vary"]));
        Assert.Equal("""{"a":"Zwei"}""", changed.Body);
        Assert.Equal(changed.Headers["Content-Length"], (await site.SendAsync($"HEAD {German}")).Expect(200).Headers["Content-Length"]);
    }

    [Theory]
    [InlineData("gzip, deflate, br", "br")]
    [InlineData("GZIP;q=0.5, br;q=0.0", "gzip")]
    [InlineData("zstd", null)]
    public async Task A_bundle_comes_in_an_encoding_that_the_client_accepts(string accepted, string? expected)
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=de", """{"a": "Größe"}""");

        var reply = await site.GetAsync(German, $"Accept-Encoding: {accepted}");

        Stream content = new MemoryStream(reply.Content);
        using var reader = new StreamReader(expected switch
        {
            "br" => new BrotliStream(content, CompressionMode.Decompress),
            "gzip" => new GZipStream(content, CompressionMode.Decompress),
            _ => content,
        });
        Assert.Equal(expected, reply.Headers.GetValueOrDefault("Content-Encoding"));
        Assert.Equal("""{"a":"Größe"}""", await reader.ReadToEndAsync());
    }

    [Fact]
    public async Task A_numbered_release_is_immutable_and_the_current_one_rolls_back()
    {
        await using var site = await StartAsync();
        foreach (var text in (string[])["One", "Two"])
        {
            await site.ImportAsync("language=en&namespace=Pages.Home", $$"""{"a": "{{text}}"}""");
            (await site.SendAsync($"POST {Shop}/releases")).Expect(201);
        }

        (await site.SendAsync($"PUT {Shop}/releases/current", """{"number": 1}""")).Expect(204);

        var pinned = await site.GetAsync("/bundles/shop/releases/2/de/Pages.Home.json");
        var current = await site.GetAsync("/bundles/shop/releases/current/de/Pages.Home.json");
        Assert.Equal(("Two", "public, max-age=31536000, immutable"), (pinned["a"], pinned.Headers["Cache-Control"]));
        Assert.Equal(("One", "public, no-cache"), (current["a"], current.Headers["Cache-Control"]));
        Assert.Equal("no-store", (await site.GetAsync("/bundles/shop/releases/3/de.json")).Expect(404).Headers["Cache-Control"]);
        Assert.Equal("true", (await site.SendAsync($"GET {Shop}/releases?after=2"))["items.0.current"]);
    }

    [Fact]
    public async Task A_private_projects_bundles_and_earlier_releases_need_a_reader()
    {
        await using var site = await StartAsync();
        await site.SendAsync($"POST {Shop}/releases");
        await site.SendAsync($"PUT {Shop}", """{"public": false}""");

        foreach (var url in (string[])[German, "/bundles/shop/releases/1/de.json"])
        {
            (await site.GetAsync(url)).Expect(401);
            (await site.SendAsync($"GET {url}", null, "Read:other")).Expect(403);
            Assert.StartsWith("private", (await site.SendAsync($"GET {url}", null, "Read:shop")).Expect(200).Headers["Cache-Control"]);
            Assert.Contains(
                "Authorization",
                (await site.SendAsync($"OPTIONS {url}", token: null)).Expect(204).Headers["Access-Control-Allow-Headers"]);
        }
    }

    [Fact]
    public async Task The_host_can_limit_origins_and_allow_caching()
    {
        await using var site = await StartAsync(bundles: options =>
        {
            options.AllowedOrigins.Add("https://app.test");
            options.MaxAge = TimeSpan.FromMinutes(1);
        });

        var allowed = await site.GetAsync(German, "Origin: https://app.test");
        var other = await site.GetAsync(German, "Origin: https://other.test");

        Assert.Equal(
            ("https://app.test", "public, max-age=60"),
            (allowed.Headers["Access-Control-Allow-Origin"], allowed.Headers["Cache-Control"]));
        Assert.DoesNotContain("Access-Control-Allow-Origin", other.Headers.Keys);
        Assert.Equal("Origin, Accept-Encoding", other.Headers["Vary"]);
    }
}
