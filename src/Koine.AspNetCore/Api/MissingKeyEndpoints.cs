using System.Text.Json;
using Koine.AspNetCore.Api.Models;
using Koine.AspNetCore.Bundles;
using Koine.AspNetCore.Localization;
using Koine.Strings;
using Koine.Strings.Keys;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.AspNetCore.Api;

/// <summary>Takes reports of keys that an application did not find, in the shape in which i18next-http-backend sends them.</summary>
internal static class MissingKeyEndpoints
{
    private const int MaxBodySize = 256 * 1024;

    private static readonly QueryParameter Language = new("language", "The language of the texts. Only the default language's are kept.");

    public static void Map(RouteGroupBuilder missing)
    {
        missing.MapPost("", ReportAsync)
            .Describe(
                "reportMissingKeys",
                "Adds keys, each with its default text as a draft, up to a cap.",
                Language,
                QueryParameter.Namespace)
            .Takes<Dictionary<string, string>>().Produces<MissingKeysModel>();
        missing.MapPost("/batch", ReportManyAsync)
            .Describe("reportMissingMessages", "Adds keys with their namespaces, contexts and plurals, as Koine's localizer reports them.")
            .Takes<List<MissingKeyReport>>().Produces<MissingKeysModel>();
        missing.MapMethods("", [HttpMethods.Options], (HttpResponse response) =>
        {
            response.Headers.AccessControlAllowOrigin = "*";
            CrossOrigin.AnswerPreflight(response, HttpMethods.Post);
        }).AllowAnonymous().ExcludeFromDescription();
    }

    private static async Task<IResult> ReportAsync(ApiCall call, string project)
    {
        // With "*" a browser sends no cookie, so another site can do here only what a token or an open policy lets anyone do.
        call.Http.Response.Headers.AccessControlAllowOrigin = "*";
        await call.Access.RequireAsync(KoineAction.ReportMissing, project);
        var found = await call.FindAsync(project);
        var namespaceName = QueryParameter.Namespace.Text(call.Http) ?? "";

        // i18next reports under its fallback language, which is "dev" unless the application names one.
        var isSourceText = (found.Languages.Match(Language.Text(call.Http)) ?? found.Languages.Default) == found.Languages.Default;
        var reports = new List<CodeText>();
        foreach (var (name, value) in await call.ReadJsonAsync<Dictionary<string, JsonElement>>(MaxBodySize))
        {
            var key = KeyRequest.ParseName(name, null);
            var text = isSourceText && value.ValueKind == JsonValueKind.String ? ReadText(value) : null;
            reports.Add(new CodeText(namespaceName, key, text is null or "" || IsName(text, key) ? null : new UnitText(text)));
        }

        return ApiJson.Result(new MissingKeysModel(await found.ReportMissingAsync(reports, call.Actor, call.Aborted)));
    }

    private static async Task<IResult> ReportManyAsync(ApiCall call, string project)
    {
        await call.Access.RequireAsync(KoineAction.ReportMissing, project);
        var found = await call.FindAsync(project);
        var reports = await call.ReadJsonAsync<List<MissingKeyReport?>>();
        var texts = reports.ConvertAll(report => report is { Key: not null }
            ? report.ToCodeText()
            : throw ApiException.BadRequest("Each report needs a 'key'."));
        return ApiJson.Result(new MissingKeysModel(await found.ReportMissingAsync(texts, call.Actor, call.Aborted)));
    }

    // A key without a default is reported with its own name for a text, and a plural form with the name before its suffix.
    private static bool IsName(string text, MessageKey key) =>
        text == key.Name || (PluralSuffix.Split(key) is var (stem, _) && (stem.Name == text || stem.Name == $"{text}_ordinal"));

    private static string? ReadText(JsonElement value)
    {
        try
        {
            return value.GetString();
        }
        catch (InvalidOperationException)
        {
            // Half a surrogate pair, which JavaScript can send. The key is still worth having.
            return null;
        }
    }
}
