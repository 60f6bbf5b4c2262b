using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Lets a lookup or a first page by an indexed field use indexes under a side-table layout, where the displayed value spans two
/// tables. Each step of the fallback chain becomes a small query on its own index, and the original query is joined to the keys
/// that these find. It keeps its own filter, order and limit, so the branches can only make it faster, not different.
/// </summary>
internal sealed class IndexedBranches(SelectExpression select, TableExpression table, TranslatedField indexed, LanguageView view)
{
    private TranslatedTable Translated => indexed.Table;

    public static SelectExpression? Rewrite(SelectExpression select, SqlRewriter rewriter, QueryCompilation compilation)
    {
        if (select is not { Tables: [TableExpression table, ..], GroupBy: [], IsDistinct: false }
            || select.Tables.Any(other => other is RightJoinExpression)
            || compilation.Model.Find(table.Table) is not { Layout: SideTableLayout } translated)
        {
            return null;
        }

        foreach (var condition in select.Predicate.Conjuncts())
        {
            if (condition is SqlBinaryExpression { OperatorType: ExpressionType.Equal } equal
                && equal.Right is SqlParameterExpression or SqlConstantExpression
                && IndexedField(equal.Left) is { } compared)
            {
                return new IndexedBranches(select, table, compared, compilation.View).Join(rewriter, equal, [], limit: null);
            }
        }

        // A branch is a subquery in FROM, which cannot refer to an enclosing query.
        if (select is { Tables: [_], Limit: { } limit, Orderings: [var first, ..] }
            && IndexedField(first.Expression) is { } sorted
            && !new ColumnTracer(compilation.Model, select).RefersOutside)
        {
            var rows = select.Offset is null
                ? limit
                : new SqlBinaryExpression(ExpressionType.Add, select.Offset, limit, limit.Type, limit.TypeMapping);
            return new IndexedBranches(select, table, sorted, compilation.View).Join(rewriter, select.Predicate, select.Orderings, rows);
        }

        return null;

        TranslatedField? IndexedField(SqlExpression value)
        {
            var view = compilation.View;
            var found = value is ColumnExpression column && column.TableAlias == table.Alias ? translated.FindField(column.Name) : null;
            var isIndexed = found is { Kind: TranslatedKind.Value, Options.Marker: null }
                && found.Options.IsIndexedIn(view.Tag, view.Languages);
            return isIndexed && !view.IsDefault && view.ChainOf(found!)[^1] == view.Languages.Default ? found : null;
        }
    }

    private SelectExpression Join(
        SqlRewriter rewriter,
        SqlExpression? predicate,
        IReadOnlyList<OrderingExpression> orderings,
        SqlExpression? limit)
    {
        var alias = table.Alias + "_keys";
        var chain = view.ChainOf(indexed)
            .Select(language => language == view.Languages.Default ? indexed.Original : indexed.In(language))
            .ToList();
        var template = select.Update([table], predicate, [], null, KeyOf(table.Alias), orderings, null, limit);
        var keys = chain
            .Select((slot, step) => rewriter.Rewrite(template, mayJoin: true, source => Pin(source, slot, chain[..step])))
            .Select(TableExpressionBase (branch) => branch.WithAlias(alias))
            .Aggregate((left, right) => new UnionExpression(alias, SelectKeys(left), SelectKeys(right), distinct: false));

        var dialect = Translated.Dialect;
        var sameKey = Translated.KeyOf(dialect.Quote(table.Alias))
            .Zip(Translated.KeyOf(dialect.Quote(alias)), (row, key) => $"{row} = {key}");
        var join = new InnerJoinExpression(keys, RawSql.JoinCondition(string.Join(" AND ", sameKey), dialect));
        var whole = rewriter.Rewrite(select, mayJoin: true);
        return whole.WithTables([whole.Tables[0], join, .. whole.Tables.Skip(1)]);
    }

    // Keeps the rows whose displayed value comes from this slot.
    private string Pin(TableSource source, Slot slot, List<Slot> earlier)
    {
        source.Pinned = slot;
        var layout = (SideTableLayout)Translated.Layout;

        // PostgreSQL expects next to no rows from IS NULL and from an anti-join, and would then scan and sort. A CASE keeps it guessing.
        var row = new RowSql(layout, Translated.Dialect.Quote(source.Alias), view.Languages);
        var conditions = earlier.ConvertAll(missing => $"CASE WHEN {row.Read(missing)} IS NULL THEN TRUE ELSE FALSE END");
        if (!slot.IsOriginalColumn)
        {
            conditions.Add($"{layout.ValueIn(source.Join(layout, slot, startsFromSide: true), slot)} IS NOT NULL");
        }

        return string.Join(" AND ", conditions);
    }

    // SQLite allows ORDER BY and LIMIT in a union's operand only inside a subquery.
    private SelectExpression SelectKeys(TableExpressionBase source) =>
        select.Update([source], null, [], null, KeyOf(source.Alias!), [], null, null).WithAlias(null!);

    private List<ProjectionExpression> KeyOf(string alias) =>
        [.. Translated.Key.Select(column => new ProjectionExpression(RawSql.Column(alias, column), column.Name))];
}
