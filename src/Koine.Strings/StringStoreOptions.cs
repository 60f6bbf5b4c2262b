namespace Koine.Strings;

/// <summary>How the string store behaves.</summary>
public sealed class StringStoreOptions
{
    /// <summary>How much input to accept.</summary>
    public Limits Limits { get; set; } = Limits.Default;

    /// <summary>How many keys of a project may carry the tag <c>missing</c> before further reports are ignored: 1,000.</summary>
    public int MaxMissingKeys { get; set; } = 1000;

    /// <summary>How often to look for changes by other processes on SQLite, and to try again while a database is down: 250 ms.</summary>
    public TimeSpan PollInterval { get; set; } = TimeSpan.FromMilliseconds(250);

    /// <summary>The clock that dates the history.</summary>
    public TimeProvider Clock { get; set; } = TimeProvider.System;
}
