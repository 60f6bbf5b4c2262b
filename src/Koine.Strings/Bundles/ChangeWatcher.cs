using System.Data.Common;
using System.Threading.Channels;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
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
    // PostgreSQL is polled only for a listener that has gone deaf without an error, as behind a pooler or a broken route.
    private const int SlowerWithNotifications = 3;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> _wakeUps =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private bool _isDown;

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

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(RefreshWhenWokenAsync(stoppingToken), database.IsPostgreSql ? ListenAsync(stoppingToken) : Task.CompletedTask);

    private void Wake() => _wakeUps.Writer.TryWrite(true);

    private async Task RefreshWhenWokenAsync(CancellationToken stopping)
    {
        var interval = options.Value.PollInterval * (database.IsPostgreSql ? SlowerWithNotifications : 1);
        await using var poll = new Timer(_ => Wake(), null, interval, interval);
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

    private async Task ListenAsync(CancellationToken stopping)
    {
        while (true)
        {
            try
            {
                await using var db = database.CreateContext();
                await db.Database.OpenConnectionAsync(stopping);
                await db.Database.ExecuteSqlRawAsync($"LISTEN {StoreDatabase.Channel}", stopping);
                var waitForNotification = WaiterOf(db.Database.GetDbConnection());
                while (true)
                {
                    // The first time round, this covers all that happened while nobody was listening.
                    Wake();
                    await waitForNotification(stopping);
                }
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                LogListenerLost(error.Message);
                await Task.Delay(options.Value.PollInterval < LongestPause ? options.Value.PollInterval : LongestPause, stopping);
            }
        }
    }

    // Found by name, so that an application on SQLite need not ship Npgsql.
    private static Func<CancellationToken, Task> WaiterOf(DbConnection connection) =>
        connection.GetType().GetMethod("WaitAsync", [typeof(CancellationToken)])!.CreateDelegate<Func<CancellationToken, Task>>(connection);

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

    [LoggerMessage(Level = LogLevel.Debug, Message = "Reconnecting to listen for changed strings. {Cause}")]
    private partial void LogListenerLost(string cause);
}
