using Koine.Admin.Indexing;
using Koine.Strings;

namespace Koine.Admin.Overview;

/// <summary>The first screen: how far each language of each source has come.</summary>
internal static class OverviewEndpoints
{
    public static void Map(RouteGroupBuilder screens, Mount mount)
    {
        screens.MapGet("/", ShowAsync).WithName(mount.HomeName);
        screens.MapGet("/failing", CountFailingAsync);
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        var sources = new List<SourceProgress>();
        foreach (var source in editor.Sources)
        {
            sources.Add(new SourceProgress(await editor.OpenAsync(source.Id), await source.GetProgressAsync(editor.Aborted)));
        }

        var mayAddProject = editor.Find<IStringStore>() is not null && await editor.Access.AllowsAsync(KoineAction.Administer, null);
        return await editor.PageAsync<OverviewPage>(new OverviewModel(sources, mayAddProject));
    }

    // Asked for after the page has been shown, since the first count checks every text.
    private static async Task<Reply> CountFailingAsync(EditorRequest editor, SourceIndexes indexes)
    {
        var source = await editor.OpenAsync();
        var index = await indexes.GetAsync(editor, source.Units);
        return new Reply { Data = source.Targets.ToDictionary(language => language.Tag, index.CountFailing) };
    }
}

internal sealed record OverviewModel(IReadOnlyList<SourceProgress> Sources, bool MayAddProject);

internal sealed record SourceProgress(OpenSource Source, IReadOnlyList<LanguageProgress> Languages)
{
    public int Total => Languages.Count > 0 ? Languages[0].Total : 0;
}
