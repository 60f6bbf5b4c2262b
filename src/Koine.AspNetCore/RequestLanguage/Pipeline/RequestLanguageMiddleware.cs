using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.FileProviders;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>The half that runs after routing. It chooses the language, and redirects to its prefix or makes it current.</summary>
internal sealed class RequestLanguageMiddleware(RequestDelegate next, RequestLanguageOptions options, IFileProvider? webRoot)
{
    public async Task InvokeAsync(HttpContext context)
    {
        var request = RequestLanguageFeature.Require(context);
        if (!request.IsChosen)
        {
            // A file is the same in all languages, and a Vary header would only keep it out of caches.
            if (IsStaticFile(context))
            {
                await next(context);
                return;
            }

            LanguageHeaders.WriteWhenResponseStarts(context.Response, request);
            await request.ChooseAsync(context);
            if (!request.IsReExecuted && FindRedirect(context, request) is { } destination)
            {
                context.Response.Redirect(destination.ToLocalUrl());
                return;
            }
        }

        // Also written now, because the response caching middleware reads the headers before the response starts.
        LanguageHeaders.Write(context.Response, request);
        var culture = new RequestCulture(request.Language.Culture);
        context.Features.Set<IRequestCultureFeature>(new RequestCultureFeature(culture, request.Provider));
        using (new LanguageScope(request.Language))
        {
            await next(context);
        }
    }

    // Only a plain GET or HEAD survives a redirect: a form would lose its body, and a WebSocket would not follow.
    private static bool CanRedirect(HttpRequest request) =>
        (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method))
        && !string.Equals(request.Headers.Upgrade, "websocket", StringComparison.OrdinalIgnoreCase);

    private bool IsStaticFile(HttpContext context)
    {
        if (context.GetEndpoint() is { } endpoint)
        {
            return endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is not null;
        }

        return context.Request.Path.Value is { } path && Path.HasExtension(path) && webRoot?.GetFileInfo(path).Exists == true;
    }

    private PageUrl? FindRedirect(HttpContext context, RequestLanguageFeature request)
    {
        var url = request.Url;
        if (options.UrlPrefix is not { } prefixes || !CanRedirect(context.Request) || prefixes.IsOptional(context, url))
        {
            return null;
        }

        // What no route serves belongs to some other middleware, or is not found in any language.
        if (context.GetEndpoint() is null && !url.Prefix.HasValue)
        {
            return null;
        }

        var domainOutranksPrefix = request.Source is DomainSource
            && options.Sources.First(source => source is DomainSource or UrlPrefixSource) is DomainSource;
        var proper = domainOutranksPrefix ? url with { Prefix = PathString.Empty } : prefixes.Write(url, request.Language);
        return proper.Prefix.Equals(url.Prefix, StringComparison.Ordinal) ? null : proper;
    }
}
