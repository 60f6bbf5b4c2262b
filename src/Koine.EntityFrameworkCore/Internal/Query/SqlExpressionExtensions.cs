using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

internal static class SqlExpressionExtensions
{
    /// <summary>The conditions that a predicate joins with AND.</summary>
    public static IEnumerable<SqlExpression> Conjuncts(this SqlExpression? predicate) => predicate switch
    {
        null => [],
        SqlBinaryExpression { OperatorType: ExpressionType.AndAlso } both => both.Left.Conjuncts().Concat(both.Right.Conjuncts()),
        _ => [predicate],
    };

    public static bool IsInequality(this SqlBinaryExpression comparison) => comparison.OperatorType
        is ExpressionType.LessThan or ExpressionType.LessThanOrEqual or ExpressionType.GreaterThan or ExpressionType.GreaterThanOrEqual;
}
