using Koine.Formats.AngularGettext;
using Koine.Formats.Gettext;
using Koine.Formats.Json;
using Koine.Formats.Tables;
using Koine.Formats.Text;

namespace Koine.Formats;

/// <summary>Tells a file's format from its name and, where that is not enough, from its content.</summary>
internal static class FormatDetector
{
    private const int PeekedBytes = 16 * 1024;

    public static ICatalogFormat? Detect(CatalogInput input, ReadOptions options)
    {
        var format = CatalogFormats.FromFileName(input.Name ?? "") ?? FromContent(input);
        var isAngular =
            format == CatalogFormats.Json
                ? IsAngularJson(input, options)
                : format == CatalogFormats.EsModule
                    && Peek(input) is var script
                    && script.Contains(AngularDocument.Call, StringComparison.Ordinal)
                    && !script.StartsWith("export", StringComparison.Ordinal);
        return isAngular ? CatalogFormats.AngularGettext : format;
    }

    private static string Peek(CatalogInput input) => TextDecoder.Peek(input.Content.Span, PeekedBytes).TrimStart();

    // Only a file whose first key is a language is worth parsing twice.
    private static bool IsAngularJson(CatalogInput input, ReadOptions options) =>
        Peek(input).Split('"', 3) is [var before, var key, _]
        && before.Trim() == "{"
        && FileLanguage.Parse(key) is not null
        && AngularDocument.Recognizes(
            JsonTreeParser.Parse(TextDecoder.Decode(input, options), options.Limits),
            FileLanguage.FromPath(input.Name));

    private static ICatalogFormat? FromContent(CatalogInput input)
    {
        if (MoReader.HasMagic(input.Content.Span))
        {
            return CatalogFormats.Mo;
        }

        // The start of a ZIP archive. XLSX is known once its package has registered it.
        if (input.Content.Span.StartsWith("PK\x03\x04"u8))
        {
            return CatalogFormats.Find("xlsx");
        }

        var start = Peek(input);
        var lines = start.Split(['\n', '\r'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var first = Array.Find(lines, line => line is not (['#', ..] or ['/', '/' or '*', ..] or ['*', ..])) ?? "";
        bool Has(string text) => start.Contains(text, StringComparison.Ordinal);
        bool Starts(string text) => first.StartsWith(text, StringComparison.Ordinal);
        return first switch
        {
            ['<', ..] => Has("<xliff") || Has(":xliff ") ? CatalogFormats.Xliff : Has("<root") ? CatalogFormats.Resx : null,
            ['{' or '[', ..] => CatalogFormats.Json,
            _ when Starts("msgid ") || Starts("msgctxt ") => CatalogFormats.Po,
            _ when Starts("export default") || Has(AngularDocument.Call) => CatalogFormats.EsModule,
            _ when TableSyntax(start) is { } syntax => syntax.Separator == '\t' ? CatalogFormats.Tsv : CatalogFormats.Csv,
            _ when Starts("---") || first.EndsWith(':') || first.Contains(": ", StringComparison.Ordinal) => CatalogFormats.Yaml,
            _ => null,
        };
    }

    private static CsvSyntax? TableSyntax(string start)
    {
        try
        {
            return CsvDocument.DetectSyntax(SourceText.New(start), Limits.Default);
        }
        catch (CatalogException)
        {
            return null;
        }
    }
}
