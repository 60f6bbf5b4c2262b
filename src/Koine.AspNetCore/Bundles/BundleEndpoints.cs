using System.Globalization;
using System.IO.Pipelines;
using Koine.AspNetCore.Api;
using Koine.AspNetCore.Authorization;
using Koine.Strings;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Bundles;

/// <summary>Serves bundles from memory.</summary>
internal sealed class BundleEndpoints(IBundleCache cache, BundleOptions options)
{
    private const string Current = "current";

    private static readonly QueryParameter Format = new("format", "The shape of the JSON. The default is that of the imported files.")
    {
        Words = ["json", "flat", "i18next", "vue-i18n", "icu", "angular-gettext"],
    };

    private static readonly Freshness Forever = new("max-age=31536000, immutable");

    private readonly Freshness _live = new(options.MaxAge > TimeSpan.Zero ? $"max-age={(long)options.MaxAge.TotalSeconds}" : "no-cache");

    public void Map(RouteGroupBuilder bundles)
    {
        Map(
            bundles,
            "/{language}.json",
            ("getBundle", "Gets the live text of the default namespace, with fallback filled in."),
            (HttpContext http, string project, string language) => ServeAsync(http, project, null, language, ""));
        Map(
            bundles,
            "/{language}/{namespace}.json",
            ("getNamespaceBundle", "Gets the live text of a namespace, with fallback filled in."),
            (HttpContext http, string project, string language, string @namespace) =>
                ServeAsync(http, project, null, language, @namespace));
        Map(
            bundles,
            "/releases/{release}/{language}.json",
            ("getReleasedBundle", "Gets the default namespace of a release, by its number or as 'current'."),
            (HttpContext http, string project, string release, string language) => ServeAsync(http, project, release, language, ""));
        Map(
            bundles,
            "/releases/{release}/{language}/{namespace}.json",
            ("getReleasedNamespaceBundle", "Gets a namespace of a release, by its number or as 'current'."),
            (HttpContext http, string project, string release, string language, string @namespace) =>
                ServeAsync(http, project, release, language, @namespace));
        Map(
            bundles,
            "/snapshot",
            ("getSnapshot", "Gets all the live text, without fallback, as Koine's localizer reads it."),
            (HttpContext http, string project) => ServeAsync(http, project, null, null, ""));
        Map(
            bundles,
            "/releases/{release}/snapshot",
            ("getReleasedSnapshot", "Gets all the text of a release, as Koine's localizer reads it."),
            (HttpContext http, string project, string release) => ServeAsync(http, project, release, null, ""));
    }

    private static Bundle Choose(IPublishedProject project, string language, string namespaceName)
    {
        if (project.Languages.Match(language) is null && !Language.TryParse(language, out _))
        {
            throw ApiException.NotFound($"'{language}' is not a language tag. Write it like 'de' or 'pt-BR'.");
        }

        return project.GetBundle(language, namespaceName) ?? throw ApiException.NotFound(
            $"The project '{project.Name}' publishes nothing in the namespace '{namespaceName}'. "
            + $"Check its spelling; the default namespace is at {language}.json.");
    }

    private static ValueTask<FlushResult> SendAsync(HttpContext http, Bundle? bundle, BundleFile file)
    {
        var (request, response) = (http.Request, http.Response);
        var encoded = file.For(request.Headers.AcceptEncoding);
        response.Headers.ETag = encoded.ETag;
        response.Headers.ContentLanguage = bundle?.Language.Tag;
        response.Headers.Append("Vary", "Accept-Encoding");
        if ((string?)request.Headers.IfNoneMatch is { } known && (known == "*" || known.Contains(file.Hash, StringComparison.Ordinal)))
        {
            response.StatusCode = StatusCodes.Status304NotModified;
            return default;
        }

        response.ContentType = "application/json; charset=utf-8";
        response.ContentLength = encoded.Content.Length;
        response.Headers.ContentEncoding = encoded.Encoding;
        response.Headers.XContentTypeOptions = "nosniff";
        return HttpMethods.IsHead(request.Method) ? default : response.BodyWriter.WriteAsync(encoded.Content);
    }

    private static void Map(RouteGroupBuilder bundles, string pattern, (string Id, string Summary) description, Delegate handler)
    {
        bundles.MapGet(pattern, handler)
            .Describe(description.Id, description.Summary, pattern.EndsWith(".json", StringComparison.Ordinal) ? [Format] : [])
            .Produces<Dictionary<string, object>>()
            .Produces(StatusCodes.Status304NotModified)
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status404NotFound);
        bundles.MapMethods(pattern, [HttpMethods.Head, HttpMethods.Options], handler).ExcludeFromDescription();
    }

    // Without a language, it serves the snapshot.
    private async Task ServeAsync(HttpContext http, string project, string? release, string? language, string namespaceName)
    {
        CrossOrigin.Allow(http, options);
        if (HttpMethods.IsOptions(http.Request.Method))
        {
            CrossOrigin.AnswerPreflight(http.Response, "GET, HEAD");
            return;
        }

        try
        {
            var live = await cache.GetAsync(project) ?? throw StringStoreException.NoProject(project);

            // The live setting rules, so that making a project private closes its releases too.
            var isPublic = live.Settings.IsPublic;
            if (!isPublic)
            {
                await new RequestAccess(http).RequireAsync(KoineAction.Read, project);
            }

            var published = release is null ? live : await FindReleaseAsync(live, release, http.RequestAborted);
            var bundle = language is null ? null : Choose(published, language, namespaceName);
            var format = http.Request.QueryString.HasValue && Format.Text(http) is { } word ? Format.Parse<BundleFormat>(word) : default;
            var file = bundle is null ? BundleFiles.GetSnapshot(published) : BundleFiles.Get(bundle, format, language!);
            var freshness = release is null or Current ? _live : Forever;
            http.Response.Headers.CacheControl = isPublic ? freshness.Public : freshness.Private;
            await SendAsync(http, bundle, file);
        }
        catch (Exception error) when (Problems.IsRefusal(error))
        {
            http.Response.Headers.CacheControl = "no-store";
            await Problems.From(error, http).ExecuteAsync(http);
        }
    }

    private async Task<IPublishedProject> FindReleaseAsync(IPublishedProject live, string release, CancellationToken cancellationToken)
    {
        var number = release == Current ? live.CurrentRelease ?? 0
            : int.TryParse(release, NumberStyles.None, CultureInfo.InvariantCulture, out var parsed) ? parsed
            : 0;
        return await cache.GetReleaseAsync(live.Name, number, cancellationToken)
            ?? throw ApiException.NotFound($"The project '{live.Name}' has no release '{release}'. Make one, or ask for the live text.");
    }

    /// <summary>The values of Cache-Control, put together once.</summary>
    private sealed class Freshness(string directives)
    {
        public string Public { get; } = $"public, {directives}";

        public string Private { get; } = $"private, {directives}";
    }
}
