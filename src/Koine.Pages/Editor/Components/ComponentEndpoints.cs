using Koine.Admin.Hosting;
using Koine.Admin.Records;
using Koine.Pages.Editor.Forms;

namespace Koine.Pages.Editor.Components;

/// <summary>The list of components, and the screen of one.</summary>
internal static class ComponentEndpoints
{
    private const int Listed = 100;

    public static void Map(RouteGroupBuilder pages)
    {
        pages.MapGet("/components", ListAsync);
        pages.MapGet("/component", ShowAsync);
        pages.MapGet("/component/new", ShowNewAsync);
        pages.MapPost("/component/new", CreateAsync);
        pages.MapPost("/component/fields", SaveFieldsAsync);
        pages.MapPost("/component/delete", (PagesRequest request) => MarkAsync(request, request.Db.Now));
        pages.MapPost("/component/restore", (PagesRequest request) => MarkAsync(request, deletedAt: null));
    }

    private static async Task<IResult> ListAsync(PagesRequest request)
    {
        var db = request.Db;
        var source = await request.OpenAsync(db.Model.ComponentSource);
        var skipped = request.Skipped("after");
        var placements = db.Rows<Placement>();
        var rows = await db.ComponentsWithTrash.InLanguage(request.Language.Tag)
            .OrderBy(component => component.DeletedAt != null)
            .ThenBy(component => component.Title)
            .ThenBy(component => component.Id)
            .Skip(skipped)
            .Take(Listed + 1)
            .Select(component => new ComponentRow(component, placements.Count(placement => placement.ComponentId == component.Id)))
            .ToListAsync(request.Aborted);
        var next = rows.Count > Listed ? PagesRequest.Spell(skipped + Listed) : null;
        return await request.Editor.PageAsync<ComponentsScreen>(
            request,
            new ComponentsModel([.. rows.Take(Listed)], next, source.MayDevelop));
    }

    private static async Task<IResult> ShowAsync(PagesRequest request)
    {
        var db = request.Db;
        var id = request.Id;
        var source = await request.OpenAsync(db.Model.ComponentSource);
        var component = await db.Components.IncludingHidden()
            .InLanguage(request.Language.Tag)
            .FirstOrDefaultAsync(c => c.Id == id, request.Aborted);
        var placements = db.Rows<Placement>().Where(placement => placement.ComponentId == id);
        var pages = db.Pages.InLanguage(request.Language.Tag).Where(page => placements.Any(placement => placement.PageId == page.Id));
        var model = new ComponentScreenModel(
            component ?? throw request.Missing(),
            source,
            await request.LoadFormAsync(source),
            request.MayRead(db.Model.PageSource) ? await pages.OrderBy(page => page.Id).Take(Listed).ToListAsync(request.Aborted) : []);
        return await request.Editor.PageAsync<ComponentScreen>(request, model);
    }

    private static async Task<Reply> ShowNewAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.ComponentSource);
        var dialog = new NewContent(request.Localizer["New component"], request.Url("component/new"), request.Db.Model.ComponentKinds);
        return await request.Editor.FragmentAsync<NewContentDialog>(request, dialog);
    }

    private static async Task<Reply> CreateAsync(PagesRequest request)
    {
        var source = await request.DevelopAsync(request.Db.Model.ComponentSource);
        var component = (PageComponent)NewContent.Read(request, source, request.Db.Model.ComponentKinds);
        await request.Db.InsertAsync([component], request.Aborted);
        return new Reply { Go = request.Url("component", component.Id) };
    }

    private static async Task<Reply> SaveFieldsAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.ComponentSource);
        var id = request.Id;
        await SharedField.SaveAsync(request, request.Db.Components.IncludingHidden().Where(component => component.Id == id));
        return new Reply { Message = request.Localizer["Saved."] };
    }

    // Pages keep a deleted component's place, so restoring it puts it back on all of them.
    private static async Task<Reply> MarkAsync(PagesRequest request, DateTime? deletedAt)
    {
        var db = request.Db;
        var id = request.Id;
        await request.DevelopAsync(db.Model.ComponentSource);
        await db.ChangeAsync(
            async () =>
            {
                await db.ComponentsWithTrash.Where(component => component.Id == id)
                    .ExecuteUpdateAsync(row => row.SetProperty(component => component.DeletedAt, deletedAt), request.Aborted);
                await Seo.ComponentDates.NoteAsync(db, [id]);
            },
            request.Aborted);
        var message = deletedAt is null ? request.Localizer["Restored."] : request.Localizer["Deleted. It can be restored from this list."];
        return new Reply { Message = message, Go = request.Url("components") };
    }
}

internal sealed record ComponentRow(PageComponent Component, int Uses);

internal sealed record ComponentsModel(List<ComponentRow> Rows, string? Next, bool MayChange);

internal sealed record ComponentScreenModel(PageComponent Component, OpenSource Source, RecordForm Form, List<Page> Pages);
