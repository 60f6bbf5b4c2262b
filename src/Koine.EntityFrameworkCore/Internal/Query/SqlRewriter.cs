using System.Linq.Expressions;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Replaces each translated column of one statement by its displayed value, and each <see cref="Placeholder"/> by its SQL.
/// </summary>
internal sealed partial class SqlRewriter(QueryCompilation compilation, Expression statement) : ExpressionVisitor
{
    // Columns are resolved by alias: ColumnExpression.Column is dropped on outer joins and copied onto subqueries.
    private readonly Dictionary<string, TableSource> _sources = [];
    private readonly ColumnTracer _tracer = new(compilation.Model, statement);
    private readonly Expression _statement = statement;

    private LanguageView View => compilation.View;

    private SqlDialect Dialect => compilation.Model.Dialect;

    public static bool IsComposable(FromSqlExpression raw) => StartsLikeAQuery().IsMatch(raw.Sql);

    /// <summary>Rewrites the tables and filter of an UPDATE or DELETE, which can take no further joins.</summary>
    public SelectExpression RewriteTarget(SelectExpression select) => Rewrite(select, mayJoin: false);

    /// <summary>Rewrites a SELECT. <paramref name="restrict"/> gives a further condition on its first table.</summary>
    public SelectExpression Rewrite(SelectExpression select, bool mayJoin, Func<TableSource, string>? restrict = null)
    {
        var isGrouped = select.GroupBy.Count > 0;
        var sources = select.Tables
            .Select(table => new TableSource(table.UnwrapJoin(), compilation, isGrouped)
            {
                MayJoin = mayJoin,
                Filter = select.Predicate,
                ShowsSeveralValues = ShowsSeveralValues(select, table.UnwrapJoin()),
            })
            .ToList();
        sources.ForEach(source => _sources[source.Alias] = source);

        var restriction = restrict?.Invoke(sources[0]);
        var predicate = (SqlExpression?)Visit(select.Predicate);
        var groupBy = select.GroupBy.Select(term => VisitAndConvert(term, null)).ToList();
        var having = (SqlExpression?)Visit(select.Having);
        var orderings = select.Orderings.Select(ordering => VisitAndConvert(ordering, null)).ToList();
        sources.ForEach(source => source.IsProjecting = true);
        var projection = select.Projection.Select(item => VisitAndConvert(item, null)).ToList();
        if (restriction is not null)
        {
            predicate = RawSql.And(predicate, RawSql.Condition(restriction, Dialect));
        }

        // A table may refer to those before it, so it is rewritten first: by then, all questions to it have been asked.
        var tables = new List<TableExpressionBase>();
        foreach (var (table, source) in select.Tables.Zip(sources).Reverse())
        {
            tables.InsertRange(0, [RewriteTable(table, source), .. source.Joins]);
        }

        return select.Update(tables, predicate, groupBy, having, projection, orderings, select.Offset, select.Limit);
    }

    protected override Expression VisitExtension(Expression node) => node switch
    {
        SelectExpression select => IndexedBranches.Rewrite(select, this, compilation) ?? Rewrite(select, mayJoin: true),
        ColumnExpression column => Shown(column),
        SqlFunctionExpression function when Placeholder.From(function) is { } placeholder => Answer(placeholder, function),
        OrderingExpression ordering => ordering.Update(ByAlphabet(ordering.Expression)),
        SqlBinaryExpression comparison when comparison.IsInequality() =>
            comparison.Update(ByAlphabet(comparison.Left), ByAlphabet(comparison.Right)),
        _ => base.VisitExtension(node),
    };

