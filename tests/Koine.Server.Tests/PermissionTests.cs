using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;

namespace Koine.Server.Tests;

/// <summary>Every endpoint, called by every role and by nobody. An endpoint that is missing from the table fails the test.</summary>
public class PermissionTests
{
    private const string Project = "/api/v1/projects/{project}";
    private const string Text = Project + "/keys/{id}/translations/{language}";

    private const string Administrators = "admin";
    private const string Owners = Administrators + " owner";
    private const string Developers = Owners + " developer";
    private const string German = Developers + " reviewer translator";
    private const string Members = German + " french reader";
    private const string SignedIn = Members + " outsider";
    private const string Anyone = SignedIn + " nobody forger";

    private static readonly Dictionary<string, Grant> Roles = new()
    {
        ["admin"] = Grant.Administrator,
        ["owner"] = new(Role.Admin, "shop"),
        ["developer"] = new(Role.Developer, "shop"),
        ["reviewer"] = new(Role.Reviewer, "shop", "de"),
        ["translator"] = new(Role.Translator, "shop", "de"),
        ["french"] = new(Role.Reviewer, null, "fr"),
        ["reader"] = new(Role.Reader),
        ["outsider"] = new(Role.Admin, "blog"),
    };

    // Writes name things that do not exist, or versions that are not current, wherever success would spoil the next caller's turn.
    private static readonly Call[] Calls =
    [
        new("GET", "/healthz", Anyone),
        new("GET", "/healthz/database", Anyone),
        new("GET", "/openapi/{documentName}.json", Anyone),
        new("GET", "/account/style.css", Anyone),
        new("GET", "/account/icon.svg", Anyone),
        new("GET", "/account/sign-in", Anyone),
        new("GET", "/account/welcome", Anyone),
        new("POST", "/account/sign-in", Anyone),
        new("POST", "/account/welcome", Anyone),
        new("POST", "/account/sign-out", Anyone),
        new("GET", "/", SignedIn) { NeedsSession = true },
        new("GET", "/account/password", SignedIn) { NeedsSession = true },
        new("POST", "/account/password", SignedIn) { NeedsSession = true },
        new("GET", "/api/v1/me", SignedIn),
        new("GET", "/api/v1/users", Administrators),
        new("POST", "/api/v1/users", Administrators, """{"name": "guest", "grants": [{"role": "reader"}]}"""),
        new("GET", "/api/v1/users/{user}", Administrators),
        new("PATCH", "/api/v1/users/{user}", Administrators, """{"disabled": true}"""),
        new("POST", "/api/v1/users/{user}/link", Administrators),
        new("DELETE", "/api/v1/users/{user}", Administrators),
        new("GET", "/api/v1/tokens", Administrators),
        new("POST", "/api/v1/tokens", Administrators, """{"grants": [{"role": "reader", "project": "shop"}]}"""),
        new("GET", "/api/v1/tokens/{token}", Administrators),
        new("DELETE", "/api/v1/tokens/{token}", Administrators),
        new("GET", "/api/v1/projects", SignedIn),
        new("GET", Project, Members),
        new("PUT", Project, Owners, "{}"),
        new("DELETE", Project, Owners) { Header = "If-Match: \"999\"" },
        new("POST", Project + "/restore", Owners),
        new("GET", Project + "/progress", Members),
        new("GET", Project + "/namespaces", Members),
        new("GET", Project + "/keys", Members),
        new("POST", Project + "/keys", Developers, """{"name": "new"}"""),
        new("POST", Project + "/keys/batch", German, """{"edits": [{"id": "1", "translations": {"de": "Kasse"}}]}"""),
        new("POST", Project + "/keys/batch", Developers, """{"edits": [{"id": "1", "delete": true, "version": "999"}]}"""),
        new("GET", Project + "/keys/{id}", Members),
        new("PATCH", Project + "/keys/{id}", German, """{"translations": {"de": "Markt"}}"""),
        new("PATCH", Project + "/keys/{id}", Developers, """{"translations": {"en": "Market"}}"""),
        new("PATCH", Project + "/keys/{id}", Developers, """{"description": "The heading"}"""),
        new("DELETE", Project + "/keys/{id}", Developers) { Header = "If-Match: \"999\"" },
        new("GET", Text, Members),
        new("PUT", Text, German, """{"text": "Laden"}"""),
        new("PUT", Text, Owners + " reviewer", """{"text": "Laden", "state": "approved"}"""),
        new("DELETE", Text, German),
        new("POST", Project + "/missing-keys", Developers, """{"lost": "Lost"}"""),
        new("POST", Project + "/missing-keys/batch", Developers, """[{"namespace": "", "key": "lost", "text": "Lost"}]"""),
        new("OPTIONS", Project + "/missing-keys", Anyone),
        new("POST", Project + "/import", German, """{"title": "Laden"}""") { Query = "?format=json&language=de" },
        new("POST", Project + "/import", Developers, """{"title": "Shop"}""") { Query = "?format=json&language=en" },
        new("GET", Project + "/export", Members),
        new("GET", Project + "/history", Members),
        new("POST", Project + "/history/{id}/revert", Owners),
        new("GET", Project + "/releases", Members),
        new("POST", Project + "/releases", Developers),
        new("PUT", Project + "/releases/current", Developers, """{"number": 1}"""),
        .. from release in new[] { "", "/releases/{release}" }
           from bundle in new[] { "{language}.json", "{language}/{namespace}.json", "snapshot" }
           from method in new[] { "GET", "HEAD", "OPTIONS" }
           select new Call(method, $"/bundles/{{project}}{release}/{bundle}", method == "OPTIONS" ? Anyone : Members),
    ];

