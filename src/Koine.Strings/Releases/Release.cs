namespace Koine.Strings;

/// <summary>A project's published text, frozen at one moment.</summary>
/// <param name="Number">The release's number, counted from 1.</param>
/// <param name="Note">What its maker said about it.</param>
/// <param name="Actor">Who made it.</param>
/// <param name="At">When.</param>
public sealed record Release(int Number, string? Note, string Actor, DateTimeOffset At);
