using Koine.AspNetCore.Api.Models;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Api;

/// <summary>Projects and their settings.</summary>
internal static class ProjectEndpoints
{
    private const int MaxAttempts = 5;

    public static void Map(RouteGroupBuilder projects)
    {
        projects.MapGet("", ListAsync)
            .Describe("listProjects", "Lists the projects that the caller may read.", QueryParameter.After, QueryParameter.Limit)
            .Produces<Paged<ProjectModel>>();
        projects.MapGet("/{project}", GetAsync).Describe("getProject", "Gets a project's settings.").Produces<ProjectModel>();
        projects.MapPut("/{project}", SaveAsync)
            .Describe("saveProject", "Creates a project, or changes the settings that the body names.")
            .Takes<ProjectRequest>().HonoursIfMatch().Produces<ProjectModel>().Produces<ProjectModel>(StatusCodes.Status201Created);
        projects.MapDelete("/{project}", DeleteAsync)
            .Describe("deleteProject", "Deletes a project. It can be restored.").HonoursIfMatch().Produces(StatusCodes.Status204NoContent);
        projects.MapPost("/{project}/restore", RestoreAsync)
            .Describe("restoreProject", "Restores a deleted project.")
            .Produces<ProjectModel>();
        projects.MapGet("/{project}/progress", GetProgressAsync)
            .Describe("getProgress", "Counts the keys in each state, by language.").Produces<Dictionary<string, ProgressModel>>();
        projects.MapGet("/{project}/namespaces", ListNamespacesAsync)
            .Describe("listNamespaces", "Lists the namespaces that have keys.", QueryParameter.After, QueryParameter.Limit)
            .Produces<Paged<string>>();
    }

    private static async Task<IResult> ListAsync(ApiCall call)
    {
        var mayReadAll = await call.Access.AllowsAsync(KoineAction.Read, null);
        if (!mayReadAll && (!call.Access.IsSignedIn || call.Access.IsClosed))
        {
            throw call.Access.Refusal(KoineAction.Read, null);
        }

        var readable = new List<ProjectModel>();
        foreach (var project in await call.Store.ListProjectsAsync(call.Aborted))
        {
            if (await call.Access.AllowsAsync(KoineAction.Read, project.Name))
            {
                readable.Add(ProjectModel.Of(project));
            }
        }

        return ApiJson.Result(PageByName(call, readable, project => project.Name));
    }

    private static async Task<IResult> GetAsync(ApiCall call, string project) => Reply(call, await call.OpenAsync(project));

    private static async Task<IResult> SaveAsync(ApiCall call, string project)
    {
        await call.Access.RequireAsync(KoineAction.Administer, project);
        var request = await call.ReadJsonAsync<ProjectRequest>();
        for (var attempt = 1; ; attempt++)
        {
            var existing = await call.Store.FindProjectAsync(project, call.Aborted);
            var settings = request.ApplyTo(existing);
            if (settings.Inherits is { Length: > 0 } parent
                && (parent != existing?.Settings.Inherits || (settings.IsPublic && !existing.Settings.IsPublic)))
            {
                // Inheriting from a project shows its text.
                await call.Access.RequireAsync(KoineAction.Read, parent);
            }

            var expected = call.ExpectedVersion(existing?.Version);
            try
            {
                var saved =
                    await call.Store.SaveProjectAsync(project, settings, call.Actor, expected ?? existing?.Version ?? "0", call.Aborted);
                return Reply(call, saved, existing is null ? StatusCodes.Status201Created : StatusCodes.Status200OK);
            }
            catch (StringStoreException error)
                when (error.Error == StringStoreError.VersionMismatch && expected is null && attempt < MaxAttempts)
            {
                // The settings that the body leaves out were read a moment ago, and someone has changed them since.
            }
        }
    }

    private static async Task<IResult> DeleteAsync(ApiCall call, string project)
    {
        await call.Access.RequireAsync(KoineAction.Administer, project);
        var found = await call.FindAsync(project);
        await call.Store.DeleteProjectAsync(project, call.Actor, call.ExpectedVersion(found.Version), call.Aborted);
        return TypedResults.NoContent();
    }

    private static async Task<IResult> RestoreAsync(ApiCall call, string project)
    {
        await call.Access.RequireAsync(KoineAction.Administer, project);
        return Reply(call, await call.Store.RestoreProjectAsync(project, call.Actor, call.Aborted));
    }

    private static async Task<IResult> GetProgressAsync(ApiCall call, string project)
    {
        var progress = await (await call.OpenAsync(project)).GetProgressAsync(call.Aborted);
        return ApiJson.Result(progress.ToDictionary(language => language.Language.Tag, ProgressModel.Of));
    }

    private static async Task<IResult> ListNamespacesAsync(ApiCall call, string project) =>
        ApiJson.Result(PageByName(call, await (await call.OpenAsync(project)).ListNamespacesAsync(call.Aborted), name => name));

    private static IResult Reply(ApiCall call, IStringProject project, int status = StatusCodes.Status200OK)
    {
        call.SetVersion(project.Version);
        return ApiJson.Result(ProjectModel.Of(project), status);
    }

    private static Paged<T> PageByName<T>(ApiCall call, IEnumerable<T> all, Func<T, string> nameOf)
    {
        var after = QueryParameter.After.Text(call.Http);
        var rest = all.Where(item => string.CompareOrdinal(nameOf(item), after) > 0).OrderBy(nameOf, StringComparer.Ordinal);
        return Numbers.ToPage([.. rest], QueryParameter.PageSize(call.Http), nameOf);
    }
}
