namespace Koine.Cli.Commands;

/// <summary>A merged file that is not written yet, and what the merge did in each of its languages.</summary>
internal sealed class MergedFile(PendingFile pending, List<MergeResult> results, List<Diagnostic> diagnostics)
{
    // The catalogs themselves are let go, so that a large tree is never in memory at once.
    private readonly List<CatalogEntry> _removed = [.. results.SelectMany(result => result.Removed)];

    public PendingFile Pending => pending;

    public List<Diagnostic> Diagnostics => diagnostics;

    public string Summary { get; } = Summarize(results);

    public void Report(Terminal terminal)
    {
        // The deleted text is printed, so that a log still has it.
        foreach (var entry in _removed)
        {
            var text = entry.Translation ?? entry.Plurals?.ToString() ?? "";
            terminal.Summarize(pending.Path, $"removed '{entry.Key}', which was {Wording.Quote(text)}");
        }

        terminal.Summarize(pending.Path, Summary);
    }

    private static string Summarize(List<MergeResult> results)
    {
        string Part(Func<MergeResult, int> count, string what)
        {
            var total = 0;
            results.ForEach(result => total += count(result));
            return total > 0 || what == "kept" ? $", {total} {what}" : "";
        }

        return string.Concat(
            Part(result => result.Kept, "kept"),
            Part(result => result.Added, "new"),
            Part(result => result.Drafted, "in draft"),
            Part(result => result.Revived, "revived"),
            Part(result => result.FromCompendia, "from compendia"),
            Part(result => result.Obsoleted, "now obsolete"),
            Part(result => result.Removed.Count, "removed"),
            Part(result => result.Unused, "unused (--remove-unused deletes them)"))[", ".Length..];
    }
}
