using System.Security.Claims;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Koine.Strings;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Koine.AspNetCore.Tests.Api;

public sealed record ApiReply(int Status, byte[] Content, IReadOnlyDictionary<string, string> Headers)
{
    public string Body => Encoding.UTF8.GetString(Content);

    public JsonNode Json => JsonNode.Parse(Content);

    public string? ETag => Headers.GetValueOrDefault("ETag");

    /// <summary>A value by its dotted path, such as <c>items.0.name</c>.</summary>
    public string? this[string path] =>
        path.Split('.').Aggregate(Json, (node, step) => node is JsonArray items ? items[int.Parse(step, null)] : node?[step])?.ToString();

    public ApiReply Expect(int status)
    {
        Assert.True(Status == status, $"Expected {status}, but got {Status}: {Body}");
        Assert.True(status < 400 || Headers["Content-Type"] == "application/problem+json", "An error must be problem details.");
        return this;
    }
}

/// <summary>
/// The API and bundles on loopback over a SQLite file, with the project "shop". A token lists what it allows: <c>Read,Translate:de</c>.
/// </summary>
public sealed class ApiSite : IAsyncDisposable
{
    public const string Shop = "/api/v1/projects/shop";
    public const string Everything = "Read,ReportMissing,Translate,Review,Develop,Administer";

    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private WebApplication _app;

    public string Origin => _app.Urls.Single();

    public IEnumerable<RouteEndpoint> Endpoints => _app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    public string ConnectionString => _database.ConnectionString;

    public static async Task<ApiSite> StartAsync(bool namesPolicies = true, Action<BundleOptions>? bundles = null, SmallDisk? disk = null)
    {
        var site = new ApiSite();
        var builder = TestSite.CreateBuilder();
        builder.Services.AddRouting().AddOpenApi();
        builder.Services.AddKoineStrings(
            database => database.UseSqlite(site.ConnectionString).AddInterceptors(disk is null ? [] : [disk]),
            options => options.Limits = new Limits { MaxFileSize = 100_000 });

        // The host's own taste in JSON must not show in the API.
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseUpper);
        if (namesPolicies)
        {
            AddPolicies(builder.Services);
        }

        site._app = builder.Build();
        site._app.MapKoineApi();
        site._app.MapKoineBundles(bundles);
        site._app.MapOpenApi();
        await site._app.StartAsync();
        var settings = new ProjectSettings { Languages = ["en", "de", "ru", "pt-BR"], IsPublic = true };
        await site._app.Services.GetRequiredService<IStringStore>().SaveProjectAsync("shop", settings, "admin");
        return site;
    }

    /// <param name="request">A method and a URL.</param>
    /// <param name="body">Sent under curl's default content type, which is not JSON.</param>
    /// <param name="token">Null for none.</param>
    /// <param name="headers">Each written like <c>If-Match: "3"</c>.</param>
    public async Task<ApiReply> SendAsync(string request, string? body = null, string? token = Everything, params string[] headers)
    {
        var parts = request.Split(' ', 2);
        using var message = new HttpRequestMessage(new HttpMethod(parts[0]), Origin + parts[1]);
        message.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/x-www-form-urlencoded");
        foreach (var header in headers.Append(token is null ? null : $"Authorization: Bearer {token}").OfType<string>())
        {
            message.Headers.TryAddWithoutValidation(header.Split(": ")[0], header.Split(": ")[1]);
        }

        using var response = await _client.SendAsync(message);
        var received = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new ApiReply((int)response.StatusCode, await response.Content.ReadAsByteArrayAsync(), received);
    }

    public Task<ApiReply> GetAsync(string url, params string[] headers) => SendAsync($"GET {url}", null, null, headers);

    public async Task<ApiReply> ImportAsync(string query, string file) =>
        (await SendAsync($"POST {Shop}/import?{query}", file)).Expect(200);

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _app.StopAsync();
        await _app.DisposeAsync();
        _database.Dispose();
    }

    // The scheme is not the default, as when tokens stand beside a site's own cookie.
    private static void AddPolicies(IServiceCollection services)
    {
        services.AddAuthentication("site").AddCookie("site").AddScheme<AuthenticationSchemeOptions, ListedRights>("token", null);
        foreach (var action in Enum.GetValues<KoineAction>())
        {
            bool Allows(AuthorizationHandlerContext context) =>
                context.Resource is KoineResource resource
                && new[] { $"{action}", $"{action}:{resource.Language}", $"{action}:{resource.Source}" }.Any(context.User.IsInRole);

            services.AddAuthorizationBuilder()
                .AddPolicy($"{action}", policy => policy.AddAuthenticationSchemes("token").RequireAssertion(Allows));
            services.AddKoineAuthorization(access => access.Allow($"{action}", action));
        }
    }

    private sealed class ListedRights(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
    {
        protected override Task<AuthenticateResult> HandleAuthenticateAsync()
        {
            if (Request.Headers.Authorization.ToString().Split(' ') is not ["Bearer", var rights])
            {
                return Task.FromResult(AuthenticateResult.NoResult());
            }

            var claims = rights.Split(',').Select(right => new Claim(ClaimTypes.Role, right)).Append(new(ClaimTypes.Name, "tester"));
            return Task.FromResult(AuthenticateResult.Success(new(new ClaimsPrincipal(new ClaimsIdentity(claims, "token")), "token")));
        }
    }
}
