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
        var request = context.Features.Get<RequestLanguageFeature>();
        if (request is not null)
        {
            // Re-executed for an error page, whose path has no prefix of its own.
            return request.Url.Prefix.HasValue ? InvokeUnderPrefixAsync(context, request.Url, context.Request.Path) : next(context);
        }

        var url = PageUrl.Of(context.Request);
        url = options.UrlPrefix?.Split(url) ?? url;
        request = new RequestLanguageFeature(options, url);
        context.Features.Set(request);
        if (options.Cookie is { } cookie && url.Path == options.SwitchPath)
        {
            return SwitchEndpoint.HandleAsync(context, request, cookie);
        }

        if (!url.Prefix.HasValue)
        {
            return next(context);
        }

        CookiePaths.WidenWhenResponseStarts(context.Response, url);
        return InvokeUnderPrefixAsync(context, url, url.Path.HasValue ? url.Path : "/");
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
