using System.Text.Json.Nodes;

namespace Koine.AspNetCore.Tests.Content;

public sealed class ContentApiTests : IAsyncDisposable
{
    private const string Chair = "/api/v1/content/product/1/translations";

    private readonly ShopSite _shop = new();

    public ValueTask DisposeAsync() => _shop.DisposeAsync();

    [Fact]
    public async Task A_patch_merges_and_null_removes()
    {
        await StartAsync();
        AssertTranslations("""{"en": {"name": "Chair", "price": 9.5}, "de": {"name": "Stuhl"}}""", await _shop.SendAsync("GET", Chair));

        var patched = await PatchAsync("""{"FR": {"Name": "<b>Chaise</b>", "price": 0}, "de": {"name": null, "price": "8.25"}}""");

        const string English = """ "en": {"name": "Chair", "price": 9.5} """;
        AssertTranslations($$"""{ {{English}}, "de": {"price": 8.25}, "fr": {"name": "<b>Chaise</b>", "price": 0} }""", patched);
        AssertTranslations($$"""{ {{English}}, "de": {"price": 8.25} }""", await PatchAsync("""{"fr": null}"""));
        AssertTranslations(
            """{"en": {"title": "Folder"}}""",
            await _shop.SendAsync("GET", "/api/v1/content/Folder/a%2Fb%20%C3%BC/translations"));
    }

    [Fact]
    public async Task A_full_disk_gives_a_507_and_saves_nothing()
    {
        const string Folder = "/api/v1/content/Folder/a%2Fb%20%C3%BC/translations";
        _shop.Builder.Services.ConfigureDbContext<ShopContext>(options => options.AddInterceptors(new SmallDisk()));
        await StartAsync();

        var refusal = await _shop.SendAsync("PATCH", Folder, $$"""{"translations": {"de": {"title": "{{new string('a', 999_999)}}"} } }""");

        Assert.Equal((507, "application/problem+json"), (refusal.Status, refusal.MediaType));
        AssertTranslations("""{"en": {"title": "Folder"}}""", await _shop.SendAsync("GET", Folder));
    }

    [Fact]
    public async Task Mistakes_are_problem_details_that_name_the_field_and_change_nothing()
    {
        await StartAsync();
        var before = await _shop.SendAsync("GET", Chair);
        (string Translations, string Places)[] mistakes =
        [
            ("""{"it": {}, "fr": {"nom": "x", "name": 1}, "de": []}""",
                "translations.it translations.fr.nom translations.fr.name translations.de"),
            ("""{"fr": {"name": "Chaise"}, "de": {"name": "Ein viel zu langer Name", "price": "1,5"}}""",
                "translations.de.name translations.de.price"),
            ("""{"en": {"name": null}}""", "translations.en.name"),
            ("""{"en": null}""", "translations.en"),
            ("""{"de": {"name": "a"}, "DE": {"name": "b"}}""", "translations.de.name"),
            ("""{"de": {"name": "a\u0000"}}""", "translations.de.name"),
            ("""{"de": {"name": "\ud83d"}}""", "translations"),
            ("null", "translations"),
        ];

        foreach (var (translations, places) in mistakes)
        {
            var reply = await PatchAsync(translations);
            Assert.Equal((400, "application/problem+json"), (reply.Status, reply.MediaType));
            Assert.Equal(places, string.Join(' ', reply.Body["errors"].AsObject().Select(error => error.Key)));
        }

        foreach (var body in (string[])["{", "[]", "{}", """{"de": {"name": "x"}}"""])
        {
            Assert.Equal(400, (await _shop.SendAsync("PATCH", Chair, body)).Status);
        }

        foreach (var path in (string[])["product/9", "product/one", "nothing/1", "InternalNote/1"])
        {
            var reply = await _shop.SendAsync("GET", $"/api/v1/content/{path}/translations");
            Assert.Equal((404, "application/problem+json"), (reply.Status, reply.MediaType));
        }

        Assert.Equal(before.ETag, (await _shop.SendAsync("GET", Chair)).ETag);
    }

