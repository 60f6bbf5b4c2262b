using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using static Koine.AspNetCore.Tests.Api.ApiSite;

namespace Koine.AspNetCore.Tests.Api;

public partial class AccessTests
{
    public static IEnumerable<string> Operations(ApiSite site) =>
        from endpoint in site.Endpoints
        where endpoint.Metadata.GetMetadata<IExcludeFromDescriptionMetadata>() is null
        from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>().HttpMethods
        select $"{method} {endpoint.RoutePattern.RawText.TrimEnd('/')}";

    [Fact]
    public async Task The_whole_api_is_closed_until_the_host_names_a_policy()
    {
        await using var site = await StartAsync(namesPolicies: false);

        Assert.True(Requests(site).Count > 20);
        foreach (var request in Requests(site))
        {
            Assert.Contains("AddKoineAuthorization", (await site.SendAsync(request, "{}")).Expect(401)["detail"]);
        }

        (await site.GetAsync("/bundles/shop/de.json")).Expect(200);
    }

    [Fact]
    public async Task Strangers_get_nothing_and_readers_change_nothing()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"a": "One"}""");

        foreach (var request in Requests(site))
        {
            Assert.Equal("Bearer", (await site.SendAsync(request, "{}", token: null)).Expect(401).Headers["WWW-Authenticate"]);
            (await site.SendAsync(request, "{}", "Read")).Expect(request.StartsWith("GET", StringComparison.Ordinal) ? 200 : 403);
            (await site.SendAsync(request, "{}", "Read:other,Develop:other")).Expect(request == "GET /api/v1/projects" ? 200 : 403);
        }

        Assert.Equal("[]", (await site.SendAsync("GET /api/v1/projects", null, "Read:other"))["items"]);
    }

    [Fact]
    public async Task Reviewing_alone_approves_a_text_and_writes_none()
    {
        const string Reviewer = "Read,Review:de";
        const string Text = $"PUT {Shop}/keys/1/translations/de";
        await using var site = await StartAsync();
        await site.ImportAsync("language=de", """{"a": "Eins"}""");
        const string Other = """{"text": "Zwei", "state": "approved"}""";

        (await site.SendAsync(Text, Other, Reviewer)).Expect(403);
        (await site.SendAsync($"PATCH {Shop}/keys/1", $$"""{"translations": {"de": {{Other}} } }""", Reviewer)).Expect(403);
        Assert.Equal("Eins", (await site.SendAsync(Text, """{"state": "approved"}""", Reviewer)).Expect(200)["text"]);
    }

    [Fact]
    public async Task A_translator_writes_one_language_and_nothing_else_by_any_route()
    {
        const string Translator = "Read,Translate:de";
        await using var site = await StartAsync();
        var source = await site.ImportAsync("language=en", """{"a": "One"}""");
        (string Request, string? Body, int Status)[] cases =
        [
            ("PUT /keys/1/translations/de", """{"text": "Eins"}""", 200),
            ("PATCH /keys/1", """{"translations": {"de": "Zwei"}}""", 200),
            ("POST /keys/batch", """{"edits": [{"id": "1", "translations": {"de": "Drei"}}]}""", 200),
            ("POST /import?format=csv", "key,en,de\na,Changed,Vier\nb,New,Neu\n", 200),
            ("PUT /keys/1/translations/de", """{"state": "approved"}""", 403),
            ("PUT /keys/1/translations/ru", """{"text": "x"}""", 403),
            ("PUT /keys/1/translations/en", """{"text": "x"}""", 403),
            ("DELETE /keys/1/translations/en", null, 403),
            ("PATCH /keys/1", """{"name": "b"}""", 403),
            ("PATCH /keys/1", """{"tags": null}""", 403),
            ("PATCH /keys/1", """{"translations": {"en": null}}""", 403),
            ("POST /keys/batch", """{"edits": [{"id": "1", "delete": true}]}""", 403),
            ("POST /keys/batch", """{"edits": [{"name": "b"}]}""", 403),
            ("POST /import?language=en", """{"a": "x"}""", 403),
            ("POST /import?language=de&removeAbsent=true", "{}", 403),
            ("POST /import?format=csv", "key,de,ru\na,x,x\n", 403),
            ($"POST /history/{source["batch"]}/revert?batch=true&force=true", null, 403),
        ];

        foreach (var (request, body, status) in cases)
        {
            (await site.SendAsync(request.Replace(" ", $" {Shop}"), body, Translator)).Expect(status);
        }

        Assert.Equal("""{"a":"One"}""", (await site.GetAsync("/bundles/shop/ru.json")).Body);
        Assert.Equal("""{"a":"Vier"}""", (await site.GetAsync("/bundles/shop/de.json")).Body);
        (await site.SendAsync($"PUT {Shop}/keys/1/translations/de", """{"state": "approved"}""", "Read,Review:de")).Expect(200);
    }

    [Fact]
    public async Task An_approval_in_a_file_counts_only_from_a_reviewer()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"a": "One"}""");
        await site.SendAsync($"PUT {Shop}/keys/1/translations/de", """{"text": "Eins", "state": "approved"}""");
        var file = (await site.SendAsync($"GET {Shop}/export?language=de&format=xliff")).Body.Replace("Eins", "Zwei");

        foreach (var (token, state) in new[] { ("Read,Translate", "translated"), ("Read,Translate,Review", "approved") })
        {
            (await site.SendAsync($"POST {Shop}/import", file, token)).Expect(200);
            Assert.Equal(state, (await site.SendAsync($"GET {Shop}/keys/1/translations/de"))["state"]);
        }
    }

    [Fact]
    public async Task Inheriting_from_a_project_takes_the_right_to_read_it()
    {
        await using var site = await StartAsync();

        (await site.SendAsync("PUT /api/v1/projects/mine", """{"languages": ["en"], "inherits": "shop"}""", "Administer:mine")).Expect(403);
    }

    [Theory]
    [InlineData("Sec-Fetch-Site: cross-site", 403)]
    [InlineData("Origin: https://elsewhere.test", 403)]
    [InlineData("Sec-Fetch-Site: same-origin", 401)]
    public async Task A_form_on_another_site_is_refused_before_any_cookie_counts(string header, int status)
    {
        await using var site = await StartAsync();

        (await site.SendAsync($"POST {Shop}/import?language=en", """{"a": "x"}""", null, header)).Expect(status);
    }

    private static List<string> Requests(ApiSite site) =>
    [
        .. Operations(site).Where(operation => operation.Contains("/api/", StringComparison.Ordinal)).Select(operation =>
            Parameter().Replace(operation, name => name.Value switch { "{project}" => "shop", "{language}" => "de", _ => "1" })),
    ];

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Parameter();
}
