using System.Text;
using Koine.Pages;
using Koine.Pages.Caching;
using Koine.Pages.Editor;
using Koine.Pages.Seo;
using Koine.Pages.Serving;
using Microsoft.Extensions.Options;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Serves pages.</summary>
public static class KoinePagesEndpointRouteBuilderExtensions
{
    private static readonly string[] Reading = [HttpMethods.Get, HttpMethods.Head];

    /// <summary>Serves pages at every path that no other endpoint has, with sitemap.xml and robots.txt.</summary>
    /// <exception cref="InvalidOperationException"><c>AddKoinePages</c> or <c>AddRequestLanguage</c> was not called.</exception>
    public static IEndpointConventionBuilder MapKoinePages(this IEndpointRouteBuilder endpoints)
    {
        var site = Group(endpoints).ExcludeFromDescription();

        // An endpoint would keep the static file middleware from serving, so paths that look like files are left alone.
        site.MapMethods($"/{{**{HtmlPresenter.PathParameter}:nonfile}}", [.. Reading, HttpMethods.Post], HtmlPresenter.ServeAsync)
            .WithOrder(int.MaxValue - 1);
        site.MapMethods(PageResponder.PreviewPath + "{koineId}", Reading, HtmlPresenter.ServeAsync).WithoutLanguagePrefix();
        MapFilesForRobots(site);
        return site;
    }

    /// <summary>Serves pages as JSON at <c>/api/v1/pages/{**path}</c>, and their types at <c>/api/v1/page-types</c>.</summary>
    /// <exception cref="InvalidOperationException"><c>AddKoinePages</c> or <c>AddRequestLanguage</c> was not called.</exception>
    public static IEndpointConventionBuilder MapKoinePagesApi(this IEndpointRouteBuilder endpoints)
    {
        var api = Group(endpoints).WithoutLanguagePrefix().WithTags("Pages");
        api.MapGet(
            HeadlessEndpoints.PagesPath + "/{**path}",
            (HttpContext http, string? path, string? language) => HeadlessEndpoints.ServeAsync(http))
            .WithSummary("The page at a path, with its components and context")
            .Produces<PageResponseModel>()
            .Produces<RedirectModel>(StatusCodes.Status301MovedPermanently)
            .Produces<PageResponseModel>(StatusCodes.Status401Unauthorized)
            .Produces<PageResponseModel>(StatusCodes.Status403Forbidden)
            .Produces<PageResponseModel>(StatusCodes.Status404NotFound);
        api.MapGet("/api/v1/page-types", HeadlessEndpoints.ListTypes)
            .WithSummary("The page and component types, with their fields and sub-routes")
            .Produces<PageTypesModel>();
        return api;
    }

    private static RouteGroupBuilder Group(IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        _ = endpoints.ServiceProvider.GetService<PagesExtension>()
            ?? throw new InvalidOperationException("The pages' services are missing. Call services.AddKoinePages<YourContext>() first.");
        _ = endpoints.ServiceProvider.GetService<Koine.AspNetCore.RequestLanguageOptions>()
            ?? throw new InvalidOperationException("Pages need the request's language. Call AddRequestLanguage and UseRequestLanguage.");
        return endpoints.MapGroup("").CacheOutput(new PageCachePolicy());
    }

    // These give way to a file or an endpoint of the application's own.
    private static void MapFilesForRobots(RouteGroupBuilder site)
    {
        var files = site.MapGroup("").WithoutLanguagePrefix().WithOrder(1);
        files.MapMethods("/sitemap.xml", Reading, (HttpContext http, PageDatabase db) => WriteSitemapAsync(http, db, part: null));
        files.MapMethods(
            "/sitemap-{part:int}.xml",
            Reading,
            (HttpContext http, PageDatabase db, int part) => WriteSitemapAsync(http, db, part));
        files.MapMethods("/robots.txt", Reading, (HttpContext http, IOptions<KoinePagesOptions> options) =>
        {
            var rules = options.Value.RobotsRules.DefaultIfEmpty("Allow: /");
            return Results.Text(
                $"User-agent: *\n{string.Join('\n', rules)}\n\nSitemap: {Sitemap.UrlOf(http, "sitemap.xml")}\n",
                "text/plain",
                Encoding.UTF8);
        });
    }

    private static async Task<IResult> WriteSitemapAsync(HttpContext http, PageDatabase db, int? part) =>
        await new Sitemap(http, db).WriteAsync(part) is { } xml ? Results.Text(xml, "application/xml", Encoding.UTF8) : Results.NotFound();
}
