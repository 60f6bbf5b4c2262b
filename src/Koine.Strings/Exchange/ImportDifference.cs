namespace Koine.Strings;

/// <summary>One text in which an imported file and the store differ.</summary>
/// <param name="Outcome">What the import does about it.</param>
/// <param name="Key">The key.</param>
/// <param name="Language">The language.</param>
/// <param name="Stored">What the store had.</param>
/// <param name="Imported">What the file has.</param>
public sealed record ImportDifference(ImportOutcome Outcome, MessageKey Key, Language Language, UnitText? Stored, UnitText? Imported)
{
    /// <summary>Whether the file's text was made from a source text that has since changed. It is imported as outdated.</summary>
    public bool IsOutdated { get; init; }
}
