using Koine.AspNetCore.Api.Models;
using Koine.Formats;
using Koine.Strings;
using Koine.Strings.Projects;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace Koine.AspNetCore.Api;

/// <summary>Imports the file that is the request's body.</summary>
internal static class ImportEndpoint
{
    private const int MaxListed = 1_000_000;

    private static readonly QueryParameter Language = new("language", "The file's language, or the one to take from a file with several.");
    private static readonly QueryParameter Format = new("format", "The file's format. Without it, the name or content tells.");
    private static readonly QueryParameter FileName = new("fileName", "The file's name, which may tell its format and language.");
    private static readonly QueryParameter Encoding = new("encoding", "The encoding of a file that is not Unicode, such as windows-1252.");
    private static readonly QueryParameter DryRun = QueryParameter.Flag("dryRun", "Only report what would change.");
    private static readonly QueryParameter RemoveAbsent = QueryParameter.Flag("removeAbsent", "Remove what the file lacks.");
    private static readonly QueryParameter Differences = new(
        "differences",
        "How many to list. The default is 100.",
        JsonSchemaType.Integer);
    private static readonly QueryParameter OnConflict = new("onConflict", "What to do where texts differ. The default is overwrite.")
    {
        Words = QueryParameter.WordsOf<ImportConflict>(),
    };

    public static void Map(RouteGroupBuilder project)
    {
        QueryParameter[] query =
            [Language, Format, QueryParameter.Namespace, OnConflict, DryRun, RemoveAbsent, FileName, Encoding, Differences];
        project.MapPost("/import", ImportAsync)
            .Describe("importFile", "Adds and updates keys and texts from a file, in one transaction.", query)
            .Takes<Stream>("application/octet-stream").Produces<ImportModel>().ProducesProblem(StatusCodes.Status413PayloadTooLarge);
    }

    private static async Task<IResult> ImportAsync(ApiCall call, string project)
    {
        var found = await call.OpenAsync(project);
        await KeyEndpoints.RequireAnyWriteAsync(call, found);
        var http = call.Http;
        var listed = Differences.Number(http, 0, MaxListed) ?? 100;
        var options = new ImportOptions
        {
            Namespace = QueryParameter.Namespace.Text(http) ?? "",
            OnConflict = OnConflict.Parse<ImportConflict>(OnConflict.Text(http) ?? "overwrite"),
            DryRun = DryRun.IsSet(http),
            RemoveAbsent = RemoveAbsent.IsSet(http),
        };
        var catalogs = await ReadAsync(call, found);
        var report = await found.ImportAsync(catalogs, await AuthorizeAsync(call, found, catalogs, options), call.Actor, call.Aborted);
        var model = ImportModel.Of(report, listed);
        return report.IsApplied || options.DryRun ? ApiJson.Result(model) : throw new ApiException(
            StatusCodes.Status409Conflict,
            $"The file and the project differ in {model.Conflicts} of their texts, so nothing was imported. Choose another onConflict.")
        {
            Members = { ["report"] = model },
        };
    }

    private static async Task<IReadOnlyList<Catalog>> ReadAsync(ApiCall call, IStringProject project)
    {
        var http = call.Http;
        if (http.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            throw new ApiException(
                StatusCodes.Status415UnsupportedMediaType,
                "Send the file itself as the body, as curl --data-binary @FILE does.");
        }

        var language = Language.Text(http) is { } tag ? project.Languages.Require(tag) : null;
        var options = new ReadOptions
        {
            Format = Format.Text(http) is { } format ? CatalogFormats.Get(format) : null,
            Encoding = Encoding.Text(http),
            SourceLanguage = project.Languages.Default,
            Limits = call.Limits,
        };
        var input = new CatalogInput(await call.ReadBodyAsync(call.Limits.MaxFileSize), FileName.Text(http));
        if (input.Content.IsEmpty)
        {
            throw ApiException.BadRequest("The request has no body. Send the file itself, as curl --data-binary @FILE does.");
        }

        options = options with { Format = options.Format ?? CatalogFormats.Detect(input, options) };
        if (language is null)
        {
            return CatalogFile.ReadAll(input, options);
        }

        RefuseOtherLanguage(input, options, language, project.Languages);
        var catalog = CatalogFile.Read(input, options with { Language = language });
        catalog.Language = language;
        return [catalog];
    }

    // A slip in a script must not replace all the German with French, where the file itself says what it is.
    private static void RefuseOtherLanguage(CatalogInput input, ReadOptions options, Language language, LanguageSet languages)
    {
        var features = options.Format!.Features;
        var mayDeclare = (features & (FormatFeatures.Header | FormatFeatures.Source)) != 0 || options.Format == CatalogFormats.Yaml;
        if (mayDeclare
            && options.Format.Name is not ("csv" or "tsv" or "xlsx")
            && CatalogFile.ReadAll(input with { Name = null }, options) is [{ Language: { } declared } catalog]
            && declared.RulesOut(language, languages)
            && catalog.Entries.Any(entry => entry.HasTranslation))
        {
            throw ApiException.BadRequest(
                $"The file says that it is in {declared}, but the request says {language}. Correct one of the two.");
        }
    }

    private static async Task<ImportOptions> AuthorizeAsync(
        ApiCall call,
        IStringProject project,
        IReadOnlyList<Catalog> catalogs,
        ImportOptions options)
    {
        var translated = catalogs.Where(catalog => catalog.Language is not null)
            .Select(catalog => project.Languages.Require(catalog.Language!.Tag))
            .Where(language => language != project.Languages.Default)
            .ToList();
        if (translated.Count == 0 || options.RemoveAbsent)
        {
            await call.Access.RequireAsync(KoineAction.Develop, project.Name);
        }

        var mayApprove = true;
        foreach (var language in translated)
        {
            await call.Access.RequireAsync(KoineAction.Translate, project.Name, language);
            mayApprove &= await call.Access.AllowsAsync(KoineAction.Review, project.Name, language);
        }

        return options with
        {
            TranslationsOnly = !await call.Access.AllowsAsync(KoineAction.Develop, project.Name),
            IgnoreApprovals = !mayApprove,
        };
    }
}
