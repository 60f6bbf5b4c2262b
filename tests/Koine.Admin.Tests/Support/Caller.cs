using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Koine.Admin.Tests;

/// <summary>Sends what the editor's scripts send, without a browser.</summary>
public sealed class Caller : IDisposable
{
    private Caller(Site site) =>
        Http = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false }) { BaseAddress = new Uri(site.Url) };

    public HttpClient Http { get; }

    public static async Task<Caller> OfAsync(Site site, string user)
    {
        var caller = new Caller(site);
        if (user is not null)
        {
            await caller.Http.GetAsync($"/sign-in/{user}");
        }

        using var session = await caller.Http.GetAsync("/koine/session");
        if (session.IsSuccessStatusCode)
        {
            var token = (await session.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("data");
            caller.Http.DefaultRequestHeaders.Add(token.GetProperty("header").GetString(), token.GetProperty("value").GetString());
        }

        return caller;
    }

    public static FormUrlEncodedContent Form(params (string Name, string Value)[] fields) =>
        new(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));

    public static MultipartFormDataContent Upload(string name, byte[] file, params (string Name, string Value)[] fields)
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(file), "file", name } };
        foreach (var (field, value) in fields)
        {
            form.Add(new StringContent(value), field);
        }

        return form;
    }

    public async Task<Answer> GetAsync(string screen)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/koine/{screen}") { Headers = { { "Accept", "application/json" } } };
        return await ReadAsync(await Http.SendAsync(request));
    }

    public async Task<Answer> PostAsync(string screen, object body = null) =>
        await ReadAsync(await Http.PostAsync($"/koine/{screen}",
            body as HttpContent ?? (body is null ? Form() : JsonContent.Create(body))));

    /// <summary>Previews a file, and then imports what the preview showed.</summary>
    public async Task<Answer> ImportAsync(string source, string name, byte[] file, params (string, string)[] fields)
    {
        var preview = await PostAsync($"files/import?source={source}", Upload(name, file, fields));
        Assert.True(preview.Digest.Length > 0, preview.Message ?? preview.Html);
        var imported = await PostAsync($"files/import?source={source}", Upload(name, file, [.. fields, ("previewed", preview.Digest)]));
        Assert.True(imported.Status == 200, imported.Message);
        return preview;
    }

    public void Dispose() => Http.Dispose();

    private static async Task<Answer> ReadAsync(HttpResponseMessage response)
    {
        var body = await response.Content.ReadAsStringAsync();
        var answer = response.Content.Headers.ContentType?.MediaType == "application/json"
            ? JsonSerializer.Deserialize<Answer>(body, JsonSerializerOptions.Web)
            : new Answer(null, body, default);
        return answer with { Status = (int)response.StatusCode };
    }
}

public sealed record Answer(string Message, string Html, JsonElement Data)
{
    public int Status { get; init; }

    /// <summary>The words of the markup.</summary>
    public string Text => Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(Html ?? "", "<[^>]*>", " ")), @"\s+", " ");

    public string Digest => Regex.Match(Html ?? "", @"name=""previewed"" value=""(\w+)""").Groups[1].Value;
}
