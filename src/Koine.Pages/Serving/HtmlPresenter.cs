using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Koine.Pages.Serving;

/// <summary>Renders pages with the application's Razor views.</summary>
internal sealed class HtmlPresenter(HttpContext http) : IPagePresenter
{
    public static Task ServeAsync(HttpContext http)
    {
        var path = http.Request.Path.Value is { Length: > 0 } given ? given : "/";
        var isPreview = path.StartsWith(PageResponder.PreviewPath, StringComparison.Ordinal);
        var language = isPreview
            ? http.RequestServices.GetRequiredService<PageDatabase>().Languages.Find(http.Request.Query["language"])
            : null;
        return new PageResponder(http, new HtmlPresenter(http)).RespondAsync(path, language);
    }

    /// <summary>The template that is named after a class or else a base class. One for the sub-route comes first.</summary>
    public static string FindTemplate(HttpContext http, string folder, Type type, string? subRoute = null)
    {
        var engine = http.RequestServices.GetRequiredService<IRazorViewEngine>();
        var names = ContentKind.Ancestry(type).Select(level => level.Name).ToList();
        var namesForSubRoute = subRoute is null ? [] : names.ConvertAll(name => $"{name}.{subRoute}");
        var paths = namesForSubRoute.Concat(names).Select(name => $"{folder}/{name}.cshtml");
        return paths.FirstOrDefault(path => engine.GetPage(executingFilePath: null!, path).Page is not null)
            ?? throw new InvalidOperationException(
                $"'{type.Name}' has no template. Add {folder}/{type.Name}.cshtml, with '@model {type.Name}'.");
    }

    public IResult Show(PageView view) => new Rendering(view);

    public IResult Redirect(SiteUrls urls, string path)
    {
        http.Response.Headers.Location = urls.Link(path, http.Request.QueryString);
        return Results.Empty;
    }

    private sealed class Rendering(PageView view) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            var action = new ActionContext(httpContext, httpContext.GetRouteData(), new ActionDescriptor());
            var metadata = httpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
            var data = new ViewDataDictionary(metadata, action.ModelState) { Model = view.Page, ["Title"] = view.Page.Title };
            foreach (var (name, value) in view.Context)
            {
                data[name] = value;
            }

            var template = FindTemplate(httpContext, "/Views/Pages", view.Kind.Class, view.SubRoute);
            return new ViewResult { ViewName = template, ViewData = data }.ExecuteResultAsync(action);
        }
    }
}
