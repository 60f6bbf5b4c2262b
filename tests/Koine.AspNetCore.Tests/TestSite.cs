using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Tests;

/// <summary>What came back from a <see cref="TestSite"/>, with headers as they were sent.</summary>
public sealed record Reply(int Status, string Body, IReadOnlyDictionary<string, string> Headers)
{
    public string? Location => Headers.GetValueOrDefault("Location");

    public string? ContentLanguage => Headers.GetValueOrDefault("Content-Language");

    public string? Vary => Headers.GetValueOrDefault("Vary");

    public string? SetCookie => Headers.GetValueOrDefault("Set-Cookie");
}

/// <summary>An application on a real server on loopback, and a client that follows no redirect and keeps no cookie.</summary>
public sealed class TestSite : IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly HttpClient _client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });

    private TestSite(WebApplication app) => _app = app;

    public string Origin => _app.Urls.Single();

    public static WebApplicationBuilder CreateBuilder(string? webRoot = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(TestSite).Assembly.GetName().Name,
            WebRootPath = webRoot,
        });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();

        // Leaves no keys in the developer's home folder.
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider().DisableAutomaticKeyGeneration();
        return builder;
    }

    public static async Task<TestSite> StartAsync(WebApplication app)
    {
        await app.StartAsync();
        return new TestSite(app);
    }

    /// <param name="url">Sent exactly as written.</param>
    /// <param name="headers">Each written like <c>Accept-Language: de</c>.</param>
    public Task<Reply> GetAsync(string url, params string[] headers) => SendAsync(HttpMethod.Get, url, headers);

    public async Task<Reply> SendAsync(HttpMethod method, string url, params string[] headers)
    {
        var uri = new Uri(Origin + url, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        using var request = new HttpRequestMessage(method, uri);
        foreach (var header in headers.Where(header => header.Length > 0).Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using var response = await _client.SendAsync(request);
        var received = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new Reply((int)response.StatusCode, await response.Content.ReadAsStringAsync(), received);
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _app.DisposeAsync();
    }
}