    private static readonly Dictionary<string, string> Values = new()
    {
        ["documentName"] = "v1",
        ["project"] = "shop",
        ["language"] = "de",
        ["namespace"] = "other",
        ["user"] = "guest",
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Each_endpoint_admits_exactly_the_roles_that_it_should(bool bySession)
    {
        // Each call claims an address of its own, so that the limit on sign-ins stays out of the way.
        await using var server = await TestServer.StartAsync(change: settings => settings with { TrustedProxies = ["127.0.0.1"] });
        await server.Admin.CreateProjectAsync("shop");
        await server.Admin.ImportAsync("shop", "en", new { title = "Shop" });
        var callers = new Dictionary<string, Caller> { ["nobody"] = server.Stranger() };
        callers["forger"] = new Caller(server.Url, server.Admin.Token + "x");
        foreach (var (name, grant) in Roles)
        {
            callers[name] = bySession ? await server.WithSessionAsync(name, grant) : await server.WithTokenAsync(grant);
        }

        Assert.Equal(MappedEndpoints(server), Calls.Select(call => $"{call.Method} {call.Route}").Distinct().Order());

        var faults = new List<string>();
        foreach (var call in Calls)
        {
            var url = Regex.Replace(call.Route, @"\{(\w+)\}", name => Values.GetValueOrDefault(name.Groups[1].Value, "1")) + call.Query;
            foreach (var (index, (name, caller)) in callers.Index())
            {
                var answer = await caller.SendAsync(call.Method, url, call.Body, call.Header, $"X-Forwarded-For: 192.0.2.{index}");
                var outcome = answer.Status switch
                {
                    401 => "unknown",
                    302 when answer.Location.StartsWith("/account/sign-in", StringComparison.Ordinal) => "unknown",
                    403 => "refused",
                    429 or >= 500 => "failed",
                    _ => "admitted",
                };
                var expected = call.Admits.Split(' ').Contains(name) && (bySession || !call.NeedsSession) ? "admitted"
                    : Roles.ContainsKey(name) ? "refused"
                    : "unknown";
                if (outcome != expected)
                {
                    faults.Add($"{call.Method} {url} {call.Body}: {name} should be {expected}, but got {answer.Status}.");
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task Lists_show_only_the_callers_projects_and_only_public_bundles_are_open()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.CreateProjectAsync("shop", isPublic: true);
        await server.Admin.CreateProjectAsync("secret");
        var reader = await server.WithSessionAsync("ann", new Grant(Role.Reader, "shop"));

        foreach (var url in new[] { "/", "/api/v1/projects" })
        {
            Assert.Equal(["shop"], Regex.Matches((await reader.GetAsync(url)).Body, "shop|secret").Select(match => match.Value).Distinct());
        }

        Assert.Equal(200, await server.Stranger().StatusAsync("/bundles/shop/de.json"));
        Assert.Equal(401, await server.Stranger().StatusAsync("/api/v1/projects/shop/export"));
    }

    [Fact]
    public async Task The_OpenAPI_description_has_users_and_tokens_with_their_roles()
    {
        await using var server = await TestServer.StartAsync();

        var description = (await server.Stranger().GetAsync("/openapi/v1.json")).Succeeded().Json;

        var scheme = description["paths"]["/api/v1/tokens"]["post"]["security"][0].AsObject().Single().Key;
        Assert.Equal("bearer", (string)description["components"]["securitySchemes"][scheme]["scheme"]);
        Assert.Contains("\"enum\":[\"reader\",\"translator\",\"reviewer\",\"developer\",\"admin\"]", description.ToJsonString());
    }

    // The editor's endpoints have tests of their own.
    private static IEnumerable<string> MappedEndpoints(TestServer server) =>
        server.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>()
            .Where(endpoint => !endpoint.RoutePattern.RawText.StartsWith("/koine/", StringComparison.Ordinal))
            .SelectMany(
                endpoint => endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"],
                (endpoint, method) => $"{method} /{endpoint.RoutePattern.RawText.Trim('/')}")
            .Order();

    private sealed record Call(string Method, string Route, string Admits, string? Body = null)
    {
        public string Query { get; init; } = "";

        public string Header { get; init; } = "Accept: */*";

        public bool NeedsSession { get; init; }
    }
}
