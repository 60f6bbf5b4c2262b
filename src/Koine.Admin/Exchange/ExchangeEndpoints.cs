using Koine.Admin.Wording;
using Koine.Formats;
using Koine.Strings;

namespace Koine.Admin.Exchange;

/// <summary>Exports a source, and imports a file after a preview.</summary>
/// <remarks>A project's own import and export serve where they can: they also create keys, and keep a file's layout.</remarks>
internal static class ExchangeEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/files", ShowAsync);
        screens.MapGet("/files/export", ExportAsync);
        screens.MapPost("/files/import", ImportAsync);
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var namespaces = source.Project is { } project ? await project.ListNamespacesAsync(editor.Aborted) : [];
        return await editor.PageAsync<ExchangePage>(source, new ExchangeModel(namespaces));
    }

    private static async Task<IResult> ExportAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var language = source.GetLanguage(editor.Query("in"));
        var format = CatalogFormats.Get(editor.Query("format") ?? "");
        var group = source.Project is null ? null : editor.Query("namespace") ?? "";
        var onlyUnfinished = editor.Query("unfinished") is not null;
        var file = source.Project is { } project && !onlyUnfinished
            ? await project.ExportAsync(new ExportOptions(format) { Languages = [language], Namespace = group! }, editor.Aborted)
            : await UnitExporter.ExportAsync(source.Units, language, format, group, onlyUnfinished, editor.Aborted);
        string?[] parts = [source.Title, group, language.Tag];
        var name = string.Join('.', parts.Where(part => !string.IsNullOrEmpty(part))) + format.Extensions[0];
        return Results.Bytes(file.Content, "application/octet-stream", name);
    }

    // The browser sends the file for the preview and again to import it, so no node has to keep it in between.
    private static async Task<Reply> ImportAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayWriteAny);
        var plan = await PlanAsync(editor, source, await UploadedFile.ReadAsync(editor, source));
        var previewed = editor.Field("previewed");
        if (previewed != plan.Digest)
        {
            return await editor.FragmentAsync<ImportPreview>(plan) with
            {
                Status = previewed.Length == 0 ? StatusCodes.Status200OK : StatusCodes.Status409Conflict,
                Message = previewed.Length == 0 ? null : ChangedSincePreview(editor),
            };
        }

        await plan.ApplyAsync();
        var languages = plan.Differences.Select(difference => difference.Language).Distinct().Except([source.Default]).Take(3);
        return new Reply
        {
            Message = editor.Localizer.Plural(plan.Writes, "Imported {0} text.", "Imported {0} texts."),
            Go = source.Url("texts", languages),
        };
    }

    private static async Task<ImportPlan> PlanAsync(EditorRequest editor, OpenSource source, List<Catalog> catalogs)
    {
        // A translator's file holds the source texts as they were when it was exported, and must not bring those back unasked.
        var translations = catalogs.FindAll(catalog => catalog.Language is not null && catalog.Language != source.Default);
        var changesSources = translations.Count == 0 || editor.IsChecked("sources");
        editor.Require(translations.TrueForAll(catalog => source.MayWrite(catalog.Language!)) && (!changesSources || source.MayDevelop));
        catalogs = changesSources ? catalogs : translations;
        var options = new ImportOptions
        {
            Namespace = editor.Field("namespace"),
            OnConflict = editor.Field("existing") == "keep" ? ImportConflict.Keep : ImportConflict.Overwrite,
            TranslationsOnly = !changesSources,
            IgnoreApprovals = !translations.TrueForAll(catalog => source.MayReview(catalog.Language!)),
        };
        if (source.Project is not { } project)
        {
            return await new UnitImporter(editor, source, options).PlanAsync(catalogs.FindAll(catalog => catalog.Language is not null));
        }

        var report = await project.ImportAsync(catalogs, options with { DryRun = true }, editor.Actor, editor.Aborted);
        return new ImportPlan(
            report.Differences,
            report.KeysAdded,
            report.Unchanged,
            [.. report.Diagnostics.Select(editor.Localizer.Explain)],
            ApplyAsync);

        // Someone may save between the dry run above and this transaction.
        async Task ApplyAsync()
        {
            var result = await project.ImportAsync(catalogs, options with { Previewed = report.Differences }, editor.Actor, editor.Aborted);
            if (!result.IsApplied)
            {
                throw new Refusal(StatusCodes.Status409Conflict, ChangedSincePreview(editor));
            }
        }
    }

    private static string ChangedSincePreview(EditorRequest editor) =>
        editor.Localizer["Something has changed since the preview, so nothing was imported. Look at it again."];
}

internal sealed record ExchangeModel(IReadOnlyList<string> Namespaces);
