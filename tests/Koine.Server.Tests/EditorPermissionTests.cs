using Koine.Strings;
using Microsoft.AspNetCore.Routing;

namespace Koine.Server.Tests;

public class EditorPermissionTests
{
    private const string Query = "?source=shop&target=de&unit=1&in=de&change=1&format=po&name=nobody&id=none&number=1";

    private static readonly string[] Public = ["GET assets/{koineVersion}/{koineAsset}", "GET in-context.js"];

    private static readonly Dictionary<string, Grant> Users = new()
    {
        ["reader"] = new(Role.Reader),
        ["french"] = new(Role.Reviewer, Language: "fr"),
        ["translator"] = new(Role.Translator, Language: "de"),
        ["reviewer"] = new(Role.Reviewer, Language: "de"),
        ["developer"] = new(Role.Developer),
        ["owner"] = new(Role.Admin, "shop"),
        ["admin"] = Grant.Administrator,
    };

    // Who may use each endpoint for the German of "shop". Removing the language comes last, since the others need it.
    private static readonly (string Users, string Endpoints)[] Rights =
    [
        ("reader french translator reviewer developer owner admin", """
            GET , GET session, GET failing, GET texts, GET texts/row, POST texts/check, GET details, GET details/memory, GET history,
            GET glossary, GET glossary/edit, GET files, GET files/export, GET releases, GET machine/fill,
            GET records, GET record, GET record/choices
            """),

        // A project has no records. Each input of a record is checked by itself, which the editor's own tests cover.
        ("reader french translator reviewer developer owner admin", "POST record"),
        ("french translator reviewer developer owner admin", "POST comments/add, POST comments/delete"),
        ("translator reviewer developer owner admin", """
            POST texts/save, POST history/revert, POST glossary/save, POST glossary/delete, POST files/import,
            POST machine/suggest, POST machine/fill
            """),

        // The server has no pages of its own to edit in context.
        ("", "GET in-context"),
        ("", "GET in-context/ready"),
        ("reviewer owner admin", "POST texts/review"),
        ("developer owner admin", """
            GET keys/edit, POST keys/add, POST keys/change, POST keys/delete, POST history/undo, POST releases/new, POST releases/current
            """),
        ("admin", """
            GET projects/new, POST projects/new, POST projects/restore, POST projects/editor, GET users, GET users/edit,
            POST users/invite, POST users/change, POST users/link, POST users/delete, GET tokens, GET tokens/new, POST tokens/new,
            POST tokens/revoke
            """),
        ("owner admin", "GET settings, POST settings, POST settings/add-languages, POST settings/delete, POST settings/remove-language"),
    ];

    [Fact]
    public async Task Every_endpoint_of_the_editor_is_closed_to_strangers_and_open_to_exactly_those_with_the_right()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.CreateProjectAsync("shop");
        await server.Admin.ImportAsync("shop", "en", new { title = "Shop" });
        await server.Admin.ImportAsync("shop", "de", new { title = "Laden" });
        var rights = (
            from right in Rights
            from endpoint in right.Endpoints.Split(',')
            select (Endpoint: endpoint.TrimStart(), Users: right.Users.Split(' '))).ToList();
        Assert.Equal(EndpointsOf(server).Order(), rights.Select(right => right.Endpoint).Concat(Public).Order());

        var sessions = new Dictionary<string, Session>();
        foreach (var (name, grant) in Users)
        {
            sessions[name] = await Session.OfAsync(await server.WithSessionAsync(name, grant));
        }

        var before = await StoredAsync(server);
        foreach (var (endpoint, allowed) in rights)
        {
            Assert.Equal((endpoint, 401), (endpoint, await new Session(server.Stranger(), "X-None: none").SendAsync(endpoint)));
            foreach (var name in Users.Keys.Except(allowed))
            {
                Assert.Equal((endpoint, name, 403), (endpoint, name, await sessions[name].SendAsync(endpoint)));
            }
        }

        Assert.Equal(before, await StoredAsync(server));

        // The same requests get past the guard for the others, so it was the right that was lacking.
        foreach (var (endpoint, allowed) in rights)
        {
            foreach (var name in Users.Keys.Intersect(allowed))
            {
                var status = await sessions[name].SendAsync(endpoint);
                Assert.True(status is 200 or 400 or 404 or 409, $"{endpoint} answers {name} with {status}.");
            }
        }
    }

    private static IEnumerable<string> EndpointsOf(TestServer server) =>
        from endpoint in server.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        where endpoint.RoutePattern.RawText.StartsWith("/koine/", StringComparison.Ordinal)
        from method in endpoint.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods
        select $"{method} {endpoint.RoutePattern.RawText["/koine/".Length..]}";

    private static async Task<string> StoredAsync(TestServer server)
    {
        using var backup = new MemoryStream();
        await server.Server.Services.GetRequiredService<IStringStore>().BackUpAsync(backup);
        return System.Text.Encoding.UTF8.GetString(backup.ToArray()) + (await server.Admin.GetAsync("/api/v1/users")).Succeeded().Body;
    }

    /// <summary>A browser with the antiforgery token that the editor's scripts would send.</summary>
    private sealed record Session(Caller Browser, string TokenHeader)
    {
        public static async Task<Session> OfAsync(Caller browser)
        {
            var token = (await browser.GetAsync("/koine/session")).Succeeded().Json["data"];
            return new Session(browser, $"{token["header"]}: {token["value"]}");
        }

        public async Task<int> SendAsync(string endpoint)
        {
            var (method, screen) = (endpoint.Split(' ')[0], endpoint.Split(' ')[1]);
            var body = method == "GET" ? null : BodyFor(screen);
            var query = screen.StartsWith("glossary", StringComparison.Ordinal) ? "?source=shop&target=de" : Query;
            var answer = await Browser.SendAsync(method, $"/koine/{screen}{query}", body, "Accept: application/json", TokenHeader);
            Assert.DoesNotContain("\"expired\"", answer.Body);
            return answer.Status;
        }

        private static object BodyFor(string screen) => screen switch
        {
            "texts/save" or "texts/check" => new { unit = "1", language = "de", version = "0", forms = new { text = "Geschäft" } },
            "texts/review" => new { approve = true, cells = new[] { new { unit = "1", language = "de", version = "0" } } },
            "record" or "keys/delete" => Array.Empty<object>(),
            "files/import" => new MultipartFormDataContent { { new StringContent("""{"title": "Markt"}"""), "file", "de.json" } },
            _ => new FormUrlEncodedContent([new("text", "Text"), new("term", "shop"), new("language", "de"), new("languages", "it")]),
        };
    }
}
