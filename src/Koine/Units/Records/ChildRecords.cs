namespace Koine;

/// <summary>The records of one kind that belong to another.</summary>
/// <param name="Label">The heading, such as <c>Cities</c>.</param>
/// <param name="Records">The first of them: as many as a form can show.</param>
/// <param name="HasMore">Whether some were left out.</param>
internal sealed record ChildRecords(string Label, IReadOnlyList<UnitRecord> Records, bool HasMore = false);
