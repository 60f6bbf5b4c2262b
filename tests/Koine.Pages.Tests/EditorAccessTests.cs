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
