namespace Koine.Strings;

/// <summary>How the string store behaves.</summary>
public sealed class StringStoreOptions
{
    /// <summary>How much input to accept.</summary>
    public Limits Limits { get; set; } = Limits.Default;

    /// <summary>How many keys of a project may carry the tag <c>missing</c> before further reports are ignored: 1,000.</summary>
    public int MaxMissingKeys { get; set; } = 1000;

    /// <summary>How often to look for changes by other processes, unless PostgreSQL tells of them: 250 ms.</summary>
    public TimeSpan PollInterval { get; set; } = TimeSpan.FromMilliseconds(250);

    /// <summary>The clock that dates the history: the application's, if it registers one.</summary>
    internal TimeProvider Clock { get; set; } = TimeProvider.System;
}
