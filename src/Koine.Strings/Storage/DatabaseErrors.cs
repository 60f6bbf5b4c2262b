using System.Data.Common;
using System.Net.Sockets;

namespace Koine.Strings.Storage;

/// <summary>Tells a database's failure from a fault in the code, however EF Core has wrapped it, and one failure from another.</summary>
internal static class DatabaseErrors
{
    private const int SqliteReadOnly = 8;
    private const int SqliteFull = 13;
    private const int SqliteCannotGrowSharedMemory = 4874;
    private const string PostgreSqlDiskFull = "53100";

    /// <summary>What the database or the way to it said; null if the error has another cause.</summary>
    public static Exception? Find(Exception? error) => error switch
    {
        // The providers wrap their own failures to read and write, so this one is about a stream of the caller's.
        null or OperationCanceledException or IOException => null,

        // Npgsql lets some failures to connect through as they come from the socket.
        DbException or SocketException or TimeoutException => error,
        _ => Find(error.InnerException),
    };

    public static bool IsDiskFull(Exception error) => Find(error) is DbException failure
        && (failure.SqlState == PostgreSqlDiskFull || SqliteCodeOf(failure) is SqliteFull or SqliteCannotGrowSharedMemory);

    public static bool IsReadOnly(DbException error) => (SqliteCodeOf(error) & 0xFF) == SqliteReadOnly;

    // Found by name, so that an application on PostgreSQL need not ship SQLite.
    private static int? SqliteCodeOf(DbException error) => error.GetType().GetProperty("SqliteExtendedErrorCode")?.GetValue(error) as int?;
}
