namespace Koine;

/// <summary>How far a maintenance task has come.</summary>
/// <param name="Table">The table, or the entity type of a fixture, that it is working on.</param>
/// <param name="Done">The rows it has looked at there.</param>
/// <param name="Total">The rows there are.</param>
public readonly record struct MaintenanceProgress(string Table, long Done, long Total);
