namespace Koine;

/// <summary>How a <see cref="TranslationMaintenance"/> works.</summary>
public sealed record MaintenanceOptions
{
    /// <summary>Counts what would change, and changes nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>Lets a value replace a different one. Otherwise both stay as they are, and the row counts as a conflict.</summary>
    public bool Overwrite { get; init; }

    /// <summary>How many rows one transaction covers.</summary>
    public int BatchSize { get; init; } = 1000;

    /// <summary>The names of the entity types to work on, with all they derive and own; empty for all.</summary>
    public IReadOnlyList<string> EntityTypes { get; init; } = [];

    /// <summary>Hears of each batch.</summary>
    public IProgress<MaintenanceProgress>? Progress { get; init; }
}
