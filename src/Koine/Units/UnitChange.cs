namespace Koine;

/// <summary>One change to a unit's text in one language.</summary>
/// <param name="Id">What identifies the change within its source.</param>
/// <param name="UnitId">The <see cref="Unit.Id"/>.</param>
/// <param name="Language">The language.</param>
/// <param name="Actor">Who made it.</param>
/// <param name="At">When.</param>
/// <param name="Before">What was there.</param>
/// <param name="After">What took its place.</param>
public sealed record UnitChange(
    string Id,
    string UnitId,
    Language Language,
    string Actor,
    DateTimeOffset At,
    UnitTranslation Before,
    UnitTranslation After)
{
    /// <summary>The edit that brings back what was there before this change.</summary>
    /// <param name="expectedVersion">The version that the user means to replace; null for the one that this change made.</param>
    public UnitEdit ToRevert(string? expectedVersion = null) => new(UnitId, Language, Before.Text)
    {
        State = Before.State,
        SourceFingerprint = Before.SourceFingerprint,
        ExpectedVersion = expectedVersion ?? After.Version,
    };
}
