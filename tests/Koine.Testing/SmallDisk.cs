using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.Testing;

/// <summary>Makes SQLite report a full disk at 1 MB, having spilled to its log by then.</summary>
public sealed class SmallDisk : DbConnectionInterceptor
{
    public override async Task ConnectionOpenedAsync(
        DbConnection connection,
        ConnectionEndEventData eventData,
        CancellationToken cancellationToken = default)
    {
        await using var command = connection.CreateCommand();
        command.CommandText = "PRAGMA cache_size = 10; PRAGMA max_page_count = 250";
        await command.ExecuteNonQueryAsync(cancellationToken);
    }
}