    [Fact]
    public async Task A_stale_ETag_changes_nothing_and_gets_the_other_version()
    {
        await StartAsync();
        var seen = (await _shop.SendAsync("GET", Chair)).ETag;

        var first = await PatchAsync("""{"de": {"name": "Sessel"}}""", ifMatch: seen);
        var second = await PatchAsync("""{"de": {"name": "Hocker"}}""", ifMatch: seen);

        Assert.Equal((200, 412, first.ETag), (first.Status, second.Status, second.ETag));
        Assert.Equal("Sessel", (string)second.Body["current"]["translations"]["de"]["name"]);
    }

    [Fact]
    public async Task A_number_that_comes_back_in_another_spelling_needs_no_permission()
    {
        await StartAsync();

        Assert.Equal(200, (await PatchAsync("""{"en": {"price": 9.50}, "de": {"name": "Sessel"}}""", "german")).Status);
        Assert.Equal(403, (await PatchAsync("""{"en": {"price": 9.51}}""", "german")).Status);
    }

    [Fact]
    public async Task The_hosts_policies_and_filters_hold()
    {
        await StartAsync();
        const string Theirs = "/api/v1/content/products/2/translations";

        Assert.Equal(401, (await _shop.SendAsync("GET", Chair, user: "")).Status);
        Assert.Equal(401, (await _shop.SendAsync("GET", "/api/v1/content", user: "")).Status);
        Assert.Equal(403, (await _shop.SendAsync("GET", "/api/v1/content/folder", user: "german")).Status);
        Assert.Equal(403, (await PatchAsync("""{"de": {"name": "Sessel"}, "fr": {"name": "Chaise"}}""", "german")).Status);
        Assert.Equal(403, (await PatchAsync("""{"en": {"name": "Seat"}}""", "german")).Status);
        Assert.Equal(200, (await PatchAsync("""{"en": {"name": "Chair"}, "de": {"name": "Sessel"}}""", "german")).Status);
        Assert.Equal(404, (await _shop.SendAsync("PATCH", Theirs, """{"translations": {"de": {"name": "Meins"}}}""")).Status);
        Assert.Equal(200, (await _shop.SendAsync("GET", Theirs, user: "editor@theirs")).Status);

        var types = await _shop.SendAsync("GET", "/api/v1/content", user: "german");
        Assert.Equal("""[{"name":"Product","languages":["en","de","fr"],"fields":["name","price"]}]""", types.Body["items"].ToJsonString());
        var records = await _shop.SendAsync("GET", "/api/v1/content/product?search=sessel");
        Assert.Equal("""[{"id":"1","title":"Chair"}]""", records.Body["items"].ToJsonString());
        Assert.Equal(400, (await _shop.SendAsync("GET", "/api/v1/content/product?after=x")).Status);
    }

    [Fact]
    public async Task It_is_closed_until_a_policy_is_named_and_is_described_in_OpenAPI()
    {
        _shop.Builder.Services.AddKoineContent<ShopContext>().AddOpenApi();
        var app = _shop.Builder.Build();
        app.MapKoineContent();
        app.MapOpenApi();
        await _shop.StartAsync(app);

        Assert.Contains("AddKoineAuthorization", (string)(await _shop.SendAsync("GET", Chair)).Body["detail"]);
        var paths = (await _shop.SendAsync("GET", "/openapi/v1.json")).Body["paths"];
        Assert.Equal("patchContentTranslations", (string)paths["/api/v1/content/{type}/{id}/translations"]["patch"]["operationId"]);
    }

    [Fact]
    public async Task Mapping_without_a_context_names_the_missing_call()
    {
        await using var app = _shop.Builder.Build();

        Assert.Contains("AddKoineContent", Assert.Throws<InvalidOperationException>(app.MapKoineContent).Message);
    }

    private static void AssertTranslations(string expected, JsonReply reply) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), reply.Body["translations"]), reply.Body.ToJsonString());

    private Task StartAsync()
    {
        _shop.Builder.Services.AddKoineContent<ShopContext>(content => content.Exclude<InternalNote>());
        _shop.Builder.Services.AddKoineAuthorization(
            access => access.Allow("Editors").Allow("Germans", KoineAction.Read, KoineAction.Translate));
        var app = _shop.Builder.Build();
        app.MapKoineContent();
        return _shop.StartAsync(app);
    }

    private Task<JsonReply> PatchAsync(string translations, string user = "editor", string? ifMatch = null) =>
        _shop.SendAsync("PATCH", Chair, $$"""{"translations": {{translations}} }""", user, ifMatch);
}
