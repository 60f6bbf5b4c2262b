using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>
/// The half that runs before routing. It moves the language prefix into the path base, so that routes need no language
/// parameter and every generated link and redirect keeps the language.
/// </summary>
internal sealed class LanguageUrlMiddleware(RequestDelegate next, RequestLanguageOptions options)
{
    public Task InvokeAsync(HttpContext context)
    {
        var known = context.Features.Get<RequestLanguageFeature>();
        var failedUrl = FindFailedUrl(context);
        var request = known ?? Begin(context, failedUrl ?? PageUrl.Of(context.Request));
        var url = request.Url;

        // Re-executed for an error page, whose path has no prefix of its own.
        if (known is not null || failedUrl is not null)
        {
            request.IsReExecuted = true;
            return url.Prefix.HasValue ? InvokeUnderPrefixAsync(context, url, context.Request.Path) : next(context);
        }

        if (options.Cookie is { } cookie && url.Path == options.SwitchPath)
        {
            return SwitchEndpoint.HandleAsync(context, request, cookie);
        }

        return url.Prefix.HasValue ? InvokeUnderPrefixAsync(context, url, url.Path.HasValue ? url.Path : "/") : next(context);
    }

    // A request that failed in earlier middleware first comes here with the path of the error page.
    private static PageUrl? FindFailedUrl(HttpContext context)
    {
        var (path, query) = context.Features.Get<IStatusCodeReExecuteFeature>() is { } status
            ? (status.OriginalPath, new QueryString(status.OriginalQueryString))
            : (context.Features.Get<IExceptionHandlerPathFeature>()?.Path, context.Request.QueryString);
        if (path is null)
        {
            return null;
        }

        return PageUrl.Of(context.Request) with { Path = new PathString(path), Query = query };
    }

    private RequestLanguageFeature Begin(HttpContext context, PageUrl url)
    {
        var request = new RequestLanguageFeature(options, options.UrlPrefix?.Split(url) ?? url);
        context.Features.Set(request);
        if (request.Url.Prefix.HasValue)
        {
            CookiePaths.WidenWhenResponseStarts(context.Response, request.Url);
        }

        return request;
    }

    private async Task InvokeUnderPrefixAsync(HttpContext context, PageUrl url, PathString path)
    {
        var outerPathBase = context.Request.PathBase;
        var outerPath = context.Request.Path;
        context.Request.PathBase = url.PathBase.Add(url.Prefix);
        context.Request.Path = path;

        // UsePathBase routes by itself, and a catch-all route may have matched the path with its prefix.
        context.SetEndpoint(null);
        context.Request.RouteValues = [];
        try
        {
            await next(context);
        }
        finally
        {
            context.Request.PathBase = outerPathBase;
            context.Request.Path = outerPath;
        }
    }
}
