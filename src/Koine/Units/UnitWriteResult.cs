namespace Koine;

/// <summary>What became of a list of edits.</summary>
/// <param name="Units">The edited units with their new versions; empty if nothing was saved.</param>
/// <param name="Problems">Every edit that was refused.</param>
public sealed record UnitWriteResult(IReadOnlyList<Unit> Units, IReadOnlyList<UnitProblem> Problems)
{
    /// <summary>True if all edits were saved, false if none was.</summary>
    public bool IsSaved => Problems.Count == 0;
}
