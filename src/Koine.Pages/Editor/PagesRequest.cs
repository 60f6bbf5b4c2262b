using System.Globalization;
using Koine.Admin.Hosting;
using Koine.Admin.Records;
using Koine.Admin.Wording;
using Koine.AspNetCore.RequestLanguage;
using Koine.EntityFrameworkCore.Internals;
using Koine.Pages.Serving;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Editor;

/// <summary>One request to the pages' screens. Permissions are those of the sources of units that pages and their parts are.</summary>
internal sealed class PagesRequest(EditorRequest editor, PageDatabase db, PageTree tree, IOptions<KoinePagesOptions> options)
{
    public EditorRequest Editor => editor;

    public PageDatabase Db => db;

    public PageTree Tree => tree;

    public KoinePagesOptions Options => options.Value;

    public EditorLocalizer Localizer => editor.Localizer;

    public CancellationToken Aborted => editor.Aborted;

    /// <summary>The language that titles and states are shown in.</summary>
    public Language Language => db.Languages.Find(editor.Query("target")) ?? db.Languages.Default;

    /// <summary>The page, component or template that the address names.</summary>
    public int Id => ParseNumber(editor.Query("id")) ?? throw Missing();

    private string ContextName => db.Context.GetType().Name;

    public static int? ParseNumber(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static string Spell(int number) => number.ToString(CultureInfo.InvariantCulture);

    public Refusal Missing() => Refusal.NotFound(Localizer["This record no longer exists. Someone may have deleted it."]);

    /// <summary>How many rows of a list the address says to pass over.</summary>
    public int Skipped(string parameter) => Math.Max(0, ParseNumber(editor.Query(parameter)) ?? 0);

    /// <summary>A page in the language that is being shown.</summary>
    public async Task<Page> GetPageAsync(int id) =>
        await db.Pages.InLanguage(Language.Tag).FirstOrDefaultAsync(page => page.Id == id, Aborted) ?? throw Missing();

    public bool MayRead(string sourceId) => editor.Sources.Exists(source => source.Id == sourceId);

    public Task<OpenSource> OpenAsync(string sourceId) => editor.Find<IContentProvider>() is null
        ? throw Refusal.NotFound(Localizer["To edit pages, the application must call {0}.", $"AddKoineContent<{ContextName}>()"])
        : editor.OpenAsync(sourceId);

    /// <summary>Opens a source whose records the user must be allowed to add, arrange and delete.</summary>
    public async Task<OpenSource> DevelopAsync(string sourceId)
    {
        var source = await OpenAsync(sourceId);
        editor.Require(source.MayDevelop);
        return source;
    }

    public async Task<RecordForm> LoadFormAsync(OpenSource source)
    {
        var record = await RecordEndpoints.RecordsOf(editor, source).GetRecordAsync(Spell(Id), Aborted);
        return await RecordForm.LoadAsync(editor, record ?? throw Missing());
    }

    /// <summary>The address of one of the pages' screens, in the language that is being shown.</summary>
    public string Url(string screen, int? id = null, params IEnumerable<(string Name, string? Value)> query) =>
        editor.Url(
            screen.Length == 0 ? "pages" : $"pages/{screen}",
            [("id", id is { } key ? Spell(key) : null), .. query, ("target", editor.Query("target"))]);

    public string TreeUrl(int? at) => Url("", id: null, ("at", at is { } id ? Spell(id) : null));

    /// <summary>The URLs of a site; null where the editor is served before the request has a language.</summary>
    public SiteUrls? UrlsOf(string? site) => editor.Http.Features.Get<RequestLanguageFeature>() is { } request
        ? new SiteUrls(request, Options.Sites.FirstOrDefault(known => known.Name == site) ?? Site.Main)
        : null;
}
