using System.Data.Common;
using System.Net.Sockets;
using Koine.Strings;

namespace Koine.Server.Storage;

/// <summary>Tells a database's failure from a fault in the code, however EF Core or the store has wrapped it.</summary>
internal static class DatabaseFailure
{
    public static bool Is(Exception error) =>
        Find(error) is not null || error is StringStoreException { Error: StringStoreError.Unavailable };

    public static Exception? Find(Exception? error) => error switch
    {
        null => null,
        DbException or SocketException => error,
        _ => Find(error.InnerException),
    };
}
