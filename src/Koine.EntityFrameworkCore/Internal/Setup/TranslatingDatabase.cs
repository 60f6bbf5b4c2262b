using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The two doors through which EF Core reaches a database: compiling a query, and saving.</summary>
internal sealed class TranslatingDatabase : IDatabase
{
    private readonly IDatabase _inner;
    private readonly TranslationSession _session;

    public TranslatingDatabase(IDatabase inner, TranslationSession session)
    {
        _inner = inner;
        _session = session;
        session.Database = this;
    }

    public Func<QueryContext, TResult> CompileQuery<TResult>(Expression query, bool async) =>
        new QueryPlans<TResult>(query, async, _session.Model).Execute;

    /// <summary>Compiles a query for one language.</summary>
    public Func<QueryContext, TResult> Compile<TResult>(Expression query, bool async, QueryCompilation compilation)
    {
        _session.Compilation = compilation;
        try
        {
            return _inner.CompileQuery<TResult>(query, async);
        }
        finally
        {
            _session.Compilation = null;
        }
    }

    [Experimental("EF9100")]
    public Expression<Func<QueryContext, TResult>> CompileQueryExpression<TResult>(Expression query, bool async) =>
        throw new NotSupportedException(
            "A query that is precompiled at build time cannot follow the user's language. Turn off --precompile-queries.");

    public int SaveChanges(IList<IUpdateEntry> entries)
    {
        _session.Format.VerifyAsync(Execution.Synchronous).Completed();
        _session.Save = SavePlan.CreateAsync(_session, entries, Execution.Synchronous).Completed();
        try
        {
            var count = _session.Save is { Replacements.AreExpected: true } plan
                ? SaveWithReplacementsAsync(plan, entries, Execution.Synchronous).Completed()
                : _inner.SaveChanges(entries);
            NoteSaved(entries);
            return count;
        }
        finally
        {
            _session.Save = null;
        }
    }

    public async Task<int> SaveChangesAsync(IList<IUpdateEntry> entries, CancellationToken cancellationToken = default)
    {
        var execution = Execution.Asynchronous(cancellationToken);
        await _session.Format.VerifyAsync(execution).ConfigureAwait(false);
        _session.Save = await SavePlan.CreateAsync(_session, entries, execution).ConfigureAwait(false);
        try
        {
            var saving = _session.Save is { Replacements.AreExpected: true } plan
                ? SaveWithReplacementsAsync(plan, entries, execution)
                : _inner.SaveChangesAsync(entries, cancellationToken);
            var count = await saving.ConfigureAwait(false);
            NoteSaved(entries);
            return count;
        }
        finally
        {
            _session.Save = null;
        }
    }

    private Task<int> SaveWithReplacementsAsync(SavePlan plan, IList<IUpdateEntry> entries, Execution execution) =>
        _session.Sql.AtomicallyAsync(
            async () =>
            {
                var count = execution.IsAsync
                    ? await _inner.SaveChangesAsync(entries, execution.CancellationToken).ConfigureAwait(false)
                    : _inner.SaveChanges(entries);
                return count + await plan.Replacements.WriteAsync(plan, execution).ConfigureAwait(false);
            },
            execution);

    private void NoteSaved(IList<IUpdateEntry> entries)
    {
        foreach (var entry in entries)
        {
            if (_session.Model.Find(entry.EntityType) is { IsLink: false })
            {
                _session.Entities.States.NoteSaved(entry.ToEntityEntry().Entity);
            }
        }
    }
}