    [GeneratedRegex(@"\A(?>\s+|--[^\n]*|/\*.*?\*/)*(SELECT|WITH)\b", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex StartsLikeAQuery();

    // A join is done before a LIMIT or an enclosing query discards rows, whereas a subquery in the select list is done after.
    private bool ShowsSeveralValues(SelectExpression select, TableExpressionBase table)
    {
        if (select != _statement || select.Limit is not null || compilation.Model.Find((table as TableExpression)?.Table) is not { } stored)
        {
            return false;
        }

        var columns = select.Projection.Select(item => item.Expression).OfType<ColumnExpression>();
        return columns.Count(column => column.TableAlias == table.Alias && stored.FindField(column.Name) is not null) > 1;
    }

    private TableExpressionBase RewriteTable(TableExpressionBase table, TableSource source)
    {
        // The side table is joined after this table, so it is not in scope in this table's own ON clause.
        source.MayJoin = false;
        var condition = table is PredicateJoinExpressionBase join ? VisitAndConvert(join.JoinPredicate, null) : null;
        var rewritten = VisitAndConvert(source.Complete(), null);
        if (rewritten is FromSqlExpression { Table: { } store } raw && !View.IsDefault && raw.Sql.TrimEnd().EndsWith(';'))
        {
            // The statement is about to become a subquery.
            rewritten = new FromSqlExpression(raw.Alias, store, raw.Sql.TrimEnd().TrimEnd(';'), raw.Arguments);
        }

        return table switch
        {
            PredicateJoinExpressionBase predicateJoin => predicateJoin.Update(rewritten, condition!),
            JoinExpressionBase otherJoin => otherJoin.Update(rewritten),
            _ => rewritten,
        };
    }

    private SqlExpression Shown(ColumnExpression column)
    {
        var source = _sources.GetValueOrDefault(column.TableAlias);
        var stored = source?.Store?.FindColumn(column.Name);
        if (stored?.PropertyMappings is [var mapping, ..] && mapping.Property.Has(Annotations.HoldsTranslations))
        {
            // A compiled model has the storage columns as shadow properties. Their content stays in the database.
            return RawSql.Value(Dialect.Typed("NULL", column.TypeMapping!), column.Type, column.TypeMapping, isNullable: true);
        }

        if (compilation.Model.FindField(stored) is not { } translated)
        {
            return column;
        }

        compilation.DependsOnLanguage = true;
        if (View.IsDefault && View.ShowsBorrowedText(translated))
        {
            return column;
        }

        var sql = source!.Pinned is { } slot && slot.Field == translated
            ? Dialect.Collate(source.Ask(translated, row => row.Read(slot)), translated.Options.Collation)
            : source.Ask(translated, row => row.Shown(translated, View));
        return RawSql.Value(sql, column.Type, column.TypeMapping, column.IsNullable);
    }

    private SqlExpression Answer(Placeholder question, SqlExpression original)
    {
        compilation.DependsOnLanguage = true;
        if (question.Kind == PlaceholderKind.IsVisible && compilation.IncludesHidden)
        {
            return new SqlConstantExpression(true, Dialect.Boolean);
        }

        var column = question.Property as ColumnExpression;
        var source = column is null ? null : _sources.GetValueOrDefault(column.TableAlias);
        if (source is { IsSubquery: true })
        {
            return source.PushDown(question);
        }

        var stored = source?.Store?.FindColumn(column!.Name);
        var translated = question.Kind == PlaceholderKind.IsVisible
            ? compilation.Model.FindVisibility(stored)
            : compilation.Model.FindField(stored);
        if (translated is null)
        {
            return AnswerForUntranslated(question, stored);
        }

        var sql = source!.Ask(translated, row => question.Kind switch
        {
            PlaceholderKind.Translation => row.OwnAsProperty(translated, View.Languages.Get(question.Language)),
            PlaceholderKind.HasTranslation => $"({row.Own(translated, View.Languages.Get(question.Language))} IS NOT NULL)",
            PlaceholderKind.IsComplete => row.IsComplete(translated, View.Languages.Get(question.Language)),
            PlaceholderKind.IsVisible => row.IsVisible(translated, View),
            _ => row.Shown(translated, View.Languages.View(View.Languages.RequestedView(question.Language).Tag, View.FallsBack)),
        });
        return RawSql.Value(sql, original.Type, original.TypeMapping, isNullable: !question.IsCondition);
    }

    private SqlExpression AnswerForUntranslated(Placeholder question, IColumnBase? column)
    {
        // Under TPC, a sibling type's column is a NULL in this branch of the union.
        var isNull = ((question.Property as SqlUnaryExpression)?.Operand ?? question.Property) is SqlConstantExpression { Value: null };
        if (question.Kind == PlaceholderKind.AsSeenIn || (isNull && !question.IsCondition))
        {
            return VisitAndConvert(question.Property, null);
        }

        if (isNull)
        {
            return new SqlConstantExpression(question.Kind != PlaceholderKind.HasTranslation, Dialect.Boolean);
        }

        throw column is null
            ? new InvalidOperationException(
                $"{question.Kind} takes a translated property itself, such as c.Name, not a value computed from it.")
            : Errors.NotTranslated(Errors.NameOf(column.PropertyMappings[0].Property));
    }

    private SqlExpression ByAlphabet(SqlExpression value)
    {
        var rewritten = VisitAndConvert(value, null);
        if (_tracer.Trace(value) is not ({ Options.OrdersByAlphabet: true }, var named))
        {
            return rewritten;
        }

        var language = Language.Parse((named is null ? View : View.Languages.RequestedView(named)).Tag);
        if (!compilation.Alphabets.Contains(language))
        {
            compilation.Alphabets.Add(language);
        }

        return new CollateExpression(rewritten, Dialect.AlphabetCollation(language));
    }
}
