using Koine.Admin.Hosting;
using Koine.AspNetCore;
using Koine.EntityFrameworkCore.Internals;
using Koine.Pages.Editor.Components;
using Koine.Pages.Editor.Details;
using Koine.Pages.Editor.Outline;
using Koine.Pages.Editor.Templates;

namespace Koine.Pages.Editor;

/// <summary>Adds the tree, the components and the SEO templates to the editor.</summary>
internal sealed class PagesExtension : IEditorExtension
{
    private static readonly SortedDictionary<string, byte[]> Assets = EditorAssets.ReadFolder("Assets/", typeof(Page).Assembly);

    // Of the first place where the editor is mounted.
    private string? _treeName;

    public IEnumerable<EditorLink> GetLinks(EditorRequest editor) =>
        [new(editor.Localizer["Pages"], "pages", KoineAction.Read, editor.Find<PageDatabase>()!.Model.PageSource)];

    /// <summary>The address of the tree; null if the application has not mounted the editor.</summary>
    public string? FindTreeUrl(HttpContext http) =>
        _treeName is null ? null : http.RequestServices.GetRequiredService<LinkGenerator>().GetPathByName(http, _treeName);

    public void Map(RouteGroupBuilder screens)
    {
        // Beside the editor's own scripts, which this one imports.
        screens.MapGet("/assets/{koineVersion}/pages.js", () => Results.Bytes(Assets["pages.js"], "text/javascript; charset=utf-8"));
        screens.MapGet("/pages/pages.css", () => Results.Bytes(Assets["pages.css"], "text/css; charset=utf-8"));
        screens.MapGet("/pages/toolbar.css", () => Results.Bytes(Assets["toolbar.css"], "text/css; charset=utf-8"));

        var name = $"Koine.Pages.{Guid.NewGuid():N}";
        _treeName ??= name;
        var pages = screens.MapGroup("/pages").AddEndpointFilter(ExplainAsync);
        TreeEndpoints.Map(pages, name);
        TrashEndpoints.Map(pages);
        PageEndpoints.Map(pages);
        ComponentEndpoints.Map(pages);
        SeoEndpoints.Map(pages);
    }

    private static async ValueTask<object?> ExplainAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            return await next(context);
        }
        catch (PageException error)
        {
            throw error.IsNotFound ? Refusal.NotFound(error.Message) : Refusal.Conflict(error.Message);
        }
        catch (DbUpdateException error) when (ValueRules.Explain(error) is { } message)
        {
            throw Refusal.Invalid(message);
        }
    }
}
