using System.Collections.Concurrent;
using System.Data.Common;
using System.Linq.Expressions;

namespace Koine.EntityFrameworkCore.Internals;

internal static class ValueReader
{
    private static readonly ConcurrentDictionary<RelationalTypeMapping, Func<DbDataReader, int, object>> Readers = new();

    /// <summary>Reads a column the way EF Core would for a property with the same type mapping.</summary>
    public static object? Read(this DbDataReader reader, int ordinal, RelationalTypeMapping mapping) =>
        reader.IsDBNull(ordinal) ? null : mapping.FromProvider(Readers.GetOrAdd(mapping, Compile)(reader, ordinal));

    public static async Task<List<T>> ReadAllAsync<T>(this DbDataReader reader, Func<DbDataReader, T> read, Execution execution)
    {
        var rows = new List<T>();
        while (execution.IsAsync ? await reader.ReadAsync(execution.CancellationToken).ConfigureAwait(false) : reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    private static Func<DbDataReader, int, object> Compile(RelationalTypeMapping mapping)
    {
        var reader = Expression.Parameter(typeof(DbDataReader));
        var ordinal = Expression.Parameter(typeof(int));
        var method = mapping.GetDataReaderMethod();
        var call = Expression.Call(Expression.Convert(reader, method.DeclaringType!), method, ordinal);
        var value = Expression.Convert(mapping.CustomizeDataReaderExpression(call), typeof(object));
        return Expression.Lambda<Func<DbDataReader, int, object>>(value, reader, ordinal).Compile();
    }
}
