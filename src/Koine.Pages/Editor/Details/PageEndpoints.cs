using Koine.Admin.Hosting;
using Koine.Admin.Records;
using Koine.Pages.Editor.Forms;
using Koine.Pages.Tree;

namespace Koine.Pages.Editor.Details;

/// <summary>The screen of one page: its publication, its components and its settings. Its texts go through the record form.</summary>
internal static class PageEndpoints
{
    public static void Map(RouteGroupBuilder pages)
    {
        pages.MapGet("/page", ShowAsync);
        pages.MapPost("/publish", PublishAsync);
        pages.MapPost("/settings", SaveSettingsAsync);
        pages.MapPost("/fields", SaveFieldsAsync);
        pages.MapPost("/placements", ArrangeComponentsAsync);
    }

    /// <summary>Publishing is approving for visitors, so it takes what approving takes.</summary>
    public static bool MayPublish(OpenSource source, Language language) =>
        language == source.Default ? source.MayDevelop : source.MayReview(language);

    /// <summary>Changes whenever the settings do, so that a form which has gone stale cannot lift a protection.</summary>
    public static string VersionOf(PageSettings settings) =>
        $"{settings.IsHome} {settings.IsInMenu} {settings.RequiresSignIn} {settings.Policy} {string.Join(' ', settings.Sites)}";

    private static async Task<IResult> ShowAsync(PagesRequest request)
    {
        var db = request.Db;
        var source = await request.OpenAsync(db.Model.PageSource);
        var page = await request.GetPageAsync(request.Id);
        var placed = await request.Tree.GetComponentsAsync(page.Id, request.Aborted);
        var components = db.ComponentsWithTrash.InLanguage(request.Language.Tag);
        var shown = await components.Where(component => placed.Contains(component.Id))
            .ToDictionaryAsync(component => component.Id, request.Aborted);
        var offered = await components
            .Where(component => component.DeletedAt == null)
            .OrderBy(component => component.Title)
            .Select(component => new { component.Id, component.Title })
            .ToListAsync(request.Aborted);
        var model = new PageScreenModel(
            page,
            source,
            await request.LoadFormAsync(source),
            await request.Tree.GetStatusAsync(page.Id, request.Aborted),
            await request.Tree.GetSettingsAsync(page.Id, request.Aborted),
            [.. placed.Where(shown.ContainsKey).Select(id => shown[id])],
            request.MayRead(db.Model.ComponentSource) ? offered.ConvertAll(component => (component.Id, component.Title)) : []);
        return await request.Editor.PageAsync<PageScreen>(request, model);
    }

    private static async Task<Reply> PublishAsync(PagesRequest request)
    {
        var editor = request.Editor;
        var source = await request.OpenAsync(request.Db.Model.PageSource);
        var isOffline = editor.Fields("offline").Length > 0;
        var languages = editor.Field(isOffline ? "offline" : "online").Split(' ').Select(source.GetLanguage).ToList();
        editor.Require(languages.TrueForAll(language => MayPublish(source, language)));
        var tags = languages.Select(language => language.Tag);
        if (isOffline)
        {
            await request.Tree.UnpublishAsync(request.Id, tags, request.Aborted);
            return new Reply { Message = request.Localizer["Taken offline."] };
        }

        await request.Tree.PublishAsync(request.Id, tags, request.Aborted);
        return new Reply { Message = request.Localizer["Published."] };
    }

    private static async Task<Reply> SaveSettingsAsync(PagesRequest request, Arranger arranger)
    {
        var editor = request.Editor;
        await request.DevelopAsync(request.Db.Model.PageSource);
        var settings = new PageSettings
        {
            IsHome = editor.IsChecked("home"),
            IsInMenu = editor.IsChecked("menu"),
            RequiresSignIn = editor.IsChecked("signIn"),
            Policy = editor.Field("policy"),
            Sites = editor.Fields("site"),
        };
        await request.Db.ChangeAsync(
            async () =>
            {
                RequireUnchanged(request, VersionOf(await arranger.GetSettingsAsync(request.Id, request.Aborted)));
                await arranger.SetSettingsAsync(request.Id, settings, request.Aborted);
            },
            request.Aborted);
        return new Reply { Message = request.Localizer["Saved."] };
    }

    private static async Task<Reply> SaveFieldsAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        var id = request.Id;
        await SharedField.SaveAsync(request, request.Db.Pages.Where(page => page.Id == id));
        return new Reply { Message = request.Localizer["Saved."] };
    }

    // Each button holds the whole order that it leads to.
    private static async Task<Reply> ArrangeComponentsAsync(PagesRequest request)
    {
        var editor = request.Editor;
        var db = request.Db;
        await request.DevelopAsync(db.Model.PageSource);
        var order = editor.Fields("order").LastOrDefault("").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        List<int> ids = [.. order.Select(text => PagesRequest.ParseNumber(text) ?? throw request.Missing())];
        await db.ChangeAsync(
            async () =>
            {
                RequireUnchanged(request, string.Join(' ', await Placements.ListAsync(db, request.Id, request.Aborted)));
                await Placements.ReplaceAsync(db, request.Id, ids, request.Aborted);
            },
            request.Aborted);
        return new Reply { Message = request.Localizer["Saved in the draft. Publish it to show it."] };
    }

    private static void RequireUnchanged(PagesRequest request, string version)
    {
        if (request.Editor.Field("was") != version.Trim())
        {
            throw Refusal.Conflict(request.Localizer["Someone has changed this meanwhile. Load the page again."]);
        }
    }
}

internal sealed record PageScreenModel(
    Page Page,
    OpenSource Source,
    RecordForm Form,
    IReadOnlyList<PageStatus> Statuses,
    PageSettings Settings,
    List<PageComponent> Components,
    List<(int Id, string Title)> OfferedComponents);
