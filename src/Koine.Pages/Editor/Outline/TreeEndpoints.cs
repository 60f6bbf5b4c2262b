using Koine.Admin.Hosting;
using Koine.Pages.Editor.Forms;
using Koine.Pages.Text;
using Koine.Pages.Tree;

namespace Koine.Pages.Editor.Outline;

/// <summary>The tree, and what changes which pages there are and where.</summary>
internal static class TreeEndpoints
{
    private const int ListedPages = 100;

    public static void Map(RouteGroupBuilder pages, string treeName)
    {
        pages.MapGet("", ShowAsync).WithName(treeName);
        pages.MapGet("/branch", RedrawAsync);
        pages.MapGet("/new", ShowNewAsync);
        pages.MapPost("/new", CreateAsync);
        pages.MapGet("/move", ShowMoveAsync);
        pages.MapGet("/move/parents", FindParentsAsync);
        pages.MapPost("/move", MoveAsync);
        pages.MapGet("/clone", ShowCloneAsync);
        pages.MapPost("/clone", CloneAsync);
    }

    private static async Task<TreeModel> LoadAsync(PagesRequest request)
    {
        var editor = request.Editor;
        var db = request.Db;
        var source = await request.OpenAsync(db.Model.PageSource);
        var open = (editor.Query("open") ?? "").Split(',').Select(PagesRequest.ParseNumber).OfType<int>().ToList();
        if (PagesRequest.ParseNumber(editor.Query("at")) is { } at)
        {
            open.InsertRange(0, await Lineage.ListAsync(db, at, request.Aborted));
        }

        var parent = PagesRequest.ParseNumber(editor.Query("below")) is { } below ? await request.GetPageAsync(below) : null;
        var skipped = request.Skipped("skip");
        var found = editor.Query("search") is { } search ? await SearchAsync(request, search) : null;
        return new TreeModel(await TreeBranch.LoadAsync(request, parent?.Id, skipped, open), parent, found, source.MayDevelop);
    }

    // Drafts have no search text, and SQLite's own comparison knows case in ASCII alone.
    private static async Task<List<Page>> SearchAsync(PagesRequest request, string search)
    {
        var words = SearchWords.Split(search);
        var pages = request.Db.Pages.InLanguage(request.Language.Tag);
        var ids = await pages.OrderBy(page => page.Id)
            .Select(page => new { page.Id, page.Title })
            .AsAsyncEnumerable()
            .Where(page => SearchWords.Fold(page.Title) is var title && words.All(title.Contains))
            .Select(page => page.Id)
            .Take(ListedPages)
            .ToListAsync(request.Aborted);
        return await pages.Where(page => ids.Contains(page.Id)).OrderBy(page => page.Id).ToListAsync(request.Aborted);
    }

    private static async Task<IResult> ShowAsync(PagesRequest request) =>
        await request.Editor.PageAsync<TreeScreen>(request, await LoadAsync(request));

    private static async Task<Reply> RedrawAsync(PagesRequest request)
    {
        var tree = await LoadAsync(request);
        return await request.Editor.FragmentAsync<TreeList>(request, tree, tree.Branch);
    }

    private static async Task<Reply> ShowNewAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        var parent = request.Editor.Query("id") is null ? null : await request.GetPageAsync(request.Id);
        var title = parent is null ? request.Localizer["New page"] : request.Localizer["New page under “{0}”", parent.Title];
        var dialog = new NewContent(title, request.Url("new", parent?.Id), request.Db.Model.PageKinds);
        return await request.Editor.FragmentAsync<NewContentDialog>(request, dialog);
    }

    private static async Task<Reply> CreateAsync(PagesRequest request)
    {
        var source = await request.DevelopAsync(request.Db.Model.PageSource);
        var page = (Page)NewContent.Read(request, source, request.Db.Model.PageKinds);
        var id = await request.Tree.AddAsync(page, request.Editor.Query("id") is null ? null : request.Id, request.Aborted);
        var url = request.Editor.Url("pages/page", ("id", PagesRequest.Spell(id)), ("target", request.Editor.Field("language")));
        return new Reply { Message = request.Localizer["Created as a draft."], Go = url };
    }

    private static async Task<Reply> ShowMoveAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        return await request.Editor.FragmentAsync<MoveDialog>(request, new Subject(await request.GetPageAsync(request.Id)));
    }

    private static async Task<Reply> FindParentsAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        var id = request.Id;
        var pages = await SearchAsync(request, request.Editor.Query("search") ?? "");
        var others = pages.Where(page => page.Id != id);
        return new Reply { Data = others.Select(page => new { Value = page.Id, Label = $"{page.Title} ({page.Id})" }) };
    }

    private static async Task<Reply> MoveAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        await request.Tree.MoveAsync(request.Id, Place("parent"), Place("before"), request.Aborted);
        return new Reply { Message = request.Localizer["Moved."], Go = request.TreeUrl(request.Id) };

        int? Place(string name) => request.Editor.Field(name) is { Length: > 0 } text
            ? PagesRequest.ParseNumber(text) ?? throw request.Missing()
            : null;
    }

    private static async Task<Reply> ShowCloneAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        return await request.Editor.FragmentAsync<CloneDialog>(request, new Subject(await request.GetPageAsync(request.Id)));
    }

    private static async Task<Reply> CloneAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.PageSource);
        var id = await request.Tree.CloneAsync(request.Id, request.Editor.IsChecked("descendants"), request.Aborted);
        return new Reply { Message = request.Localizer["This is the copy. It is a draft."], Go = request.Url("page", id) };
    }
}

/// <summary>What the tree's screen shows: a branch, the page that it belongs to, or else the pages that a search found.</summary>
internal sealed record TreeModel(TreeBranch Branch, Page? Parent, List<Page>? Found, bool MayChange);

/// <summary>The page that a dialog is about.</summary>
internal sealed record Subject(Page Page);
