using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

internal static class RowLocks
{
    /// <summary>
    /// Holds records against all other writers until the transaction ends. Everyone locks in one order, against deadlock.
    /// </summary>
    public static async Task TakeAsync(ContentSession session, ContentType type, List<object[]> keys, CancellationToken cancellationToken)
    {
        var dialect = session.Dialect;
        var tables = type.Fields.SelectMany(field => field.Storage).Select(stored => stored.Table).Distinct();
        foreach (var table in tables.OrderBy(table => table.Sql, StringComparer.Ordinal))
        {
            var columns = table.KeyOf(table.Row).ToList();
            var select = $"SELECT 1 FROM {table.Sql} WHERE {type.Key.IsAmong(columns, keys)} ORDER BY {string.Join(", ", columns)}";
            if (dialect.Lock(select) is { } sql)
            {
                await session.Translations.Sql.ExecuteAsync(sql, [], CommandSource.SaveChanges, Execution.Asynchronous(cancellationToken));
            }
        }
    }
}
