namespace Koine.Strings;

/// <summary>How much to undo.</summary>
public sealed record RevertOptions
{
    /// <summary>Whether to undo all that was saved together with the change, such as a whole import.</summary>
    public bool WholeBatch { get; init; }

    /// <summary>Whether to go ahead where something has changed again since. Otherwise that is a conflict.</summary>
    public bool Force { get; init; }
}
