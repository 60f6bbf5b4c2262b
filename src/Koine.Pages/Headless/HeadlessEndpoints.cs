using Koine.AspNetCore.RequestLanguage;
using Koine.Pages.Serving;

namespace Koine.Pages.Headless;

/// <summary>Gives a front end what a template would get.</summary>
internal static class HeadlessEndpoints
{
    public const string PagesPath = "/api/v1/pages";
    public const string TypesPath = "/api/v1/page-types";

    /// <summary>The key in <see cref="HttpContext.Items"/> of the path on the site that the request asks about.</summary>
    public static readonly object SitePathKey = new();

    public static Task ServeAsync(HttpContext http)
    {
        var options = RequestLanguageFeature.Require(http).Options;
        var asked = new PathString("/" + http.Request.RouteValues["path"]);

        // A front end can pass on the path in its address bar, prefix and all.
        var url = PageUrl.Of(http.Request) with { Path = asked };
        url = options.UrlPrefix?.Split(url) ?? url;
        var named = url.Prefix.Value is ['/', .. var prefix] ? prefix : http.Request.Query["language"].FirstOrDefault();
        var language = options.Languages.Match(named);
        if (language is null && !string.IsNullOrEmpty(named))
        {
            var detail = $"The site has no language '{named}'. Choose one of these: {options.Languages}.";
            return Results.Problem(detail, statusCode: StatusCodes.Status400BadRequest).ExecuteAsync(http);
        }

        var path = url.Path.Value is { Length: > 0 } rest ? rest : "/";
        http.Items[SitePathKey] = path;
        return new PageResponder(http, new JsonPresenter(http, url.Prefix)).RespondAsync(path, language);
    }

    public static IResult ListTypes(HttpContext http)
    {
        var model = http.RequestServices.GetRequiredService<PageDatabase>().Model;
        var types = new PageTypesModel(
            [.. model.PageKinds.Append(ContentKind.Error).Select(TypeModel.Of)],
            [.. model.ComponentKinds.Select(TypeModel.Of)]);
        return Results.Json(types, PageJson.Plain);
    }

    private sealed class JsonPresenter(HttpContext http, PathString prefix) : IPagePresenter, IResult
    {
        private PageView _view = null!;

        public IResult Show(PageView view)
        {
            _view = view;
            return this;
        }

        public IResult Redirect(SiteUrls urls, string path)
        {
            // Whatever route groups the API is in, its own part of the request's path is what precedes the page's.
            var whole = http.Request.Path.Value!;
            var api = whole[..(whole.IndexOf(PagesPath, StringComparison.OrdinalIgnoreCase) + PagesPath.Length)];
            var location = http.Request.PathBase + new PathString(api) + prefix + new PathString(path) + http.Request.QueryString;
            http.Response.Headers.Location = location;
            return Results.Json(new RedirectModel(http.Response.StatusCode, urls.Link(path)), PageJson.Plain);
        }

        public async Task ExecuteAsync(HttpContext httpContext)
        {
            var menu = await _view.Pages.GetMenuAsync(depth: 2);
            await httpContext.Response.WriteAsJsonAsync(PageJson.Describe(_view, menu), PageJson.Plain, httpContext.RequestAborted);
        }
    }
}
