namespace Koine;

/// <summary>What a maintenance task did to one table or, in a dry run, would do.</summary>
/// <param name="Table">The table, or the entity type of a fixture.</param>
/// <param name="Changed">The rows that changed.</param>
/// <param name="Conflicts">The rows in which a value stayed where it was, because its new place held a different one.</param>
public sealed record MaintenanceResult(string Table, long Changed, long Conflicts);
