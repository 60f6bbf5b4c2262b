using Koine.AspNetCore.Authorization;
using Koine.Strings;
using Koine.Strings.Projects;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Net.Http.Headers;

namespace Koine.AspNetCore.Api;

/// <summary>
/// One request to the API. Handlers read the query and body through it, after authorization, because the framework's binding would
/// read them before and answer a mistake with an empty 400.
/// </summary>
internal sealed class ApiCall(HttpContext http)
{
    /// <summary>Room for a batch, or for one text of the greatest length with every character escaped.</summary>
    public const long MaxJsonSize = 16 * 1024 * 1024;

    public HttpContext Http => http;

    public RequestAccess Access { get; } = new(http);

    public IStringStore Store => http.RequestServices.GetRequiredService<IStringStore>();

    public Limits Limits => http.RequestServices.GetRequiredService<IOptions<StringStoreOptions>>().Value.Limits;

    public string Actor => http.User.GetActorName();

    public CancellationToken Aborted => http.RequestAborted;

    public static ValueTask<ApiCall?> BindAsync(HttpContext http) => new(new ApiCall(http));

    /// <summary>
    /// Finds a project for someone who may read it, and do <paramref name="action"/>. Others do not learn whether it exists.
    /// </summary>
    public async Task<IStringProject> OpenAsync(string project, KoineAction action = KoineAction.Read)
    {
        await Access.RequireAsync(action, project);
        await Access.RequireAsync(KoineAction.Read, project);
        return await FindAsync(project);
    }

    public async Task<IStringProject> FindAsync(string project) =>
        await Store.FindProjectAsync(project, Aborted) ?? throw StringStoreException.NoProject(project);

    /// <summary>Requires what it takes to make an edit, where this text is stored.</summary>
    public async Task RequireEditAsync(IStringProject project, UnitEdit edit, UnitText? stored)
    {
        if (edit.Language == project.Languages.Default)
        {
            await Access.RequireAsync(KoineAction.Develop, project.Name);
            return;
        }

        var approves = edit is { State: TranslationState.Approved, Text: not null };
        if (approves)
        {
            await Access.RequireAsync(KoineAction.Review, project.Name, edit.Language);
        }

        if (!approves || edit.Text != stored)
        {
            await Access.RequireAsync(KoineAction.Translate, project.Name, edit.Language);
        }
    }

    public List<Language> LanguagesOf(QueryParameter parameter, IStringProject project) =>
        [.. parameter.List(http).Select(project.Languages.Require).Distinct()];

    /// <summary>The version that If-Match asks for; null if any will do.</summary>
    /// <param name="current">The present version, which is chosen if the header lists several; null if there is nothing yet.</param>
    public string? ExpectedVersion(string? current)
    {
        var header = http.Request.Headers.IfMatch;
        if (header.Count == 0)
        {
            return http.Request.Headers.IfNoneMatch == "*" && current is not null ? UnitTranslation.Missing.Version : null;
        }

        // A header that cannot be read matches nothing. Quotes are optional, and a proxy that compresses may have weakened the tag.
        var versions = header.ToString().Split(',', StringSplitOptions.TrimEntries)
            .Select(tag => (tag.StartsWith("W/", StringComparison.Ordinal) ? tag[2..] : tag).Trim('"'))
            .ToList();
        return current is null || !(versions.Contains("*") || versions.Contains(current)) ? versions[0] : current;
    }

    public void SetVersion(string version) => http.Response.Headers[HeaderNames.ETag] = $"\"{version}\"";

    public async Task<T> ReadJsonAsync<T>(long maxSize = MaxJsonSize)
    {
        var body = await ReadBodyAsync(maxSize);
        return body.IsEmpty ? throw ApiException.BadRequest("The request has no body. Send a JSON object.") : ApiJson.Parse<T>(body.Span);
    }

    public async Task<ReadOnlyMemory<byte>> ReadBodyAsync(long maxSize)
    {
        maxSize = Math.Min(maxSize, Array.MaxLength);
        if (http.Request.ContentLength > maxSize)
        {
            throw TooLarge(maxSize);
        }

        // The limit is this one, in either direction, and not the server's 30 MB.
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
        {
            serverLimit.MaxRequestBodySize = null;
        }

        using var body = new MemoryStream();
        var buffer = new byte[16 * 1024];
        while (await http.Request.Body.ReadAsync(buffer, Aborted) is > 0 and var count)
        {
            if (body.Length + count > maxSize)
            {
                throw TooLarge(maxSize);
            }

            body.Write(buffer, 0, count);
        }

        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    private static ApiException TooLarge(long maxSize) =>
        new(StatusCodes.Status413PayloadTooLarge, $"The body is larger than the limit of {maxSize} bytes. Send it in parts.");
}
