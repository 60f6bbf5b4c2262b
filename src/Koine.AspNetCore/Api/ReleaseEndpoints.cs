using Koine.AspNetCore.Api.Models;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Api;

/// <summary>A project's releases.</summary>
internal static class ReleaseEndpoints
{
    public static void Map(RouteGroupBuilder releases)
    {
        releases.MapGet("", ListAsync)
            .Describe("listReleases", "Lists the releases, newest first.", QueryParameter.After, QueryParameter.Limit)
            .Produces<Paged<ReleaseModel>>();
        releases.MapPost("", CreateAsync)
            .Describe("createRelease", "Freezes the published text under the next number, and makes that the current release.")
            .Takes<ReleaseRequest>(isRequired: false).Produces<ReleaseModel>(StatusCodes.Status201Created);
        releases.MapPut("/current", MakeCurrentAsync)
            .Describe("setCurrentRelease", "Serves another release as the current one, for example to roll back.")
            .Takes<CurrentReleaseRequest>().Produces(StatusCodes.Status204NoContent);
    }

    private static async Task<IResult> ListAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project);
        var limit = QueryParameter.PageSize(call.Http);
        var before = Numbers.ParseCursor(QueryParameter.After.Text(call.Http), limit) ?? long.MaxValue;
        var releases = (await found.ListReleasesAsync(call.Aborted))
            .Where(release => release.Number < before)
            .Select(release => ReleaseModel.Of(release, found.CurrentRelease));
        return ApiJson.Result(Numbers.ToPage([.. releases], limit, release => Numbers.Format(release.Number)));
    }

    private static async Task<IResult> CreateAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project, KoineAction.Develop);
        var body = await call.ReadBodyAsync(ApiCall.MaxJsonSize);
        var release =
            await found.CreateReleaseAsync(body.IsEmpty ? null : ApiJson.Parse<ReleaseRequest>(body.Span).Note, call.Actor, call.Aborted);
        return ApiJson.Result(ReleaseModel.Of(release, release.Number), StatusCodes.Status201Created);
    }

    private static async Task<IResult> MakeCurrentAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project, KoineAction.Develop);
        var number = (await call.ReadJsonAsync<CurrentReleaseRequest>()).Number
            ?? throw ApiException.BadRequest("The body names no release. Send it like {\"number\": 3}.");
        await found.SetCurrentReleaseAsync(number, call.Actor, call.Aborted);
        return TypedResults.NoContent();
    }
}
