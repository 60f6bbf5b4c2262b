using Koine.Extraction;
using Koine.Formats;

namespace Koine.Cli;

/// <summary>Tells the scripts that Koine writes, which hold JSON, from those that people write, which can only be read.</summary>
internal static class ScriptCatalogs
{
    public static bool IsScript(string? path) => Path.GetExtension(path)?.ToLowerInvariant() is ".js" or ".mjs" or ".cjs" or ".ts";

    public static ICatalogFormat FormatOf(CatalogInput input, ReadOptions options)
    {
        try
        {
            var format = CatalogFormats.Detect(input, options);
            if (format == CatalogFormats.AngularGettext || (format == CatalogFormats.EsModule && format.Read(input, options).Count > 0))
            {
                return format;
            }
        }
        catch (CatalogException error) when (error.Diagnostics[0].Kind != DiagnosticKind.Limit)
        {
            // Single quotes and bare keys are no JSON. Any real fault is reported by the other format too.
        }

        return ObjectLiteralFormat.Instance;
    }
}
