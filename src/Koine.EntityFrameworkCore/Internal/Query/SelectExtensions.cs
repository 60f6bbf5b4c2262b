using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A <see cref="SelectExpression"/> has no public constructor, so new ones are made from old ones.</summary>
internal static class SelectExtensions
{
    public static SelectExpression WithProjection(this SelectExpression select, IReadOnlyList<ProjectionExpression> projection) =>
        select.Update(
            select.Tables,
            select.Predicate,
            select.GroupBy,
            select.Having,
            projection,
            select.Orderings,
            select.Offset,
            select.Limit);

    public static SelectExpression WithTables(this SelectExpression select, IReadOnlyList<TableExpressionBase> tables) =>
        select.Update(
            tables,
            select.Predicate,
            select.GroupBy,
            select.Having,
            select.Projection,
            select.Orderings,
            select.Offset,
            select.Limit);
}
