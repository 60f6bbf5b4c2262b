namespace Koine;

/// <summary>A record as a list shows it.</summary>
/// <param name="Id">The <see cref="UnitRecord.Id"/>.</param>
/// <param name="Title">The <see cref="UnitRecord.Title"/>.</param>
internal sealed record RecordSummary(string Id, string Title);
