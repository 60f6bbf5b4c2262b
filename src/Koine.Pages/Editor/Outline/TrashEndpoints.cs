using Koine.Admin.Hosting;

namespace Koine.Pages.Editor.Outline;

/// <summary>The trash, and the ways into it and out of it.</summary>
internal static class TrashEndpoints
{
    private const int ListedPages = 100;

    public static void Map(RouteGroupBuilder pages)
    {
        pages.MapPost("/delete", DeleteAsync);
        pages.MapGet("/trash", ShowTrashAsync);
        pages.MapPost("/restore", RestoreAsync);
    }

    private static async Task<Reply> DeleteAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        var page = await request.GetPageAsync(request.Id);
        await request.Tree.DeleteAsync(page.Id, request.Aborted);
        return new Reply { Message = request.Localizer["“{0}” is in the trash.", page.Title], Go = request.TreeUrl(page.ParentId) };
    }

    private static async Task<IResult> ShowTrashAsync(PagesRequest request)
    {
        var db = request.Db;
        var source = await request.OpenAsync(db.Model.PageSource);
        var skipped = request.Skipped("after");
        var all = db.PagesWithTrash;
        var rows = await all.InLanguage(request.Language.Tag)
            .Where(page => page.DeletedWith != null && page.DeletedWith == page.Id)
            .OrderByDescending(page => page.DeletedAt)
            .ThenBy(page => page.Id)
            .Skip(skipped)
            .Take(ListedPages + 1)
            .Select(page => new TreeNode(page, all.Count(other => other.DeletedWith == page.Id) - 1))
            .ToListAsync(request.Aborted);
        var next = rows.Count > ListedPages ? PagesRequest.Spell(skipped + ListedPages) : null;
        return await request.Editor.PageAsync<TrashScreen>(request, new TrashModel([.. rows.Take(ListedPages)], next, source.MayDevelop));
    }

    private static async Task<Reply> RestoreAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        var offline = await request.Tree.RestoreAsync(request.Id, request.Aborted);
        var message = offline.Count == 0
            ? request.Localizer["Restored."]
            : request.Localizer["Restored, but offline where another page has its URL now: {0}.", string.Join(", ", offline)];
        return new Reply { Message = message, Go = request.TreeUrl(request.Id) };
    }
}

internal sealed record TrashModel(List<TreeNode> Rows, string? Next, bool MayRestore);
