namespace Koine.Cli.Commands;

/// <summary>What a server says that an import did, or would do.</summary>
internal sealed record ImportAnswer(
    int Added,
    int Updated,
    int Unchanged,
    int Kept,
    int Removed,
    ImportAnswer.Difference[] Differences,
    ImportAnswer.Warning[] Warnings)
{
    public string Summary
    {
        get
        {
            (int Count, string Word)[] counts =
                [(Added, "added"), (Updated, "updated"), (Removed, "removed"), (Kept, "kept as on the server"), (Unchanged, "unchanged")];
            var parts = counts.Where(part => part.Count > 0).Select(part => $"{part.Count} {part.Word}");
            return string.Join(", ", parts.DefaultIfEmpty("no texts"));
        }
    }

    internal sealed record Difference(
        string Outcome,
        string Key,
        string Language,
        string? Context = null,
        Value? Stored = null,
        Value? Imported = null);

    internal sealed record Warning(string Message, int Line = 0, int Column = 0);

    internal sealed record Value(string? Text = null, Dictionary<string, string>? Plurals = null)
    {
        public string[] Texts => Plurals is not null ? [.. Plurals.Values] : Text is not null ? [Text] : [];

        public override string ToString() => Wording.Quote(string.Join(" | ", Texts));
    }
}
