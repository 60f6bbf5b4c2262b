using Koine.Strings.Storage;

namespace Koine.Strings.Exchange;

/// <summary>Collects what an import has to tell: each difference, and one warning for each kind of thing that needs a look.</summary>
internal sealed class ImportLog
{
    private const int NamedKeys = 3;

    private readonly List<Diagnostic> _diagnostics = [];
    private readonly List<CatalogEntry> _unknown = [];
    private readonly List<CatalogEntry> _stale = [];
    private string? _fileName;

    public List<ImportDifference> Differences { get; } = [];

    public int Unchanged { get; set; }

    public void NoteFile(ImportedFile file)
    {
        _fileName = file.Name;
        _diagnostics.AddRange(file.Catalog.Diagnostics);
        Warn(DiagnosticKind.Dropped, [.. file.Catalog.Obsolete], "Skipped obsolete entries", "the file marks them as no longer in use");
        if (file.HasForeignSource && file.Catalog.Entries.Any(entry => entry.Source is not null))
        {
            Skip(
                $"The file's source texts were skipped: they are in {file.Catalog.SourceLanguage}, not in the project's default language.");
        }
    }

    public void Skip(string message) => _diagnostics.Add(new(DiagnosticSeverity.Warning, DiagnosticKind.Dropped, message, _fileName));

    public void SkipUnknown(CatalogEntry entry) => _unknown.Add(entry);

    /// <summary>Marks the last of the <see cref="Differences"/> as made from another source text.</summary>
    public void NoteStale(CatalogEntry entry)
    {
        _stale.Add(entry);
        Differences[^1] = Differences[^1] with { IsOutdated = true };
    }

    public List<Diagnostic> Finish()
    {
        Warn(DiagnosticKind.Dropped, _unknown, "Skipped keys that the project lacks", "this import may not create keys");
        Warn(DiagnosticKind.Ambiguous, _stale, "Imported translations as outdated", "the file has another source text than the project");
        return _diagnostics;
    }

    private void Warn(DiagnosticKind kind, List<CatalogEntry> entries, string what, string why)
    {
        if (entries.Count > 0)
        {
            var named = string.Join(", ", entries.Take(NamedKeys).Select(entry => $"'{InputRules.Shorten(entry.Key.Name)}'"));
            var more = entries.Count > NamedKeys ? $" and {entries.Count - NamedKeys} more" : "";
            _diagnostics.Add(new(DiagnosticSeverity.Warning, kind, $"{what} ({named}{more}): {why}.", _fileName, entries[0].Location));
        }
    }
}
