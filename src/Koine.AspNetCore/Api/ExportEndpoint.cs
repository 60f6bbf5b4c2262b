using System.Text.Json;
using Koine.Formats;
using Koine.Strings;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace Koine.AspNetCore.Api;

/// <summary>Exports one namespace as a file.</summary>
internal static class ExportEndpoint
{
    private const int MaxWarnings = 10;

    private static readonly QueryParameter Format = new("format", "The file's format. The default is json.");
    private static readonly QueryParameter IncludeDrafts = QueryParameter.Flag(
        "includeDrafts",
        "Write drafts even where they cannot be marked.");
    private static readonly QueryParameter Languages =
        new(
            "language",
            "The language, or several for a table. Without it, the default language, or all for a table.",
            JsonSchemaType.Array);

    public static void Map(RouteGroupBuilder project) => project.MapGet("/export", ExportAsync)
        .Describe(
            "exportFile",
            "Writes the project's own texts, without fallback.",
            Languages,
            Format,
            QueryParameter.Namespace,
            IncludeDrafts)
        .Produces<Stream>(contentType: "application/octet-stream");

    private static async Task<IResult> ExportAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project);
        var options = new ExportOptions(CatalogFormats.Get(Format.Text(call.Http) ?? "json"))
        {
            Languages = call.LanguagesOf(Languages, found),
            Namespace = QueryParameter.Namespace.Text(call.Http) ?? "",
            IncludeDrafts = IncludeDrafts.IsSet(call.Http),
        };
        var file = await found.ExportAsync(options, call.Aborted);

        // As JSON strings, in which a key's line breaks and letters beyond ASCII are escaped.
        call.Http.Response.Headers["Koine-Warning"] = file.Diagnostics.Take(MaxWarnings)
            .Select(warning => JsonSerializer.Serialize(warning.Message))
            .ToArray();
        var extension = options.Format.Extensions[0];
        string[] parts = [found.Name, options.Namespace, options.Languages is [var only] ? only.Tag : ""];
        return TypedResults.Bytes(file.Content, MediaTypeOf(extension), string.Join('.', parts.Where(part => part.Length > 0)) + extension);
    }

    // A script is sent as plain text, so that no page can run it with the user's cookie.
    private static string MediaTypeOf(string extension) => extension switch
    {
        ".json" => "application/json; charset=utf-8",
        ".csv" => "text/csv; charset=utf-8",
        ".yml" or ".yaml" => "application/yaml; charset=utf-8",
        ".xlf" or ".xliff" => "application/xliff+xml",
        ".xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ".resx" => "application/xml",
        ".po" or ".pot" or ".tsv" or ".js" => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    };
}
