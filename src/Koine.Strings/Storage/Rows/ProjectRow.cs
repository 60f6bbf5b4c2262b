namespace Koine.Strings.Storage;

/// <summary>A project. Writers lock this row, and number keys and changes from it, so the store needs no sequences.</summary>
internal sealed class ProjectRow
{
    public int Id { get; set; }

    public required string Name { get; set; }

    /// <summary>The <see cref="ProjectSettings"/> as JSON.</summary>
    public required string Settings { get; set; }

    public long SettingsVersion { get; set; }

    /// <summary>The number of the last change.</summary>
    public long Version { get; set; }

    /// <summary>When the last change was made.</summary>
    public long ChangedAt { get; set; }

    public long LastKeyId { get; set; }

    public int LastRelease { get; set; }

    public int? CurrentRelease { get; set; }

    /// <summary>Like all times here, in milliseconds since 1970.</summary>
    public long? DeletedAt { get; set; }
}
