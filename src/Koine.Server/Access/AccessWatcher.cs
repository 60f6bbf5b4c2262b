using Koine.Server.Hosting;
using Koine.Strings.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Koine.Server.Access;

/// <summary>Brings other processes' changes to accounts and tokens into memory, and so also notices when the database is down.</summary>
internal sealed class AccessWatcher(AccessCache cache, ILogger<AccessWatcher> logger) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        var wasDown = false;
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await cache.RefreshAsync(stoppingToken);
            var failure = cache.Failure;
            if (failure is not null && !wasDown)
            {
                logger.DatabaseDown((DatabaseErrors.Find(failure) ?? failure).Message);
            }
            else if (failure is null && wasDown)
            {
                logger.DatabaseBack();
            }

            wasDown = failure is not null;
        }
    }
}
