using Koine.AspNetCore.Api.Models;
using Koine.Strings;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Api;

/// <summary>A project's history, and undoing what it lists.</summary>
internal static class HistoryEndpoints
{
    private static readonly QueryParameter Key = new("key", "Only changes to the key with this id.");
    private static readonly QueryParameter Language = new("language", "Only changes to texts in this language.");
    private static readonly QueryParameter Batch = QueryParameter.Flag(
        "batch",
        "Undo all that was saved with the change, such as an import.");
    private static readonly QueryParameter Force = QueryParameter.Flag("force", "Go ahead where something has changed again since.");

    public static void Map(RouteGroupBuilder history)
    {
        history.MapGet("", ListAsync)
            .Describe("listChanges", "Lists changes, newest first.", Key, Language, QueryParameter.After, QueryParameter.Limit)
            .Produces<Paged<ChangeModel>>();
        history.MapPost("/{id}/revert", RevertAsync)
            .Describe("revertChange", "Undoes a change, as a new change.", Batch, Force)
            .Produces<RevertModel>();
    }

    private static async Task<IResult> ListAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project);
        var query = new HistoryQuery
        {
            UnitId = Key.Text(call.Http),
            Language = Language.Text(call.Http) is { } tag ? found.Languages.Require(tag) : null,
            After = QueryParameter.After.Text(call.Http),
            Limit = QueryParameter.PageSize(call.Http),
        };
        var page = await found.ListChangesAsync(query, call.Aborted);
        return ApiJson.Result(new Paged<ChangeModel>([.. page.Items.Select(ChangeModel.Of)], page.Next));
    }

    private static async Task<IResult> RevertAsync(ApiCall call, string project, string id)
    {
        var found = await call.OpenAsync(project);
        var options = new RevertOptions { WholeBatch = Batch.IsSet(call.Http), Force = Force.IsSet(call.Http) };
        var change = await found.FindChangeAsync(Numbers.Parse(id) ?? 0, call.Aborted)
            ?? throw ApiException.NotFound($"The project has no change '{id}'. Take its id from the history.");

        // Undoing takes the same permission as doing. Settings are never saved together with anything else.
        if (change.Text is { } text && !options.WholeBatch)
        {
            await call.RequireEditAsync(found, text.ToRevert(), text.After.Text);
        }
        else
        {
            var isAboutProject = change.Kind is ChangeKind.Settings or ChangeKind.ProjectDeleted or ChangeKind.ProjectRestored;
            await call.Access.RequireAsync(isAboutProject ? KoineAction.Administer : KoineAction.Develop, project);
        }

        if (change is { Kind: ChangeKind.Settings, Before: { } settings } && settings.TryGetProperty("inherits", out var parent))
        {
            await call.Access.RequireAsync(KoineAction.Read, parent.GetString());
        }

        return ApiJson.Result(new RevertModel(await found.RevertAsync(change.Id, options, call.Actor, call.Aborted)));
    }
}
