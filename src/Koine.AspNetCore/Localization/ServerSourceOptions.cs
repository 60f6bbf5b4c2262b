using Koine.AspNetCore.Localization;

namespace Koine.AspNetCore;

/// <summary>How the localizers use a project of a Koine server.</summary>
public sealed class ServerSourceOptions
{
    internal ServerSourceOptions()
    {
    }

    /// <summary>A token that may read the project. A public project needs none.</summary>
    public string? Token { get; set; }

    /// <summary>The release to show: its number, or <c>current</c> to follow releases and rollbacks. Null shows the live text.</summary>
    public string? Release
    {
        get;
        set => field = ReleaseName.Check(value);
    }

    /// <summary>Whether keys that no source has are reported to the server. The token must be a developer's.</summary>
    public bool CollectMissing { get; set; }

    /// <summary>
    /// The folder of the last good copy; a relative path starts at the content root. By default it is <c>koine/copies</c> in the user's
    /// local application data. In a container, name a volume.
    /// </summary>
    public string? CopyFolder { get; set; }

    /// <summary>How often to ask whether the text has changed: every 10 seconds.</summary>
    public TimeSpan PollInterval
    {
        get;
        set => field = Positive(value);
    } = TimeSpan.FromSeconds(10);

    /// <summary>How long to wait for an answer, and so how long a server that hangs can delay the start: 10 seconds.</summary>
    public TimeSpan Timeout
    {
        get;
        set => field = Positive(value);
    } = TimeSpan.FromSeconds(10);

    /// <summary>Sends the requests, for a proxy or a private certificate authority. Koine does not dispose of it.</summary>
    public HttpMessageHandler? Handler { get; set; }

    private static TimeSpan Positive(TimeSpan value)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero);
        return value;
    }
}
