using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>Logs when a source fails in a new way and when it recovers, and not the attempts between.</summary>
internal sealed class Outage(string source, ILogger logger)
{
    private string? _reason;

    public void Begin(string reason)
    {
        if (Interlocked.Exchange(ref _reason, reason) != reason)
        {
            logger.SourceUnavailable(source, reason);
        }
    }

    public void End()
    {
        if (Interlocked.Exchange(ref _reason, null) is not null)
        {
            logger.SourceRecovered(source);
        }
    }
}
