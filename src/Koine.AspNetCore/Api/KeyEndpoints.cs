using Koine.AspNetCore.Api.Models;
using Koine.Strings;
using Koine.Strings.Projects;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace Koine.AspNetCore.Api;

/// <summary>Keys, singly and in batches.</summary>
internal static class KeyEndpoints
{
    private static readonly QueryParameter Languages = new(
        "language",
        "The languages to show, search and filter in.",
        JsonSchemaType.Array);
    private static readonly QueryParameter Namespace = new("namespace", "Only this namespace; empty for the default one.");
    private static readonly QueryParameter Name = new("name", "Only keys with exactly this dotted name.");
    private static readonly QueryParameter Prefix = new("prefix", "Only keys whose name starts like this.");
    private static readonly QueryParameter Search = new("search", "Only keys with this in their name, description or text.");
    private static readonly QueryParameter Tag = new("tag", "Only keys with this tag.");
    private static readonly QueryParameter Outdated = QueryParameter.Flag("outdated", "Only keys with an outdated translation.");
    private static readonly QueryParameter States = new("state", "Only keys with a text in one of these states.", JsonSchemaType.Array)
    {
        Words = QueryParameter.WordsOf<TranslationState>(),
    };

    public static void Map(RouteGroupBuilder keys)
    {
        QueryParameter[] filters =
            [Languages, Namespace, Name, Prefix, Search, Tag, States, Outdated, QueryParameter.After, QueryParameter.Limit];
        keys.MapGet("", ListAsync).Describe("listKeys", "Finds keys, in the order of their creation.", filters).Produces<Paged<KeyModel>>();
        keys.MapPost("", CreateAsync)
            .Describe("createKey", "Creates a key.")
            .Takes<KeyRequest>()
            .Produces<KeyModel>(StatusCodes.Status201Created);
        keys.MapPost("/batch", EditManyAsync)
            .Describe("editKeys", "Creates, changes and deletes up to 1000 keys: all, or none.")
            .Takes<KeyBatchRequest>().Produces<Paged<KeyModel>>().ProducesProblem(StatusCodes.Status412PreconditionFailed);
        keys.MapGet("/{id}", GetAsync).Describe("getKey", "Gets a key with all its texts.").Produces<KeyModel>();
        keys.MapPatch("/{id}", ChangeAsync)
            .Describe("changeKey", "Changes what the body names: the name, the details, or texts.")
            .Takes<KeyRequest>().HonoursIfMatch().Produces<KeyModel>();
        keys.MapDelete("/{id}", DeleteAsync)
            .Describe("deleteKey", "Deletes a key. Reverting the change brings it back.")
            .HonoursIfMatch()
            .Produces(StatusCodes.Status204NoContent);
    }

    public static async Task<Unit> FindAsync(ApiCall call, IStringProject project, string id) =>
        (await project.QueryAsync(new UnitQuery { Ids = [id] }, call.Aborted)).Items.SingleOrDefault() ?? throw NoKey(id);

    private static ApiException NoKey(string id) =>
        ApiException.NotFound($"The project has no key with the id '{id}'. To find a key's id by its name, ask for keys?name=….");

