using System.Text.Json;
using Koine.AspNetCore.Api;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Content;

/// <summary>One record's values in all languages.</summary>
internal static class ContentTranslationEndpoints
{
    public static void Map(RouteGroupBuilder translations)
    {
        translations.MapGet("", GetAsync)
            .Describe("getContentTranslations", "Gets a record's own values in each language, without fallbacks.")
            .Produces<ContentTranslations>();
        translations.MapPatch("", PatchAsync)
            .Describe("patchContentTranslations", "Merges values into a record. Null removes a value, or a whole language.")
            .Takes<ContentPatch>().HonoursIfMatch().Produces<ContentTranslations>();
    }

    private static async Task<IResult> GetAsync(ApiCall call, string type, string id) =>
        Reply(call, await FindAsync(call, await ContentTypeEndpoints.OpenAsync(call, type), id));

    private static async Task<IResult> PatchAsync(ApiCall call, string type, string id)
    {
        var source = await ContentTypeEndpoints.OpenAsync(call, type);
        await RequireAnyWriteAsync(call, source);
        var patch = await call.ReadJsonAsync<ContentPatch>();
        var record = await FindAsync(call, source, id);
        var version = ContentTranslations.VersionOf(record);
        var expected = call.ExpectedVersion(version);
        if (expected is not null && expected != version)
        {
            throw Stale(call, record);
        }

        var fields = record.Fields.ToDictionary(field => field.Name);
        var document = new TranslationsDocument(source.Languages, fields.ToDictionary(field => field.Key, field => field.Value.Kind));
        document.Read(patch.Translations);
        if (patch.Translations.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            document.Refuse(
                TranslationsDocument.Root,
                """The body must have this member, as in {"translations": {"de": {"name": "…"}}}.""");
        }

        ThrowIfRefused(document);

        // What a client merely sends back needs no permission, and keeps its state.
        var edits = new List<RecordEdit>();
        var changes = document.Values
            .Where(value => !value.IsSameAs(fields[value.Field].Values[value.Language].Value, fields[value.Field].Kind));
        foreach (var value in changes)
        {
            var (action, language) = PermissionFor(source, value.Language);
            await call.Access.RequireAsync(action, source.Id, language);
            edits.Add(new FieldEdit(source.Id, record.Id, value.Language, value.Field, value.Value)
            {
                ExpectedVersion = expected is null ? null : fields[value.Field].Values[value.Language].Version,
            });
        }

        var problems = await source.SaveRecordsAsync(edits, call.Actor, call.Aborted);
        if (problems.Any(problem => problem.Kind == UnitProblemKind.Conflict))
        {
            throw Stale(call, await FindAsync(call, source, id));
        }

        // Looking the record up again also answers 404 for one that was deleted meanwhile.
        var saved = await FindAsync(call, source, id);
        foreach (var problem in problems)
        {
            document.Refuse(TranslationsDocument.PlaceOf(problem.Edit.Language, ((FieldEdit)problem.Edit).Field), problem.Message);
        }

        ThrowIfRefused(document);
        return Reply(call, saved);
    }

    private static (KoineAction Action, Language? Language) PermissionFor(ContentSource source, Language language) =>
        language == source.Languages.Default ? (KoineAction.Develop, null) : (KoineAction.Translate, language);

    private static async Task RequireAnyWriteAsync(ApiCall call, ContentSource source)
    {
        foreach (var (action, language) in source.Languages.Select(language => PermissionFor(source, language)))
        {
            if (await call.Access.AllowsAsync(action, source.Id, language))
            {
                return;
            }
        }

        throw call.Access.Refusal(KoineAction.Translate, source.Id);
    }

    // Routing decodes all of a segment but its slashes.
    private static async Task<UnitRecord> FindAsync(ApiCall call, ContentSource source, string id) =>
        await source.GetRecordAsync(id.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase), withChildren: false, call.Aborted)
        ?? throw ApiException.NotFound($"There is no {source.Type.Name} with the id '{id}'. It may have been deleted.");

    private static void ThrowIfRefused(TranslationsDocument document)
    {
        if (document.Errors.Count > 0)
        {
            var (place, messages) = document.Errors.First();
            throw new ApiException(StatusCodes.Status400BadRequest, $"Nothing was saved. {place}: {messages[0]}")
            {
                Members = { ["errors"] = document.Errors },
            };
        }
    }

    private static ApiException Stale(ApiCall call, UnitRecord current)
    {
        call.SetVersion(ContentTranslations.VersionOf(current));
        const string Detail =
            "Someone has changed this record since it was read. Compare with 'current', and send again with the new ETag.";
        return new ApiException(StatusCodes.Status412PreconditionFailed, Detail)
        {
            Members = { ["current"] = ContentTranslations.Of(current) },
        };
    }

    private static IResult Reply(ApiCall call, UnitRecord record)
    {
        call.SetVersion(ContentTranslations.VersionOf(record));
        return ApiJson.Result(ContentTranslations.Of(record));
    }
}
