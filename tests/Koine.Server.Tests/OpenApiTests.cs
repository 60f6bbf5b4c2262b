namespace Koine.Server.Tests;

public class OpenApiTests
{
    [Fact]
    public async Task The_description_is_the_recorded_one()
    {
        var path = Repository.PathOf("docs/openapi.json");
        await using var server = await TestServer.StartAsync();
        var document = (await server.Stranger().GetAsync("/openapi/v1.json")).Succeeded().Json.AsObject();

        // It names the port of this run.
        document.Remove("servers");
        var served = document.ToJsonString(Recording.Json) + "\n";
        if (Recording.IsAskedFor)
        {
            File.WriteAllText(path, served);
        }

        var recorded = File.ReadAllText(path);
        var line = recorded.AsSpan(0, recorded.AsSpan().CommonPrefixLength(served)).Count('\n');
        Assert.True(recorded == served, $"""
            The HTTP API differs from docs/openapi.json from line {line + 1} on, where it now has:
            {string.Join('\n', served.Split('\n').Skip(line).Take(5))}
            If that is meant and breaks no client, record it, and commit the difference:
            {Recording.CommandFor(GetType())}
            """);
    }
}
