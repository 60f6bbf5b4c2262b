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

        var named = string.Join(", ", lost.Take(NamedKeys).Select(entry => $"'{entry.Key}'"));
        var more = lost.Count > NamedKeys ? $" and {lost.Count - NamedKeys} more" : "";
        var message = $"Dropped translations that this file had ({named}{more}): it is replaced, and the input lacks them.";
        var warning = new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Dropped, message, file.Path);
        return file with { Output = file.Output with { Diagnostics = [.. file.Output.Diagnostics, warning] } };
    }

    private static List<CatalogEntry> Find(PendingFile file, ICatalogFormat format)
    {
        try
        {
            var options = new ReadOptions { Format = format };
            var kept = Translated(CatalogFile.ReadAll(new CatalogInput(file.Output.Content, file.Path), options));
            var names = kept.Select(entry => entry.Key.ToString()).ToHashSet();
            return [.. Translated(CatalogFile.ReadAll(file.Path, options)).Where(entry => names.Add(entry.Key.ToString()))];
        }
        catch (CatalogException)
        {
            // What is no catalog holds no translations to name.
            return [];
        }
    }

    private static IEnumerable<CatalogEntry> Translated(IReadOnlyList<Catalog> catalogs) =>
        catalogs.SelectMany(catalog => catalog.Entries).Where(entry => entry.HasTranslation);
}
