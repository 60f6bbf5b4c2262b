namespace Koine.Strings;

/// <summary>How to import. By default an import adds and updates, and removes nothing.</summary>
public sealed record ImportOptions
{
    /// <summary>The namespace to import into; empty for the default one.</summary>
    public string Namespace { get; init; } = "";

    /// <summary>What to do where the file and the store have different texts.</summary>
    public ImportConflict OnConflict { get; init; }

    /// <summary>Whether to only report what would change.</summary>
    public bool DryRun { get; init; }

    /// <summary>
    /// The differences that a dry run reported. If the import finds others, because someone has edited since, it changes nothing.
    /// </summary>
    internal IReadOnlyList<ImportDifference>? Previewed { get; init; }

    /// <summary>Whether to remove what the file lacks: keys if it has the default language, otherwise its language's texts.</summary>
    public bool RemoveAbsent { get; init; }

    /// <summary>Whether to leave keys and source texts alone, as for a translator's file. Unknown keys are then skipped.</summary>
    public bool TranslationsOnly { get; init; }

    /// <summary>Whether texts that the file marks as approved are saved as merely translated.</summary>
    internal bool IgnoreApprovals { get; init; }
}
