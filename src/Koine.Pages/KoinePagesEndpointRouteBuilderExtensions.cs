using Koine.Pages.Caching;
using Koine.Pages.Editor;
using Koine.Pages.Headless;
using Koine.Pages.Seo;
using Koine.Pages.Serving;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Serves pages.</summary>
public static class KoinePagesEndpointRouteBuilderExtensions
{
    private const string AnyPath = "/{**koinePath:nonfile}";

    private static readonly string[] Reading = [HttpMethods.Get, HttpMethods.Head];

    /// <summary>Serves pages at every path that no other endpoint has, with sitemap.xml and robots.txt.</summary>
    /// <exception cref="InvalidOperationException">
    /// <c>AddKoinePages</c> or <c>AddRequestLanguage</c> was not called, or this is a route group with a prefix.
    /// </exception>
    public static IEndpointConventionBuilder MapKoinePages(this IEndpointRouteBuilder endpoints)
    {
        var site = Group(endpoints).ExcludeFromDescription();

        // An endpoint would keep the static file middleware from serving, so paths that look like files are left alone.
        site.MapMethods(AnyPath, [.. Reading, HttpMethods.Post], HtmlPresenter.ServeAsync).WithOrder(int.MaxValue - 1).Add(RequireRoot);
        site.MapMethods(PageResponder.PreviewPath + "{koineId}", Reading, HtmlPresenter.ServeAsync).WithoutLanguagePrefix();
        RobotFiles.Map(site);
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
            .Produces<RedirectModel>(StatusCodes.Status302Found)
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .Produces<PageResponseModel>(StatusCodes.Status401Unauthorized)
            .Produces<PageResponseModel>(StatusCodes.Status403Forbidden)
            .Produces<PageResponseModel>(StatusCodes.Status404NotFound);
        api.MapGet(HeadlessEndpoints.TypesPath, HeadlessEndpoints.ListTypes)
            .WithSummary("The page and component types, with their fields and sub-routes")
            .Produces<PageTypesModel>();

        // Without these, HEAD would reach the site's own route.
        var heads = api.MapGroup("").ExcludeFromDescription();
        heads.MapMethods(HeadlessEndpoints.PagesPath + "/{**path}", [HttpMethods.Head], HeadlessEndpoints.ServeAsync);
        heads.MapMethods(HeadlessEndpoints.TypesPath, [HttpMethods.Head], HeadlessEndpoints.ListTypes);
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

    // A group's prefix is known only once its endpoints are built.
    private static void RequireRoot(EndpointBuilder endpoint)
    {
        if (endpoint is RouteEndpointBuilder { RoutePattern.PathSegments.Count: > 1 })
        {
            throw new InvalidOperationException(
                "MapKoinePages is called on a route group with a prefix, but the paths of pages start at the application's root. " +
                "Call it on the application. For a prefix, call UsePathBase, or put the pages below one page with that slug.");
        }
    }
}
