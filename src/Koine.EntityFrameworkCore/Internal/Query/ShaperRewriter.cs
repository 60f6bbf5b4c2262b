using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Rewrites the code that turns rows into objects: it holds the SQL of split queries, and it is the one place that sees every
/// entity a query yields, those already tracked included.
/// </summary>
internal sealed class ShaperRewriter(QueryCompilation compilation, bool isTracking) : ExpressionVisitor
{
    public static TEntity? Observe<TEntity>(QueryContext context, TEntity? entity, int viewNumber, bool isTranslated)
        where TEntity : class
    {
        if (entity is not null)
        {
            TranslationSession.Of(context.Context).Entities.Observe(entity, viewNumber, isTranslated);
        }

        return entity;
    }

    protected override Expression VisitExtension(Expression node) => node switch
    {
        RelationalSplitCollectionShaperExpression split => split.Update(
            split.ParentIdentifier,
            split.ChildIdentifier,
            (SelectExpression)new SqlRewriter(compilation, split.SelectExpression).Visit(split.SelectExpression),
            Visit(split.InnerShaper)),
        StructuralTypeShaperExpression { StructuralType: IEntityType type } when isTracking => Observed(node, type),
        StructuralTypeShaperExpression => node,
        _ => base.VisitExtension(node),
    };

    private Expression Observed(Expression shaper, IEntityType type)
    {
        var isTranslated = type.GetDerivedTypesInclusive().Any(candidate => compilation.Model.Find(candidate) is not null);
        var hasOwnLanguage = type.FindPrimaryKey() is not null && EntityOwnership.Find(type) is null;
        if (!hasOwnLanguage || !(isTranslated || compilation.MarksAllEntities))
        {
            return shaper;
        }

        compilation.DependsOnLanguage = true;
        compilation.TracksEntities |= isTranslated;
        return Expression.Call(
            typeof(ShaperRewriter),
            nameof(Observe),
            [shaper.Type],
            QueryCompilationContext.QueryContextParameter,
            shaper,
            Expression.Constant(compilation.View.GetNumber()),
            Expression.Constant(isTranslated));
    }
}
