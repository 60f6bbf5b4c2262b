using System.Globalization;

namespace Koine.Admin.Projects;

/// <summary>Lists a project's releases, makes one, and rolls back to one.</summary>
internal static class ReleaseEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/releases", ShowAsync);
        screens.MapPost("/releases/new", CreateAsync);
        screens.MapPost("/releases/current", MakeCurrentAsync);
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        return await editor.PageAsync<ReleasesPage>(source, await source.GetProject().ListReleasesAsync(editor.Aborted));
    }

    private static async Task<Reply> CreateAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayDevelop);
        var note = editor.Field("note") is { Length: > 0 } typed ? typed : null;
        return Announce(editor, (await source.GetProject().CreateReleaseAsync(note, editor.Actor, editor.Aborted)).Number);
    }

    private static async Task<Reply> MakeCurrentAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayDevelop);
        var number = int.TryParse(editor.Query("number"), CultureInfo.InvariantCulture, out var asked) ? asked : 0;
        await source.GetProject().SetCurrentReleaseAsync(number, editor.Actor, editor.Aborted);
        return Announce(editor, number);
    }

    private static Reply Announce(EditorRequest editor, int number) =>
        new() { Message = editor.Localizer["Release {0} is current.", number] };
}
