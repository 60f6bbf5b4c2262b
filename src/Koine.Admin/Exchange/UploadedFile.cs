using Koine.Formats;
using Koine.Strings;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Options;

namespace Koine.Admin.Exchange;

/// <summary>Reads the file of the import form into catalogs, each in one of the source's languages or else a template.</summary>
internal static class UploadedFile
{
    private const int RoomForFields = 64 * 1024;

    public static async Task<List<Catalog>> ReadAsync(EditorRequest editor, OpenSource source)
    {
        var limits = editor.Find<IOptions<StringStoreOptions>>()?.Value.Limits ?? Limits.Default;
        var input = await ReceiveAsync(editor, limits);
        RefuseOtherRows(editor, source, input.Name);
        var options = new ReadOptions
        {
            SourceLanguage = source.Default,
            Limits = limits,
            Encoding = editor.Field("encoding") is { Length: > 0 } encoding ? encoding : null,
        };
        var catalogs = CatalogFile.ReadAll(input, options).ToList();
        if (editor.Field("language") is { Length: > 0 } tag)
        {
            return [ReadAs(editor, source, source.GetLanguage(tag), input, options, catalogs)];
        }

        foreach (var catalog in catalogs.Where(catalog => !IsTemplate(catalog)))
        {
            catalog.Language = source.GetLanguage(catalog.Language?.Tag
                ?? throw Refusal.Invalid(editor.Localizer["The file does not say which language it is in. Choose the language."]));
        }

        return catalogs;
    }

    // Every type of content has keys such as "1/Name", so only the name that the export gave tells whose rows a file holds.
    private static void RefuseOtherRows(EditorRequest editor, OpenSource source, string? name)
    {
        bool IsNamed(string title) => name?.StartsWith($"{title}.", StringComparison.OrdinalIgnoreCase) == true;

        var others = editor.Sources.Where(other => other is not IStringProject).Select(OpenSource.TitleOf);
        if (source.Project is null && !IsNamed(source.Title) && others.FirstOrDefault(IsNamed) is { } other)
        {
            throw Refusal.Invalid(
                editor.Localizer["By its name, this file was exported from “{0}”. Import it there, or rename it.", other]);
        }
    }

    private static bool IsTemplate(Catalog catalog) => catalog.Language is null && !catalog.Entries.Any(entry => entry.HasTranslation);

    private static Catalog ReadAs(
        EditorRequest editor,
        OpenSource source,
        Language language,
        CatalogInput input,
        ReadOptions options,
        List<Catalog> found)
    {
        // A slip in a list must not replace all the German with French.
        if (found is [{ Language: { } declared }] && declared.RulesOut(language, source.Languages))
        {
            throw Refusal.Invalid(
                editor.Localizer["The file says that it is in {0}, not in {1}. Correct one of the two.", declared, language]);
        }

        var catalog = CatalogFile.Read(input, options with { Language = language });
        catalog.Language = language;
        return catalog;
    }

    private static async Task<CatalogInput> ReceiveAsync(EditorRequest editor, Limits limits)
    {
        var http = editor.Http;
        if (http.Request.ContentLength > limits.MaxFileSize + RoomForFields)
        {
            var message =
                editor.Localizer["The file is larger than the limit of {0} bytes. Split it.", editor.Localizer.Number(limits.MaxFileSize)];
            throw new Refusal(StatusCodes.Status413PayloadTooLarge, message);
        }

        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = limits.MaxFileSize + RoomForFields;
        }

        if ((await editor.ReadFormAsync()).Files is not [{ Length: > 0 } file])
        {
            throw Refusal.Invalid(editor.Localizer["Choose a file that is not empty."]);
        }

        await using var stream = file.OpenReadStream();
        return CatalogFile.Open(stream, Path.GetFileName(file.FileName), limits);
    }
}
