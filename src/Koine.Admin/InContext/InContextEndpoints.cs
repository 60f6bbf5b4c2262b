using Koine.AspNetCore.Localization;

namespace Koine.Admin.InContext;

/// <summary>Lets translators Alt-click a text on the host's pages, and edit it in a frame.</summary>
internal static class InContextEndpoints
{
    private const string Script = "in-context.js";

    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/in-context", ShowAsync);
        screens.MapGet("/in-context/ready", CatchUpAsync);
    }

    /// <summary>Everyone else gets an empty script. So the page is the same for all, and can be cached.</summary>
    public static void MapScript(RouteGroupBuilder editor) => editor.MapGet($"/{Script}", async (HttpContext http, EditorRequest request) =>
    {
        request.Begin(http);
        http.Response.Headers.CacheControl = "no-store";
        return request.Options.InContextEditing && await MayEditAsync(request)
            ? EditorAssets.Serve(http.Response, Script)
            : Results.Text("", "text/javascript");
    }).AllowAnonymous();

    private static async Task<bool> MayEditAsync(EditorRequest editor)
    {
        await EditorGuard.AdmitAsync(editor);
        foreach (var source in editor.Sources)
        {
            if ((await editor.OpenAsync(source.Id)).MayWriteAny)
            {
                return true;
            }
        }

        return false;
    }

    // The page is loaded again as soon as this answers, and must not show the text from before the edit.
    private static async Task<Reply> CatchUpAsync(EditorRequest editor)
    {
        editor.Require(editor.Options.InContextEditing);
        foreach (var source in editor.Find<TextLibrary>()?.Sources ?? [])
        {
            await source.CatchUpAsync(editor.Aborted);
        }

        return new Reply();
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        editor.Require(editor.Options.InContextEditing);
        EditorGuard.Protect(editor.Http.Response, mayBeFramed: true);
        var shown = editor.Http.Request.Query["text"].OfType<string>().ToList();
        var found = new List<FoundText>();
        foreach (var readable in editor.Sources)
        {
            var source = await editor.OpenAsync(readable.Id);
            var language = source.Languages.Match(editor.Query("in")) ?? source.Default;
            found.AddRange(await ShownTextFinder.FindAsync(source, language, shown, editor.Aborted));
        }

        var best = found.Select(text => text.Rank).DefaultIfEmpty().Min();
        return await editor.PageAsync<InContextPage>(found.Where(text => text.Rank == best).Take(10).ToList());
    }
}
