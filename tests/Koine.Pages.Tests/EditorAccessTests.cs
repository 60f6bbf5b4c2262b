using Microsoft.AspNetCore.Routing;

namespace Koine.Pages.Tests;

public class EditorAccessTests
{
    [Fact]
    public async Task Strangers_see_no_screen_and_translators_change_nothing_but_texts()
    {
        await using var web = await Web.StartAsync();
        var page = await web.AddAsync(null, "en:A");
        var routes = web.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.RoutePattern.RawText.StartsWith("/koine/pages", StringComparison.Ordinal))
            .Select(
                endpoint => (
                    Url: $"{endpoint.RoutePattern.RawText}?id={page}",
                    endpoint.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods))
            .ToList();

        Assert.True(routes.Count > 25);
        foreach (var (url, methods) in routes)
        {
            var isPost = methods.Contains("POST");
            Assert.Equal((url, 403), (url, (isPost ? await web.PostAsync(url, "member") : await web.GetAsync(url, "member")).Status));
            if (isPost)
            {
                Assert.Equal((url, 403), (url, (await web.PostAsync(url, "translator", ("online", "de"))).Status));
            }
        }

        Assert.Equal(("A", "en Published /a"), (await web.OutlineAsync(), await web.StatusAsync(page)));
    }

    [Fact]
    public async Task A_reviewer_publishes_their_own_language_alone()
    {
        await using var web = await Web.StartAsync();
        var page = await web.DraftAsync(null, "en:A", "de:B");

        Assert.Equal(["de"], (await web.GetAsync($"/koine/pages/page?id={page}", "reviewer")).Attributes("[name=online]", "value"));
        Assert.Equal(403, (await web.PostAsync($"/koine/pages/publish?id={page}", "reviewer", ("online", "de en"))).Status);
        Assert.Equal(200, (await web.PostAsync($"/koine/pages/publish?id={page}", "reviewer", ("online", "de"))).Status);
        Assert.Equal("de Published /b", await web.StatusAsync(page));
    }

    [Fact]
    public async Task Someone_with_rights_on_pages_alone_is_offered_only_links_that_they_can_follow()
    {
        await using var web = await Web.StartAsync();
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var page = await web.DraftAsync(null, "en:A");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        Assert.Equal(200, (await web.PostAsync($"/koine/pages/publish?id={page}", "gardener", ("online", "en"))).Status);

        foreach (var screen in new[] { "/en/a", "/koine/", "/koine/pages", $"/koine/pages/page?id={page}" })
        {
            var links = (await web.GetAsync(screen, "gardener")).Attributes("a[href*='/koine/pages']", "href");
            Assert.NotEmpty(links);
            foreach (var link in links)
            {
                Assert.Equal((link, 200), (link, (await web.GetAsync(link, "gardener")).Status));
            }
        }
    }

    [Theory, BothDatabases]
    public async Task No_screen_fails_on_an_odd_address(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        await web.AddAsync(await web.AddAsync(null, "en:A"), "en:B");
        await web.SaveAsync(new Banner { Title = "Sale" });
        string[] names = ["at", "open", "below", "skip", "after", "search", "target"];
        string[] values = ["-1", "2147483647", "%00%ED%A0%80,x"];
        var queries = values.Select(value => string.Join('&', names.Select(name => $"{name}={value}").Prepend("id=1")))
            .Concat(["", "id=x", "id=99", "id=1&skip=2147483647&after=2147483647&at=2&open=1,1,99"]);
        var screens = web.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods is ["GET"])
            .Select(endpoint => endpoint.RoutePattern.RawText)
            .Where(path => path.StartsWith("/koine/pages", StringComparison.Ordinal) && !Path.HasExtension(path))
            .ToList();

        Assert.True(screens.Count > 10);
        foreach (var url in screens.SelectMany(screen => queries.Select(query => $"{screen}?{query}")))
        {
            var status = (await web.GetAsync(url, "admin")).Status;
            Assert.True(status is 200 or 400 or 404, $"{url} answered {status}.");
        }
    }

    [Theory, BothDatabases]
    public async Task A_stale_or_faulty_form_overwrites_nothing(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var page = await web.AddAsync(new Story { Topic = "theirs", Body = "Body" }, null, "en:A", "de:B");
        var was = (await web.GetAsync($"/koine/pages/page?id={page}", "admin")).Attributes(".settings [name=was]", "value").Single();
        await web.SetAsync(page, new PageSettings { Policy = "Staff" });
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));

        async Task<string> PostAsync(string screen, params (string, string)[] fields)
        {
            var answer = await web.PostAsync($"/koine/pages/{screen}?id={page}", "admin", fields);
            return $"{answer.Status} {answer.Json["message"]}";
        }

        Assert.StartsWith("409 Someone has changed this", await PostAsync("settings", ("was", was), ("menu", "on")));
        Assert.StartsWith("409 Someone has changed this", await PostAsync("placements", ("was", ""), ("order", "")));
        Assert.StartsWith(
            "409 Someone has changed “Topic” to “theirs”",
            await PostAsync("fields", ("was.field.Topic", "old"), ("field.Topic", "mine")));
        Assert.StartsWith(
            "400 “Topic” may have 10",
            await PostAsync("fields", ("was.field.Topic", "theirs"), ("field.Topic", "far too long")));
        Assert.StartsWith("400 “Mood” cannot be read", await PostAsync("fields", ("was.field.Mood", "Calm"), ("field.Mood", "Sad")));
        Assert.StartsWith("400 Give it a title", await PostAsync("new", ("type", "Story"), ("title", ""), ("language", "en")));
        Assert.StartsWith("409 “A” cannot be moved under itself", await PostAsync("move", ("parent", $"{page}")));
        Assert.Equal(
            "200 Saved.",
            await PostAsync(
                "fields",
                ("was.field.Topic", "old"),
                ("field.Topic", "old"),
                ("was.field.Mood", "Calm"),
                ("field.Mood", "Wild")));

        var story = await web.ActAsync((db, _) => db.Set<Story>().SingleAsync());
        Assert.Equal(("theirs", Mood.Wild, "Body", "Staff"), (story.Topic, story.Mood, story.Body, story.Policy));
    }
}
