using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Puts SQL text, which indexes and saves share with queries, into EF Core's expression tree.</summary>
internal static class RawSql
{
    /// <summary>EF Core takes a fragment to be never null. A function without a name, which prints as parentheses, may be.</summary>
    public static SqlExpression Value(string sql, Type type, RelationalTypeMapping? mapping, bool isNullable)
    {
        var fragment = new SqlFragmentExpression(sql, type, mapping);
        return isNullable ? new SqlFunctionExpression("", [fragment], nullable: true, [false], type, mapping) : fragment;
    }

    public static SqlExpression Condition(string sql, SqlDialect dialect) =>
        new SqlFragmentExpression($"({sql})", typeof(bool), dialect.Boolean);

    /// <summary>EF Core expects a join's condition to be a binary expression. It drops the TRUE again.</summary>
    public static SqlExpression JoinCondition(string sql, SqlDialect dialect) => And(
        new SqlFragmentExpression(sql, typeof(bool), dialect.Boolean),
        new SqlConstantExpression(true, dialect.Boolean));

    public static SqlExpression And(SqlExpression? left, SqlExpression right) =>
        left is null ? right : new SqlBinaryExpression(ExpressionType.AndAlso, left, right, typeof(bool), right.TypeMapping);

    /// <summary>A subquery in FROM.</summary>
    public static FromSqlExpression Table(string alias, string select)
    {
        var format = select.Replace("{", "{{", StringComparison.Ordinal).Replace("}", "}}", StringComparison.Ordinal);
        return new FromSqlExpression(alias, format, Expression.Constant(Array.Empty<object>()));
    }

    public static ColumnExpression Column(string alias, IColumn column, string? name = null) =>
        new(name ?? column.Name, alias, column.ProviderClrType, column.StoreTypeMapping, nullable: false);
}
