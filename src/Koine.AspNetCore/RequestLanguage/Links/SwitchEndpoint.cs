using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Sets the language cookie and goes back to the page. The way back is rebuilt from parts, so it cannot leave the site.</summary>
internal static class SwitchEndpoint
{
    private const string LanguageParameter = "language";
    private const string ReturnUrlParameter = "returnUrl";

    public static PageUrl UrlOf(RequestLanguageOptions options, Language language, PageUrl page) => page with
    {
        Prefix = PathString.Empty,
        Path = options.SwitchPath,
        Query = QueryString.Create(LanguageParameter, language.Tag).Add(ReturnUrlParameter, page.ToLocalUrl()),
        Fragment = FragmentString.Empty,
    };

    public static Task HandleAsync(HttpContext context, RequestLanguageFeature request, CookieSource cookie)
    {
        var options = request.Options;
        var query = context.Request.Query;
        context.Response.Headers.CacheControl = "no-store";
        if (options.Languages.Match(query[LanguageParameter]) is not { } language)
        {
            var detail = $"The query parameter '{LanguageParameter}' must name one of these languages: {options.Languages}.";
            return Results.Problem(detail, statusCode: StatusCodes.Status400BadRequest).ExecuteAsync(context);
        }

        var page = ReadReturnUrl(request, query[ReturnUrlParameter].ToString());
        var destination = LanguageLinks.FindDestination(options, language, page) ?? LanguageLinks.WithoutLanguage(options, page);
        cookie.Remember(context, request.Url.PathBase, language);
        context.Response.Headers.ContentLanguage = language.Tag;
        context.Response.Redirect(destination.ToLink(request.Url.Host));
        return Task.CompletedTask;
    }

    private static PageUrl ReadReturnUrl(RequestLanguageFeature request, string returnUrl)
    {
        var home = request.Url.WithPathAndQuery("/");
        if (!RedirectHttpResult.IsLocalUrl(returnUrl) || returnUrl.StartsWith('~'))
        {
            return home;
        }

        var page = request.Url.WithPathAndQuery(returnUrl);
        if (!page.Path.StartsWithSegments(new PathString(page.PathBase.ToUriComponent()), out var path))
        {
            return home;
        }

        page = page with { Path = path };
        return request.Options.UrlPrefix?.Split(page) ?? page;
    }
}
