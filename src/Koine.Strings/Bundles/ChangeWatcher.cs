using System.Threading.Channels;
using Koine.Strings.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Koine.Strings.Bundles;

/// <summary>
/// Keeps the cache current. A notification only says "look now"; what has changed is always found by comparing versions, so one that
/// is lost costs time and never text.
/// </summary>
internal sealed partial class ChangeWatcher(
    StoreDatabase database,
    BundleCache cache,
    IOptions<StringStoreOptions> options,
    ILogger<ChangeWatcher> logger) : BackgroundService
{
    // While notifications arrive, polling is only for a listener that has gone deaf and has not yet noticed.
    private const int SlowerWithNotifications = 3;

    private readonly NotificationListener _listener = new(database, options.Value.PollInterval, logger);

    private readonly Channel<bool> _wakeUps =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private bool _isDown;
    private long _ticks;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        cache.Written += Wake;
        try
        {
            await cache.RefreshAsync(cancellationToken);
        }
        catch (StringStoreException error) when (error.Error == StringStoreError.Unavailable)
        {
            // The application may have more to offer than strings, so it starts. A database from a newer release does stop it.
            NoteDown(error);
        }

        await base.StartAsync(cancellationToken);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        RefreshWhenWokenAsync(stoppingToken),
        database.IsPostgreSql ? _listener.RunAsync(Wake, stoppingToken) : Task.CompletedTask);

    private void Wake() => _wakeUps.Writer.TryWrite(true);

    private void Poll()
    {
        if (!_listener.IsListening || Interlocked.Increment(ref _ticks) % SlowerWithNotifications == 0)
        {
            Wake();
        }
    }

    private async Task RefreshWhenWokenAsync(CancellationToken stopping)
    {
        var interval = options.Value.PollInterval;
        await using var poll = new Timer(_ => Poll(), null, interval, interval);
        await foreach (var _ in _wakeUps.Reader.ReadAllAsync(stopping))
        {
            try
            {
                await cache.RefreshAsync(stopping);
                if (_isDown)
                {
                    _isDown = false;
                    LogRecovered();
                }
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                NoteDown(error);
            }
        }
    }

    private void NoteDown(Exception error)
    {
        if (!_isDown)
        {
            _isDown = true;
            LogDown(error is StringStoreException ? null : error, error.Message);
        }
    }

    [LoggerMessage(Level = LogLevel.Warning, Message = "Strings are served from memory until their database can be read again. {Cause}")]
    private partial void LogDown(Exception? error, string cause);

    [LoggerMessage(Level = LogLevel.Information, Message = "The string store's database can be read again.")]
    private partial void LogRecovered();
}
