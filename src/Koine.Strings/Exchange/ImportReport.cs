namespace Koine.Strings;

/// <summary>What an import did, or would do.</summary>
/// <param name="IsApplied">False for a dry run, and for conflicts under <see cref="ImportConflict.Fail"/>.</param>
/// <param name="Batch">The number by which the whole import can be reverted; null if it changed nothing.</param>
/// <param name="KeysAdded">How many keys are new.</param>
/// <param name="KeysRemoved">How many keys were deleted.</param>
/// <param name="Unchanged">How many texts the store had already.</param>
/// <param name="Differences">Each text in which the file and the store differ.</param>
/// <param name="Diagnostics">Warnings about the file and about what was skipped.</param>
public sealed record ImportReport(
    bool IsApplied,
    long? Batch,
    int KeysAdded,
    int KeysRemoved,
    int Unchanged,
    IReadOnlyList<ImportDifference> Differences,
    IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Counts the texts with this outcome.</summary>
    public int Count(ImportOutcome outcome) => Differences.Count(difference => difference.Outcome == outcome);
}
