using System.Data.Common;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Koine.Strings.Bundles;

/// <summary>Listens for PostgreSQL's word that another node has written, on a connection that it keeps open.</summary>
internal sealed partial class NotificationListener(StoreDatabase database, TimeSpan pollInterval, ILogger logger)
{
    // With the default interval, 30 seconds.
    private const int PollsPerPing = 120;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromHours(1);

    private volatile bool _isListening;

    private delegate Task<bool> WaitForNotification(TimeSpan timeout, CancellationToken cancellationToken);

    public bool IsListening => _isListening;

    /// <summary>Calls <paramref name="wake"/> whenever something may have changed. Behind a pooler it returns at once.</summary>
    public async Task RunAsync(Action wake, CancellationToken stopping)
    {
        while (true)
        {
            try
            {
                await using var db = database.CreateContext();
                await db.Database.OpenConnectionAsync(stopping);
                if (await IsBehindPoolerAsync(db, stopping))
                {
                    LogPooler();
                    return;
                }

                await ListenAsync(db, wake, stopping);
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                _isListening = false;
                LogLost(error.Message);
                await Task.Delay(pollInterval < LongestPause ? pollInterval : LongestPause, stopping);
            }
        }
    }

    // A pooler would leave LISTEN on a server connection that it then lends to others. It gives itself away by making up a process id.
    // Npgsql's members are found by name, so that an application on SQLite need not ship it.
    private static async Task<bool> IsBehindPoolerAsync(StringsContext db, CancellationToken stopping)
    {
        var connection = db.Database.GetDbConnection();
        var announced = (int)connection.GetType().GetProperty("ProcessID")!.GetValue(connection)!;
        return announced != await db.Database.ReadNumberAsync("SELECT pg_backend_pid()", stopping);
    }

    private static WaitForNotification WaiterOf(DbConnection connection) => connection.GetType()
        .GetMethod("WaitAsync", [typeof(TimeSpan), typeof(CancellationToken)])!
        .CreateDelegate<WaitForNotification>(connection);

    private async Task ListenAsync(StringsContext db, Action wake, CancellationToken stopping)
    {
        var wait = WaiterOf(db.Database.GetDbConnection());
        var silence = pollInterval * PollsPerPing < LongestSilence ? pollInterval * PollsPerPing : LongestSilence;
        while (true)
        {
            // Said again after a silence, this keeps firewalls from forgetting the connection, and fails if one has.
            await db.Database.ExecuteSqlRawAsync($"LISTEN {StringsContext.Channel}", stopping);
            _isListening = true;
            do
            {
                // The first time round, this covers all that happened while nobody was waiting.
                wake();
            }
            while (await wait(silence, stopping));
        }
    }

    [LoggerMessage(Level = LogLevel.Information, Message = "PostgreSQL is behind a pooler, so changed strings are found by polling.")]
    private partial void LogPooler();

    [LoggerMessage(Level = LogLevel.Debug, Message = "Reconnecting to listen for changed strings. {Cause}")]
    private partial void LogLost(string cause);
}
