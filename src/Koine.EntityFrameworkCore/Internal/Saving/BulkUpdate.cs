using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// An <c>ExecuteUpdate</c> that sets a translated column. EF Core's UPDATE is turned into a SELECT of the keys and new values,
/// which then drives the same set-based statements as a large <c>SaveChanges</c>.
/// </summary>
internal sealed class BulkUpdate(SelectedRowsWrite write, string alias)
{
    public const string Annotation = "Koine:BulkUpdate";

    public static UpdateExpression Rewrite(UpdateExpression update, QueryCompilation compilation)
    {
        var table = compilation.Model.Find(update.Table.Table);
        var setters = update.ColumnValueSetters;
        if (table is null || setters.All(setter => table.FindField(setter.Column.Name) is null))
        {
            return WithValues(update, update.Table, setters, compilation);
        }

        var staging = new BulkUpdateStaging(table, update.Table.Alias, compilation.View);
        foreach (var setter in setters)
        {
            staging.Add(setter);
        }

        compilation.DependsOnLanguage = true;
        compilation.BulkUpdate = new BulkUpdate(staging.ToWrite(), update.Table.Alias);
        return WithValues(
            update,
            (TableExpression)update.Table.AddAnnotation(Annotation, compilation.BulkUpdate),
            staging.Columns,
            compilation);
    }

    /// <summary>The statement that EF Core runs in place of its UPDATE.</summary>
    public string Wrap(string select) => write.Wrap(select, write.Table.Dialect.Quote(alias));

    public TResult Run<TResult>(Func<QueryContext, TResult> plan, QueryContext context, TranslationSession session)
    {
        if (write.Table.Layout is not SideTableLayout)
        {
            return plan(context);
        }

        return plan is Func<QueryContext, Task<int>> planAsync
            ? (TResult)(object)RunAsync(() => planAsync(context), context, session, Execution.Asynchronous(context.CancellationToken))
            : (TResult)(object)RunAsync(() => Task.FromResult((int)(object)plan(context)!), context, session, Execution.Synchronous)
                .Completed();
    }

    // The setters ride along as the projection, so that they are rewritten in the scope of the SELECT's tables.
    private static UpdateExpression WithValues(
        UpdateExpression update,
        TableExpression target,
        IReadOnlyList<ColumnValueSetter> setters,
        QueryCompilation compilation)
    {
        var select = update.SelectExpression.WithProjection(
            [.. setters.Select(setter => new ProjectionExpression(setter.Value, setter.Column.Name))]);
        select = new SqlRewriter(compilation, select).RewriteTarget(select);
        var rewritten = setters.Zip(select.Projection, (setter, value) => setter with { Value = value.Expression });
        return new UpdateExpression(target, select.WithProjection([]), [.. rewritten]);
    }

    private async Task<int> RunAsync(Func<Task<int>> plan, QueryContext context, TranslationSession session, Execution execution)
    {
        await DeleteTriggers.EnsureAsync(session, write.Table, execution).ConfigureAwait(false);
        if (!write.IsStaged)
        {
            return await plan().ConfigureAwait(false);
        }

        var givenParameters = context.Parameters.Keys.ToList();
        return await session.Sql.AtomicallyAsync(RunStagedAsync, execution).ConfigureAwait(false);

        async Task<int> RunStagedAsync()
        {
            // A plan adds the parameters that it derives, and would fail to add them again on a retry.
            context.Parameters.Keys.Except(givenParameters).ToList().ForEach(name => context.Parameters.Remove(name));
            await plan().ConfigureAwait(false);
            return await write.FinishAsync(session.Sql, execution).ConfigureAwait(false);
        }
    }
}
