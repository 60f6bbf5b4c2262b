using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.Cli.Commands;

/// <summary>One project's REST API. Every failure becomes a <see cref="UsageException"/> with the server's own explanation.</summary>
internal sealed class ProjectClient : IDisposable
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly HttpClient _client;
    private readonly Uri _server;
    private readonly string _root;

    public ProjectClient(Uri server, string project, string? token)
    {
        Name = project;
        _server = server;
        _root = $"{server.GetLeftPart(UriPartial.Path).TrimEnd('/')}/api/v1/projects/{Uri.EscapeDataString(project)}";

        // A redirect would turn an import into a GET, and its answer would look like success.
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            ConnectTimeout = TimeSpan.FromSeconds(15),
        };
        _client = new HttpClient(handler) { Timeout = TimeSpan.FromMinutes(10) };
        _client.DefaultRequestHeaders.Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token);
    }

    public string Name { get; }

    /// <summary>The project's languages; null if there is no such project.</summary>
    public LanguageSet? FindLanguages() => Send(HttpMethod.Get, "", content: null, subject: null, mayBeAbsent: true) is { } body
        ? new LanguageSet(Read<Project>(body).Languages)
        : null;

    public void SaveLanguages(LanguageSet languages) => Send(
        HttpMethod.Put,
        "",
        JsonContent.Create(new { defaultLanguage = languages.Default.Tag, languages = languages.Select(language => language.Tag) }),
        subject: null);

    /// <summary>Lets anyone fetch the bundles. This asks first, since only a change takes an administrator.</summary>
    /// <returns>Whether the project was private.</returns>
    public bool MakePublic()
    {
        if (Read<Project>(Send(HttpMethod.Get, "", content: null, subject: null)!).Public)
        {
            return false;
        }

        Send(HttpMethod.Put, "", JsonContent.Create(new { @public = true }), subject: null);
        return true;
    }

    public ImportAnswer Import(string path, ReadOnlyMemory<byte> content, params (string Name, string? Value)[] query) =>
        Read<ImportAnswer>(Send(HttpMethod.Post, "/import" + ToQuery(query), new ReadOnlyMemoryContent(content), path)!);

    public byte[] Export(string path, string namespaceName, Language language, ICatalogFormat format) => Send(
        HttpMethod.Get,
        "/export" + ToQuery(("namespace", namespaceName), ("language", language.Tag), ("format", format.Name)),
        content: null,
        path)!;

    /// <summary>Every text that each key has or has had in a language, plural forms singly.</summary>
    public IEnumerable<PastText> ReadPastTexts(Language language) =>
        from change in ReadAll<Change>("/history", ("language", language.Tag))
        from text in change.After?.Texts ?? []
        select new PastText(change.Namespace ?? "", change.Key ?? "", change.Context, text);

    /// <summary>Deletes those keys of a namespace that have one of these names and contexts.</summary>
    public void DeleteKeys(string namespaceName, HashSet<(string Name, string? Context)> names)
    {
        var keys = ReadAll<Key>("/keys", ("namespace", namespaceName)).Where(key => names.Contains((key.Name, key.Context))).ToList();
        foreach (var batch in keys.Chunk(UnitQuery.MaxLimit))
        {
            var edits = batch.Select(key => new { id = key.Id, delete = true });
            Send(HttpMethod.Post, "/keys/batch", JsonContent.Create(new { edits }), subject: null);
        }
    }

    public void Dispose() => _client.Dispose();

    private static string ToQuery(params (string Name, string? Value)[] query) => "?" + string.Join(
        '&',
        query.Where(parameter => parameter.Value is not null)
            .Select(parameter => $"{parameter.Name}={Uri.EscapeDataString(parameter.Value!)}"));

    private IEnumerable<T> ReadAll<T>(string path, (string Name, string? Value) filter)
    {
        string? after = null;
        do
        {
            var query = ToQuery(filter, ("limit", $"{UnitQuery.MaxLimit}"), ("after", after));
            var page = Read<Page<T>>(Send(HttpMethod.Get, path + query, content: null, subject: null)!);
            foreach (var item in page.Items)
            {
                yield return item;
            }

            after = page.Next;
        }
        while (after is not null);
    }

    private T Read<T>(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(body, Json) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new UsageException($"{_server} does not answer like a Koine server. Check the address, and its path.");
        }
    }

    private byte[]? Send(HttpMethod method, string path, HttpContent? content, string? subject, bool mayBeAbsent = false)
    {
        using var request = new HttpRequestMessage(method, _root + path) { Content = content };

        // A refusal then arrives before a large file is sent, and not as a broken connection.
        request.Headers.ExpectContinue = content is not null;
        try
        {
            using var response = _client.Send(request);
            var body = response.Content.ReadAsByteArrayAsync().GetAwaiter().GetResult();
            var detail = response.IsSuccessStatusCode ? null : DetailOf(response, body);

            // The API names the project that it lacks. Any other 404 means that the address is wrong.
            var isAbsent = response.StatusCode == HttpStatusCode.NotFound
                && detail?.Contains($"'{Name}'", StringComparison.Ordinal) == true;
            return response.IsSuccessStatusCode ? body
                : mayBeAbsent && isAbsent ? null
                : throw new UsageException((subject is null ? "" : $"{subject}: ") + Explain(response, detail));
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            throw new UsageException(
                $"{_server} cannot be reached: {error.Message.TrimEnd('.')}. Check the address, and that it is running.");
        }
    }

    private static string? DetailOf(HttpResponseMessage response, byte[] body)
    {
        try
        {
            var isProblem = response.Content.Headers.ContentType?.MediaType == "application/problem+json";
            return isProblem && JsonNode.Parse(body) is JsonObject problem ? problem["detail"]?.ToString() : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string Explain(HttpResponseMessage response, string? detail) => response switch
    {
        { StatusCode: HttpStatusCode.Unauthorized } when _client.DefaultRequestHeaders.Authorization is null =>
            "The server wants a token. Put one in KOINE_TOKEN; 'koine token create' makes it.",
        { StatusCode: HttpStatusCode.Unauthorized } =>
            "The server does not accept the token. It may be mistyped, revoked or expired, or made for another data folder.",
        { Headers.Location: { } location } => $"{_server} redirects to {location}. Name the server by its final address.",
        { StatusCode: HttpStatusCode.NotFound } when response.RequestMessage?.RequestUri?.AbsoluteUri == _root =>
            $"There is no Koine API at {_server}. Check the address, and its path.",
        _ => detail ?? $"{_server} answered with status {(int)response.StatusCode}. Check the address, and any proxy's limits.",
    };

    private sealed record Project(string[] Languages, bool Public = false);

    private sealed record Page<T>(T[] Items, string? Next = null);

    private sealed record Key(string Id, string Name, string? Context = null);

    private sealed record Change(string? Namespace = null, string? Key = null, string? Context = null, ImportAnswer.Value? After = null);
}
