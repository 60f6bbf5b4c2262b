using System.Data.Common;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.Strings.Storage;

/// <summary>Writes rows in the context's transaction, without the change tracking that would take most of a large import's time.</summary>
internal static class BulkWriter
{
    // Bounds the size of one statement's parameters on PostgreSQL.
    private const int RowsPerStatement = 10_000;

    // COPY takes a round trip more than INSERT, and cannot replace.
    private const int RowsWorthCopying = 100;

    private static readonly ConditionalWeakTable<IEntityType, object> ColumnsOfTables = [];

    public static Task InsertAsync<TRow>(this StringsContext db, IReadOnlyCollection<TRow> rows, CancellationToken cancellationToken) =>
        WriteAsync(db, rows, replace: false, cancellationToken);

    /// <summary>Inserts rows, replacing those that have the same primary key.</summary>
    public static Task UpsertAsync<TRow>(this StringsContext db, IReadOnlyCollection<TRow> rows, CancellationToken cancellationToken) =>
        WriteAsync(db, rows, replace: true, cancellationToken);

    private static async Task WriteAsync<TRow>(
        StringsContext db,
        IReadOnlyCollection<TRow> rows,
        bool replace,
        CancellationToken cancellationToken)
    {
        if (rows.Count == 0)
        {
            return;
        }

        var table = db.Model.FindEntityType(typeof(TRow))!;
        var columns = (Column<TRow>[])ColumnsOfTables.GetValue(table, type => type.GetProperties().Select(Column<TRow>.For).ToArray());
        if (db.IsPostgreSql && !replace && rows.Count >= RowsWorthCopying)
        {
            var readers = Array.ConvertAll(columns, Func<TRow, object?> (column) => column.ValueOf);
            await PostgresCopy.WriteAsync(db.Database.GetDbConnection(), TargetOf(table), rows, readers, cancellationToken);
            return;
        }

        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        command.CommandText = InsertSql(table, db.IsPostgreSql) + (replace ? ReplaceSql(table) : "");
        var parameters = Array.ConvertAll(columns, _ => AddParameter(command));
        if (db.IsPostgreSql)
        {
            // One round trip for many rows: each parameter is a whole column.
            foreach (var chunk in rows.Chunk(RowsPerStatement))
            {
                for (var index = 0; index < columns.Length; index++)
                {
                    parameters[index].Value = columns[index].ValuesOf(chunk);
                }

                await command.ExecuteNonQueryAsync(cancellationToken);
            }

            return;
        }

        // SQLite has no round trips to save, and its provider no asynchronous work to wait for.
        foreach (var row in rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var index = 0; index < columns.Length; index++)
            {
                parameters[index].Value = columns[index].ValueOf(row) ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
        }
    }

    private static string TargetOf(IEntityType table) =>
        $"{table.GetTableName()} ({string.Join(", ", table.GetProperties().Select(property => property.GetColumnName()))})";

    private static string InsertSql(IEntityType table, bool fromArrays)
    {
        var parameters = string.Join(", ", table.GetProperties().Select((_, index) => $"@p{index}"));
        return $"INSERT INTO {TargetOf(table)} " + (fromArrays ? $"SELECT * FROM unnest({parameters})" : $"VALUES ({parameters})");
    }

    private static string ReplaceSql(IEntityType table)
    {
        var key = table.FindPrimaryKey()!.Properties;
        var others = table.GetProperties().Except(key).Select(property => property.GetColumnName());
        return $" ON CONFLICT ({string.Join(", ", key.Select(property => property.GetColumnName()))})"
            + $" DO UPDATE SET {string.Join(", ", others.Select(name => $"{name} = excluded.{name}"))}";
    }

    private static DbParameter AddParameter(DbCommand command)
    {
        var parameter = command.CreateParameter();
        parameter.ParameterName = $"@p{command.Parameters.Count}";
        command.Parameters.Add(parameter);
        return parameter;
    }

    private abstract class Column<TRow>
    {
        public static Column<TRow> For(IProperty property)
        {
            var type = property.ClrType.IsEnum ? typeof(int) : property.ClrType;
            var row = Expression.Parameter(typeof(TRow));
            var read = Expression.Lambda(Expression.Convert(Expression.Property(row, property.PropertyInfo!), type), row).Compile();
            return (Column<TRow>)Activator.CreateInstance(typeof(Column<,>).MakeGenericType(typeof(TRow), type), read)!;
        }

        public abstract object? ValueOf(TRow row);

        public abstract Array ValuesOf(TRow[] rows);
    }

    private sealed class Column<TRow, TValue>(Func<TRow, TValue> read) : Column<TRow>
    {
        public override object? ValueOf(TRow row) => read(row);

        public override Array ValuesOf(TRow[] rows) => Array.ConvertAll(rows, read.Invoke);
    }
}
