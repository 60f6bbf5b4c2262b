using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Koine.Pages.Tests;

public sealed record Answer(int Status, string Body, HttpResponseHeaders Headers)
{
    public IDocument Html => field ??= new HtmlParser().ParseDocument(Body);

    public JsonNode Json => field ??= JsonNode.Parse(Body);

    /// <summary>Like "200 Vienna" for a page, or "301 /en/vienna" for a redirect.</summary>
    public string Summary => $"{Status} {Headers.Location?.OriginalString ?? Text("h1")}".Trim();

    public string Text(string selector) => Html.QuerySelector(selector)?.TextContent.Trim();

    public string[] Texts(string selector) => [.. Html.QuerySelectorAll(selector).Select(element => element.TextContent.Trim())];

    public string[] Attributes(string selector, string name) =>
        [.. Html.QuerySelectorAll(selector).Select(element => element.GetAttribute(name))];
}

public sealed partial class Web
{
    private HttpClient _http;

    private HttpClient Http =>
        _http ??= new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false })
        {
            BaseAddress = new Uri(Url),
        };

    /// <summary>The host is only a header: every request goes to this site's loopback port.</summary>
    public Task<Answer> GetAsync(string path, string user = null, string host = "site.test", string accept = null) =>
        SendAsync(HttpMethod.Get, path, user, host, request => request.Headers.TryAddWithoutValidation("Accept-Language", accept));

    public Task<Answer> HeadAsync(string path) => SendAsync(HttpMethod.Head, path, user: null, "site.test", _ => { });

    public async Task<string> SeeAsync(string path, string user = null, string host = "site.test") =>
        (await GetAsync(path, user, host)).Summary;

    /// <summary>Sends a form as the editor's scripts would.</summary>
    public async Task<Answer> PostAsync(string path, string user, params (string Name, string Value)[] fields)
    {
        var session = await GetAsync("/koine/session", user);
        return await SendAsync(HttpMethod.Post, path, user, "site.test", request =>
        {
            if (session.Status == 200)
            {
                request.Headers.Add("Cookie", CookiesOf(session.Headers));
                request.Headers.Add((string)session.Json["data"]["header"], (string)session.Json["data"]["value"]);
            }

            request.Content = new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));
        });
    }

    private static string CookiesOf(HttpResponseHeaders headers) =>
        string.Join("; ", headers.GetValues("Set-Cookie").Select(cookie => cookie.Split(';')[0]));

    private async Task<Answer> SendAsync(HttpMethod method, string path, string user, string host, Action<HttpRequestMessage> prepare)
    {
        using var request = new HttpRequestMessage(method, path) { Headers = { Host = host } };
        prepare(request);
        if (user is not null)
        {
            using var signIn = await Http.GetAsync($"/sign-in/{user}");
            var others = request.Headers.TryGetValues("Cookie", out var cookies) ? cookies.ToList() : [];
            request.Headers.Remove("Cookie");
            request.Headers.Add("Cookie", string.Join("; ", others.Append(CookiesOf(signIn.Headers))));
        }

        using var response = await Http.SendAsync(request);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response.Headers);
    }
}
