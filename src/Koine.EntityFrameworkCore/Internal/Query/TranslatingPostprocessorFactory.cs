using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Rewrites a query after the provider has finished translating it. At that point filters, includes, inheritance and all else
/// are plain SQL over plain columns, so one rewrite serves them all.
/// </summary>
internal sealed class TranslatingPostprocessorFactory(
    IQueryTranslationPostprocessorFactory inner,
    QueryTranslationPostprocessorDependencies dependencies,
    TranslationSession session) : IQueryTranslationPostprocessorFactory
{
    public QueryTranslationPostprocessor Create(QueryCompilationContext queryCompilationContext) =>
        new Postprocessor(inner.Create(queryCompilationContext), dependencies, queryCompilationContext, session.Compilation!);

    private sealed class Postprocessor(
        QueryTranslationPostprocessor inner,
        QueryTranslationPostprocessorDependencies dependencies,
        QueryCompilationContext context,
        QueryCompilation compilation) : QueryTranslationPostprocessor(dependencies, context)
    {
        public override Expression Process(Expression query)
        {
            query = inner.Process(query);
            if (compilation.Model.Entities.Count == 0)
            {
                return query;
            }

            return query switch
            {
                UpdateExpression update => BulkUpdate.Rewrite(update, compilation),
                DeleteExpression delete =>
                    delete.Update(delete.Table, new SqlRewriter(compilation, delete).RewriteTarget(delete.SelectExpression)),
                ShapedQueryExpression shaped => Rewrite(shaped),
                _ => query,
            };
        }

        private ShapedQueryExpression Rewrite(ShapedQueryExpression shaped)
        {
            var select = (SelectExpression)shaped.QueryExpression;
            if (select.Tables is [FromSqlExpression raw] && !SqlRewriter.IsComposable(raw))
            {
                // Nothing can be wrapped around a procedure call or an UPDATE … RETURNING, so its rows are in the default language.
                compilation.View = compilation.View.Languages.DefaultView;
            }

            var isTracking = QueryCompilationContext.QueryTrackingBehavior == QueryTrackingBehavior.TrackAll;
            return shaped.Update(
                new SqlRewriter(compilation, select).Visit(select),
                new ShaperRewriter(compilation, isTracking).Visit(shaped.ShaperExpression));
        }
    }
}
