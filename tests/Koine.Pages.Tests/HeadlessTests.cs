using System.Text.Json.Nodes;

namespace Koine.Pages.Tests;

public class HeadlessTests
{
    [Theory, BothDatabases]
    public async Task A_page_comes_with_its_type_fields_components_and_context_in_the_language_of_the_request(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var banner = await web.SaveAsync(new Banner { Title = "Sale", Colour = "red" });
        var list = await web.AddAsync(new ListPage(), null, "en:List", "de:Liste");
        var page = await web.DraftAsync(
            new Story { Body = "*Hi*", Mood = Mood.Wild, Note = "secret", Box = { Width = 3 } },
            list,
            "en:Vienna",
            "de:Wien");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        await web.PublishAsync(page, "en", "de");

        var answer = await web.GetAsync("/api/v1/pages/liste/wien/update/7", accept: "de-AT");

        Assert.Equal(200, answer.Status);
        AssertHas(
            $$"""
            {
              "type": "Story", "id": {{page}}, "status": 200, "site": "main", "language": "de", "url": "/de/liste/wien",
              "fields": {"title": "Wien", "slug": "wien", "body": "<p><em>Hi</em></p>\n", "mood": "wild", "box": {"width": 3} },
              "components": [{"type": "Banner", "id": {{banner}}, "fields": {"colour": "red"}, "context": {"on": "on Wien"} }],
              "context": {"greeting": "Hello de"},
              "subRoute": {"key": "update", "values": {"id": "7"} },
              "seo": {"title": "Wien", "alternates": {"en": "http://site.test/en/list/vienna/update/7"} },
              "breadcrumbs": [{"title": "Liste", "url": "/de/liste"}, {"title": "Wien", "isCurrent": true}]
            }
            """,
            answer.Json);
        Assert.DoesNotContain("secret", answer.Body);
        foreach (var path in new[] { "/api/v1/pages/de/liste", "/de/api/v1/pages/liste", "/api/v1/pages/liste?language=de" })
        {
            var children = await web.GetAsync(path, accept: "fr");
            AssertHas(
                """{"total": 1, "items": [{"url": "/de/liste/wien", "page": {"fields": {"body": "<p><em>Hi</em></p>\n"}}}]}""",
                children.Json["context"]["list"]);
            Assert.DoesNotContain("secret", children.Body);
        }
    }

    [Theory, BothDatabases]
    public async Task Every_part_of_a_list_has_the_whole_total(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var list = await web.AddAsync(new ListPage { PageSize = 2 }, null, "en:List");
        for (var total = 0; total <= 5; total++)
        {
            for (var part = 1; part == 1 || (part - 1) * 2 < total; part++)
            {
                var answer = await web.GetAsync($"/api/v1/pages/en/list?page={part}");
                Assert.Equal(total, (int)answer.Json["context"]["list"]["total"]);
            }

            await web.AddAsync(list, $"en:Item {total}");
        }
    }

    [Theory, BothDatabases]
    public async Task Errors_and_redirects_have_their_status(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        await web.AddAsync(new PageSettings { Policy = "Staff" }, null, "de:Intern");
        var (page, parent) = (await web.AddAsync(null, "de:Ä"), await web.AddAsync(null, "de:B"));
        await web.TreeAsync(tree => tree.MoveAsync(page, parent));

        foreach (var (path, user, status, title) in new[]
        {
            ("intern", null, 401, "Anmeldung erforderlich"),
            ("intern", "member", 403, "Kein Zugriff"),
            ("nichts.html", null, 404, "Seite nicht gefunden"),
            ($"_preview/{page}", null, 401, "Anmeldung erforderlich"),
        })
        {
            var answer = await web.GetAsync($"/api/v1/pages/de/{path}", user);
            Assert.Equal(status, answer.Status);
            AssertHas(
                $$"""{"type": "ErrorPage", "status": {{status}}, "fields": {"status": {{status}}, "title": "{{title}}"} }""",
                answer.Json);
        }

        var moved = await web.GetAsync("/api/v1/pages/de/ae?x=1");
        Assert.Equal(("301 /api/v1/pages/de/b/ae?x=1", "/de/b/ae"), (moved.Summary, (string)moved.Json["url"]));
        Assert.Equal(200, (await web.GetAsync($"/api/v1/pages/de/_preview/{page}", "admin")).Status);
        Assert.Equal(400, (await web.GetAsync("/api/v1/pages/b?language=tlh")).Status);
    }

    [Fact]
    public async Task The_types_are_listed_with_their_fields_and_sub_routes()
    {
        await using var web = await Web.StartAsync();

        var types = (await web.GetAsync("/api/v1/page-types")).Json;

        var pages = types["pages"].AsArray().ToDictionary(type => (string)type["type"]);
        Assert.Equal(["Bare", "ListPage", "SearchPage", "Story", "TextPage", "ErrorPage"], pages.Keys);
        Assert.Equal(
            ["body html true", "teaser text true", "topic text false", "mood text false", "price number true", "box json false"],
            pages["Story"]["fields"].AsArray().Skip(8).Select(field => $"{field["name"]} {field["kind"]} {field["isTranslated"]}"));
        Assert.Contains(
            """{"key":"update","template":"/update/{id:int}","isProtected":false}""",
            pages["Story"]["subRoutes"].ToJsonString());
        Assert.Equal(["Banner", "TextComponent"], types["components"].AsArray().Select(type => (string)type["type"]));
    }

    private static void AssertHas(string expected, JsonNode actual) => AssertHas(JsonNode.Parse(expected), actual);

    // Objects may have further members; arrays and values must be equal.
    private static void AssertHas(JsonNode expected, JsonNode actual)
    {
        Assert.True(actual is not null, $"{expected.GetPath()} is missing.");
        switch (expected)
        {
            case JsonObject members:
                members.ToList().ForEach(member => AssertHas(member.Value, actual[member.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, actual.AsArray().Count);
                items.Zip(actual.AsArray()).ToList().ForEach(pair => AssertHas(pair.First, pair.Second));
                break;
            default:
                Assert.Equal(expected.ToJsonString(), actual.ToJsonString());
                break;
        }
    }
}
