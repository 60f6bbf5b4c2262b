namespace Koine;

/// <summary>How far a machine has come with filling a language.</summary>
/// <param name="Total">The units to translate, as counted at the start.</param>
/// <param name="Saved">The units that were translated and saved.</param>
/// <param name="Skipped">The units that were left as they were.</param>
public sealed record FillProgress(int Total, int Saved, IReadOnlyList<SkippedUnit> Skipped);

/// <summary>A unit that a machine left as it was.</summary>
/// <param name="UnitId">The <see cref="Unit.Id"/>.</param>
/// <param name="Key">The <see cref="Unit.Key"/>.</param>
/// <param name="Reason">Why, fit to show to a translator.</param>
public sealed record SkippedUnit(string UnitId, MessageKey Key, string Reason);
