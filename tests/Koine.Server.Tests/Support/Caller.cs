using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Koine.Server.Tests;

internal sealed record Answer(int Status, string Body, IReadOnlyDictionary<string, string> Headers)
{
    public JsonNode Json => JsonNode.Parse(Body);

    public string Detail => (string)Json["detail"];

    public string Location => Headers.GetValueOrDefault("Location");

    public Answer Succeeded()
    {
        Assert.True(Status is >= 200 and < 300, $"The status is {Status}: {Body}");
        return this;
    }
}

/// <summary>A program with a token, or a browser with cookies. It follows no redirect.</summary>
internal sealed partial class Caller(string root, string? token = null, CookieContainer? cookies = null)
{
    public const string Password = "correct horse battery";

    private static readonly HttpClient Client =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });

    private readonly CookieContainer _cookies = cookies ?? new CookieContainer();

    public string Token => token;

    /// <summary>The same caller at another node.</summary>
    public Caller At(string otherRoot) => new(otherRoot, token, _cookies);

    public Task<Answer> GetAsync(string url, params string[] headers) => SendAsync("GET", url, body: null, headers);

    public async Task<int> StatusAsync(string url) => (await GetAsync(url)).Status;

    /// <summary>The text of a key in a bundle, or else the status.</summary>
    public async Task<string> ReadAsync(string project, string language, string key) =>
        await GetAsync($"/bundles/{project}/{language}.json") is var answer && answer.Status == 200
            ? (string)answer.Json[key]
            : $"{answer.Status}";

    public async Task CreateProjectAsync(string name, bool isPublic = false) =>
        (await SendAsync("PUT", $"/api/v1/projects/{name}", new { languages = new[] { "en", "de", "fr" }, @public = isPublic }))
        .Succeeded();

    public async Task ImportAsync(string project, string language, object texts) =>
        (await SendAsync("POST", $"/api/v1/projects/{project}/import?language={language}&format=json", texts)).Succeeded();

    /// <summary>Loads a page and sends its form, as a browser does.</summary>
    public async Task<Answer> SubmitAsync(string url, object fields, string? page = null, params string[] headers)
    {
        var form = JsonSerializer.SerializeToNode(fields).AsObject().ToDictionary(field => field.Key, field => (string)field.Value);
        form["__RequestVerificationToken"] = AntiforgeryField().Match((await GetAsync(page ?? url, headers)).Body).Groups[1].Value;
        return await SendAsync("POST", url, new FormUrlEncodedContent(form), headers);
    }

    public Task<Answer> SignInAsync(string name, string password = Password) => SubmitAsync("/account/sign-in", new { name, password });

    public Task<Answer> RedeemAsync(string link, string name = "", string password = Password) =>
        SubmitAsync(link, new { name, password, repeated = password });

    /// <param name="method">The method.</param>
    /// <param name="url">A path below the server's root, or a whole address.</param>
    /// <param name="body">Content, JSON as text, or an object to send as JSON.</param>
    /// <param name="headers">Each written like <c>If-Match: "1"</c>.</param>
    public async Task<Answer> SendAsync(string method, string url, object? body = null, params string[] headers)
    {
        var uri = new Uri(url.StartsWith('/') ? root + url : url);
        using var request = new HttpRequestMessage(new HttpMethod(method), uri);
        request.Content = body is null or HttpContent
            ? (HttpContent)body
            : new StringContent(body as string ?? JsonSerializer.Serialize(body, JsonSerializerOptions.Web), null, "application/json");
        string[] all = [.. headers, token is null ? $"Cookie: {_cookies.GetCookieHeader(uri)}" : $"Authorization: Bearer {token}"];
        foreach (var header in all.Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using var response = await Client.SendAsync(request);
        foreach (var cookie in response.Headers.TryGetValues("Set-Cookie", out var values) ? values : [])
        {
            // The test's own connection is never encrypted, though a proxy's may be said to be.
            _cookies.SetCookies(uri, cookie.Replace("; secure", ""));
        }

        var received = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsStringAsync(), received);
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex AntiforgeryField();
}
