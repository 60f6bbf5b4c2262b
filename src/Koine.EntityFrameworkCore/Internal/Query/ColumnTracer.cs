using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Follows a value through a statement's subqueries to the translated column that it comes from.</summary>
internal sealed class ColumnTracer : ExpressionVisitor
{
    private readonly Dictionary<string, TableExpressionBase> _tables = [];
    private readonly HashSet<string> _referenced = [];
    private readonly TranslationModel _model;

    public ColumnTracer(TranslationModel model, Expression statement)
    {
        _model = model;
        Visit(statement);
    }

    /// <summary>Whether the statement uses columns of tables that it does not contain.</summary>
    public bool RefersOutside => !_referenced.All(_tables.ContainsKey);

    /// <summary>The field behind a text, and the language if the query names one for it.</summary>
    public (TranslatedField Field, string? Language)? Trace(SqlExpression value)
    {
        if (value.Type != typeof(string))
        {
            return null;
        }

        if (Placeholder.From(value) is { } placeholder)
        {
            return Trace(placeholder.Property) is var (translated, _) ? (translated, placeholder.Language) : null;
        }

        return value switch
        {
            ColumnExpression column => Trace(_tables.GetValueOrDefault(column.TableAlias), column.Name),
            SqlFunctionExpression function => function.Arguments?.Select(Trace).FirstOrDefault(found => found is not null),
            SqlBinaryExpression binary => Trace(binary.Left) ?? Trace(binary.Right),
            SqlUnaryExpression unary => Trace(unary.Operand),
            CaseExpression choice => choice.WhenClauses.Select(when => Trace(when.Result)).FirstOrDefault(found => found is not null),
            ScalarSubqueryExpression subquery => Trace(subquery.Subquery.Projection[0].Expression),
            _ => null,
        };
    }

    protected override Expression VisitExtension(Expression node)
    {
        if (node is TableExpressionBase { Alias: { } alias } table)
        {
            _tables[alias] = table;
        }
        else if (node is ColumnExpression column)
        {
            _referenced.Add(column.TableAlias);
        }

        return base.VisitExtension(node);
    }

    private (TranslatedField Field, string? Language)? Trace(TableExpressionBase? table, string column) => table switch
    {
        SelectExpression select => select.Projection.FirstOrDefault(item => item.Alias == column) is { } item
            ? Trace(item.Expression)
            : null,
        SetOperationBase set => Trace(set.Source1, column) ?? Trace(set.Source2, column),
        ITableBasedExpression source => _model.FindField(source.Table?.FindColumn(column)) is { } found ? (found, null) : null,
        _ => null,
    };
}
