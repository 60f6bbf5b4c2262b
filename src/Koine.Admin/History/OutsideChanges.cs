namespace Koine.Admin.History;

/// <summary>
/// The application and plain SQL change rows without a history. That shows as a gap: a change left one text, and the next found another.
/// Filling the gap with a change of its own makes the text that was replaced there revertible like any other.
/// </summary>
internal static class OutsideChanges
{
    private const string Prefix = "after-";

    public static bool IsOutside(this UnitChange change) => change.Id.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The id of the recorded change that a change is, or follows.</summary>
    public static string RecordedId(string id) => id.StartsWith(Prefix, StringComparison.Ordinal) ? id[Prefix.Length..] : id;

    /// <summary>The change from what a recorded change left to what was found next.</summary>
    public static UnitChange After(UnitChange recorded, UnitTranslation found) =>
        recorded with { Id = Prefix + recorded.Id, Actor = "", Before = recorded.After, After = found };

    /// <param name="changes">The changes to one text, newest first.</param>
    /// <param name="latest">What came after the first of them; null if that is not known.</param>
    public static IEnumerable<UnitChange> FillGaps(IEnumerable<UnitChange> changes, UnitTranslation? latest)
    {
        foreach (var change in changes)
        {
            if (latest is not null && latest.Text != change.After.Text)
            {
                yield return After(change, latest);
            }

            yield return change;
            latest = change.Before;
        }
    }
}
