using Koine.AspNetCore.Api.Models;
using Koine.Strings;
using Koine.Strings.Projects;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Api;

/// <summary>One key's text in one language. It has its own ETag, so translators into different languages never conflict.</summary>
internal static class TranslationEndpoints
{
    public static void Map(RouteGroupBuilder texts)
    {
        texts.MapGet("/{language}", GetAsync).Describe("getText", "Gets a text. One that is missing has that state.").Produces<TextModel>();
        texts.MapPut("/{language}", SetAsync)
            .Describe("setText", "Sets a text, or with a state alone, approves or confirms the stored one.")
            .Takes<TextRequest>().HonoursIfMatch().Produces<TextModel>();
        texts.MapDelete("/{language}", RemoveAsync)
            .Describe("removeText", "Removes a text, so that readers get a fallback.")
            .HonoursIfMatch()
            .Produces(StatusCodes.Status204NoContent);
    }

    private static async Task<IResult> GetAsync(ApiCall call, string project, string id, string language)
    {
        var found = await call.OpenAsync(project);
        return Reply(call, await KeyEndpoints.FindAsync(call, found, id), found.Languages.Require(language));
    }

    private static async Task<IResult> SetAsync(ApiCall call, string project, string id, string language)
    {
        var found = await call.OpenAsync(project);
        await KeyEndpoints.RequireAnyWriteAsync(call, found);
        var request = await call.ReadJsonAsync<TextRequest>();
        var unit = await KeyEndpoints.FindAsync(call, found, id);
        var edit = request.ToEdit(unit, found.Languages.Require(language));
        await call.RequireEditAsync(found, edit, unit[edit.Language].Text);
        return Reply(call, await WriteAsync(call, found, unit, edit), edit.Language);
    }

    private static async Task<IResult> RemoveAsync(ApiCall call, string project, string id, string language)
    {
        var found = await call.OpenAsync(project);
        var edit = new UnitEdit(id, found.Languages.Require(language), null);
        await call.RequireEditAsync(found, edit, stored: null);
        await WriteAsync(call, found, await KeyEndpoints.FindAsync(call, found, id), edit);
        return TypedResults.NoContent();
    }

    private static async Task<Unit> WriteAsync(ApiCall call, IStringProject project, Unit unit, UnitEdit edit)
    {
        var expected = call.ExpectedVersion(unit[edit.Language].Version) ?? edit.ExpectedVersion;
        var result = await project.WriteAsync([edit with { ExpectedVersion = expected }], call.Actor, call.Aborted);
        if (result.Problems is not [var problem, ..])
        {
            return result.Units[0];
        }

        throw problem.Kind switch
        {
            UnitProblemKind.NotFound => ApiException.NotFound(problem.Message),
            UnitProblemKind.Invalid => ApiException.BadRequest(problem.Message),
            _ => new ApiException(
                expected is null ? StatusCodes.Status409Conflict : StatusCodes.Status412PreconditionFailed,
                problem.Message)
            {
                Members = { ["current"] = TextModel.Of(problem.Current!, edit.Language), ["yours"] = TextValue.Of(edit.Text) },
            },
        };
    }

    private static IResult Reply(ApiCall call, Unit unit, Language language)
    {
        call.SetVersion(unit[language].Version);
        return ApiJson.Result(TextModel.Of(unit, language));
    }
}