    private static async Task<IResult> ListAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project);
        var http = call.Http;
        var query = new UnitQuery
        {
            Languages = call.LanguagesOf(Languages, found),
            Group = Namespace.Text(http),
            Name = Name.Text(http),
            Prefix = Prefix.Text(http),
            Search = Search.Text(http),
            Tag = Tag.Text(http),
            States = [.. States.List(http).Select(States.Parse<TranslationState>)],
            OutdatedOnly = Outdated.IsSet(http),
            After = QueryParameter.After.Text(http),
            Limit = QueryParameter.PageSize(http),
        };
        var page = await found.QueryAsync(query, call.Aborted);
        return ApiJson.Result(new Paged<KeyModel>([.. page.Items.Select(KeyModel.Of)], page.Next));
    }

    private static async Task<IResult> GetAsync(ApiCall call, string project, string id) =>
        Reply(call, await FindAsync(call, await call.OpenAsync(project), id));

    private static async Task<IResult> CreateAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project, KoineAction.Develop);
        var edit = await ToEditAsync(call, found, await call.ReadJsonAsync<KeyRequest>(), null);
        var created = (await found.EditKeysAsync([edit], call.Actor, call.Aborted))[0];
        call.Http.Response.Headers.Location =
            $"{(call.Http.Request.PathBase + call.Http.Request.Path).ToUriComponent().TrimEnd('/')}/{created.Id}";
        return Reply(call, created, StatusCodes.Status201Created);
    }

    private static async Task<IResult> ChangeAsync(ApiCall call, string project, string id)
    {
        var found = await call.OpenAsync(project);
        await RequireAnyWriteAsync(call, found);
        var request = await call.ReadJsonAsync<KeyRequest>();
        var current = await FindAsync(call, found, id);
        var edit = await ToEditAsync(call, found, request, current) with { ExpectedVersion = call.ExpectedVersion(current.Version) };
        return Reply(call, (await found.EditKeysAsync([edit], call.Actor, call.Aborted))[0]);
    }

    private static async Task<IResult> DeleteAsync(ApiCall call, string project, string id)
    {
        var found = await call.OpenAsync(project, KoineAction.Develop);
        var current = await FindAsync(call, found, id);
        var edit = new KeyEdit { Id = id, Delete = true, ExpectedVersion = call.ExpectedVersion(current.Version) };
        await found.EditKeysAsync([edit], call.Actor, call.Aborted);
        return TypedResults.NoContent();
    }

    private static async Task<IResult> EditManyAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project);
        await RequireAnyWriteAsync(call, found);
        var items = (await call.ReadJsonAsync<KeyBatchRequest>()).Edits;
        if (items is not { Count: > 0 and <= UnitQuery.MaxLimit } || items.Exists(item => item is null))
        {
            throw ApiException.BadRequest($"'edits' must list 1 to {UnitQuery.MaxLimit} objects. For more than that, import a file.");
        }

        var query = new UnitQuery { Ids = [.. items.Select(item => item.Id).OfType<string>()], Limit = UnitQuery.MaxLimit };
        var current = (await found.QueryAsync(query, call.Aborted)).Items.ToDictionary(unit => unit.Id);
        var edits = new List<KeyEdit>();
        foreach (var item in items)
        {
            if (item.Delete)
            {
                await call.Access.RequireAsync(KoineAction.Develop, project);
            }

            var edit =
                await ToEditAsync(call, found, item, item.Id is null ? null : current.GetValueOrDefault(item.Id) ?? throw NoKey(item.Id));
            edits.Add(edit with { Delete = item.Delete, ExpectedVersion = item.Version });
        }

        var saved = await found.EditKeysAsync(edits, call.Actor, call.Aborted);
        return ApiJson.Result(new Paged<KeyModel>([.. saved.Select(KeyModel.Of)], null));
    }

    /// <summary>Turns away one who can write nothing here, before the body is read.</summary>
    public static async Task RequireAnyWriteAsync(ApiCall call, IStringProject project)
    {
        foreach (var language in project.Languages.Skip(1))
        {
            if (await call.Access.AllowsAsync(KoineAction.Translate, project.Name, language)
                || await call.Access.AllowsAsync(KoineAction.Review, project.Name, language))
            {
                return;
            }
        }

        if (!await call.Access.AllowsAsync(KoineAction.Develop, project.Name))
        {
            throw call.Access.Refusal(KoineAction.Translate, project.Name);
        }
    }

    private static async Task<KeyEdit> ToEditAsync(ApiCall call, IStringProject project, KeyRequest request, Unit? current)
    {
        var edit = request.ToEdit(current);
        if (current is null || edit != new KeyEdit { Id = edit.Id })
        {
            await call.Access.RequireAsync(KoineAction.Develop, project.Name);
        }

        var texts = new List<UnitEdit>();
        foreach (var (tag, text) in request.Translations ?? [])
        {
            var language = project.Languages.Require(tag);
            if (texts.Exists(other => other.Language == language))
            {
                throw ApiException.BadRequest($"The body has two texts for {language}, in different spellings. Remove one.");
            }

            texts.Add(text?.ToEdit(current, language) ?? new UnitEdit(current?.Id ?? "", language, null));
            await call.RequireEditAsync(project, texts[^1], current?[language].Text);
        }

        return edit with { Texts = texts };
    }

    private static IResult Reply(ApiCall call, Unit unit, int status = StatusCodes.Status200OK)
    {
        call.SetVersion(unit.Version);
        return ApiJson.Result(KeyModel.Of(unit), status);
    }
}
