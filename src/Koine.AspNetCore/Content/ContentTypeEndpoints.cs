using Koine.AspNetCore.Api;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.AspNetCore.Content;

/// <summary>The translated entity types, and the records of each.</summary>
internal static class ContentTypeEndpoints
{
    private static readonly QueryParameter Search = new("search", "Only records with this in their id or a text, in any letter case.");

    public static void Map(RouteGroupBuilder content)
    {
        content.MapGet("", ListTypesAsync)
            .Describe("listContentTypes", "Lists the translated entity types that the caller may read.")
            .Produces<Paged<ContentTypeModel>>();
        content.MapGet("/{type}", ListRecordsAsync)
            .Describe("listRecords", "Lists a type's records.", Search, QueryParameter.After, QueryParameter.Limit)
            .Produces<Paged<RecordSummary>>();
    }

    /// <summary>Finds a type, by its name or its table's, for someone who may read it. Others do not learn whether it exists.</summary>
    public static async Task<ContentSource> OpenAsync(ApiCall call, string type)
    {
        var sources = await SourcesAsync(call);
        var source = sources.Find(candidate => type.Equals(candidate.Type.Name, StringComparison.OrdinalIgnoreCase))
            ?? sources.Find(candidate => type.Equals(candidate.Type.EntityType.GetTableName(), StringComparison.OrdinalIgnoreCase));
        var asked = $"content/{type}";
        if (!await call.Access.AllowsAsync(KoineAction.Read, source?.Id ?? asked))
        {
            throw call.Access.Refusal(KoineAction.Read, asked);
        }

        return source ?? throw ApiException.NotFound($"There is no translated type '{type}'. GET /api/v1/content lists those there are.");
    }

    private static async Task<List<ContentSource>> SourcesAsync(ApiCall call)
    {
        // Asking authenticates, which must come before the context is made: its filters may depend on the user.
        await call.Access.AllowsAsync(KoineAction.Read, project: null);
        return [.. call.Http.RequestServices.GetServices<IContentProvider>().SelectMany(provider => provider.Sources)];
    }

    private static async Task<IResult> ListTypesAsync(ApiCall call)
    {
        var types = new List<ContentTypeModel>();
        foreach (var source in await SourcesAsync(call))
        {
            if (await call.Access.AllowsAsync(KoineAction.Read, source.Id))
            {
                types.Add(ContentTypeModel.Of(source));
            }
        }

        if (types.Count == 0)
        {
            await call.Access.RequireAsync(KoineAction.Read, project: null);
        }

        return ApiJson.Result(new Paged<ContentTypeModel>(types, Next: null));
    }

    private static async Task<IResult> ListRecordsAsync(ApiCall call, string type)
    {
        var source = await OpenAsync(call, type);
        var query = new RecordQuery
        {
            Search = Search.Text(call.Http),
            After = QueryParameter.After.Text(call.Http),
            Limit = QueryParameter.PageSize(call.Http),
        };
        return query.After is not null && source.Type.Key.Parse(query.After) is null
            ? throw ApiException.BadRequest(Paging.BadCursor().Message)
            : ApiJson.Result(await source.ListRecordsAsync(query, call.Aborted));
    }
}
