using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Notices the translations that a conversion drops by replacing a file that has more than its input.</summary>
internal static class ReplacedTexts
{
    private const int NamedKeys = 3;

    /// <summary>The same file, with one more warning if it drops any.</summary>
    public static PendingFile Report(PendingFile file, ICatalogFormat format)
    {
        if (!Paths.HasContent(file.Path) || Find(file, format) is not [_, ..] lost)
        {
            return file;
        }

        var named = string.Join(", ", lost.Take(NamedKeys));
        var more = lost.Count > NamedKeys ? $" and {lost.Count - NamedKeys} more" : "";
        var message = $"Dropped translations that this file had ({named}{more}): it is replaced, and the input lacks them.";
        var warning = new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Dropped, message, file.Path);
        return file with { Output = file.Output with { Diagnostics = [.. file.Output.Diagnostics, warning] } };
    }

    private static List<string> Find(PendingFile file, ICatalogFormat format)
    {
        try
        {
            var options = new ReadOptions { Format = format };
            var kept = NameTranslations(CatalogFile.ReadAll(new CatalogInput(file.Output.Content, file.Path), options), format);
            return [.. NameTranslations(CatalogFile.ReadAll(file.Path, options), format).Except(kept)];
        }
        catch (CatalogException)
        {
            // What is no catalog holds no translations to name.
            return [];
        }
    }

    private static IEnumerable<string> NameTranslations(IReadOnlyList<Catalog> catalogs, ICatalogFormat format) =>
        from catalog in catalogs
        from entry in catalog.Entries
        where entry.HasTranslation
        select format.Features.HasFlag(FormatFeatures.ManyLanguages) && catalog.Language is { } language
            ? $"'{entry.Key}' in {language}"
            : $"'{entry.Key}'";
}
