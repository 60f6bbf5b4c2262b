using Koine.Admin.Hosting;
using Koine.Admin.Records;
using Koine.EntityFrameworkCore.Internals;
using Koine.Pages.Seo;

namespace Koine.Pages.Editor.Templates;

/// <summary>The list of SEO templates, and the screen of one. Its texts go through the record form.</summary>
internal static class SeoEndpoints
{
    public static void Map(RouteGroupBuilder pages)
    {
        pages.MapGet("/seo", ListAsync);
        pages.MapGet("/seo/template", ShowAsync);
        pages.MapGet("/seo/new", ShowNewAsync);
        pages.MapPost("/seo/template", SaveAsync);
        pages.MapPost("/seo/delete", DeleteAsync);
    }

    /// <summary>The keys of a page type, of those derived from it, or of all if none is named.</summary>
    public static List<string> KeysOf(PageModel model, string? pageType)
    {
        var root = model.FindPageKind(pageType ?? "")?.Class ?? typeof(Page);
        return [.. model.PageKinds.Where(kind => kind.Class.IsAssignableTo(root)).SelectMany(SeoComposer.KeysOf).Distinct()];
    }

    private static async Task<IResult> ListAsync(PagesRequest request)
    {
        var source = await request.OpenAsync(request.Db.Model.SeoSource);
        var templates = await request.Db.Rows<SeoTemplate>().InLanguage(request.Language.Tag).ToListAsync(request.Aborted);
        return await request.Editor.PageAsync<SeoTemplatesScreen>(
            request,
            new SeoTemplatesModel(SeoComposer.Rank(templates), source.MayDevelop));
    }

    private static async Task<SeoTemplate> GetAsync(PagesRequest request)
    {
        var id = request.Id;
        return await request.Db.Context.Set<SeoTemplate>().AsTracking().InLanguage(request.Db.Languages.Default.Tag)
            .FirstOrDefaultAsync(template => template.Id == id, request.Aborted) ?? throw request.Missing();
    }

    private static async Task<IResult> ShowAsync(PagesRequest request)
    {
        var source = await request.OpenAsync(request.Db.Model.SeoSource);
        var form = await request.LoadFormAsync(source);
        return await request.Editor.PageAsync<SeoTemplateScreen>(request, new SeoTemplateModel(await GetAsync(request), source, form));
    }

    private static async Task<Reply> ShowNewAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.SeoSource);
        return await request.Editor.FragmentAsync<NewSeoTemplateDialog>(request);
    }

    private static async Task<Reply> SaveAsync(PagesRequest request)
    {
        var editor = request.Editor;
        var db = request.Db;
        var localizer = request.Localizer;
        await request.DevelopAsync(db.Model.SeoSource);
        var template = editor.Query("id") is null ? db.Context.Add(new SeoTemplate()).Entity : await GetAsync(request);
        template.PageType = Optional("type");
        template.Site = Optional("site");
        template.Field = Optional("field");
        template.Value = Optional("value");
        template.Priority = PagesRequest.ParseNumber(editor.Field("priority"))
            ?? throw Refusal.Invalid(localizer["The priority must be a whole number."]);
        if ((template.PageType is not null && db.Model.FindPageKind(template.PageType) is null)
            || (template.Site is not null && !request.Options.SiteNames.Contains(template.Site)))
        {
            throw Refusal.Invalid(localizer["This type or site no longer exists. Choose another."]);
        }

        var keys = KeysOf(db.Model, template.PageType);
        if (template is not { Field: null, Value: null } && !keys.Contains(template.Field, StringComparer.OrdinalIgnoreCase))
        {
            throw Refusal.Invalid(localizer["The field must be one of these: {0}.", string.Join(", ", keys)]);
        }

        await db.Context.SaveChangesAsync(request.Aborted);
        return new Reply { Message = localizer["Saved."], Go = request.Url("seo/template", template.Id) };

        string? Optional(string name) => editor.Field(name) is { Length: > 0 } text && ValueRules.IsStorable(text) ? text : null;
    }

    private static async Task<Reply> DeleteAsync(PagesRequest request)
    {
        await request.DevelopAsync(request.Db.Model.SeoSource);
        request.Db.Context.Remove(await GetAsync(request));
        await request.Db.Context.SaveChangesAsync(request.Aborted);
        return new Reply { Message = request.Localizer["The template is deleted."], Go = request.Url("seo") };
    }
}

internal sealed record SeoTemplatesModel(List<SeoTemplate> Templates, bool MayChange);

internal sealed record SeoTemplateModel(SeoTemplate Template, OpenSource Source, RecordForm Form);
