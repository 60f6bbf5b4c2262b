namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Puts the <see cref="FormatGuard"/> before queries. Their execution strategy is the one place that is entered when a query really
/// runs, synchronously or not, and never for <c>ToQueryString</c>.
/// </summary>
internal sealed class GuardedExecutionStrategy(IExecutionStrategy inner, TranslationSession session) : IExecutionStrategy
{
    public bool RetriesOnFailure => inner.RetriesOnFailure;

    public TResult Execute<TState, TResult>(
        TState state,
        Func<DbContext, TState, TResult> operation,
        Func<DbContext, TState, ExecutionResult<TResult>>? verifySucceeded)
    {
        if (!session.Format.HasPassed)
        {
            inner.Execute(Verify);
        }

        return inner.Execute(state, operation, verifySucceeded);
    }

    public async Task<TResult> ExecuteAsync<TState, TResult>(
        TState state,
        Func<DbContext, TState, CancellationToken, Task<TResult>> operation,
        Func<DbContext, TState, CancellationToken, Task<ExecutionResult<TResult>>>? verifySucceeded,
        CancellationToken cancellationToken = default)
    {
        if (!session.Format.HasPassed)
        {
            await inner.ExecuteAsync(VerifyAsync, cancellationToken).ConfigureAwait(false);
        }

        return await inner.ExecuteAsync(state, operation, verifySucceeded, cancellationToken).ConfigureAwait(false);
    }

    private void Verify() => session.Format.VerifyAsync(Execution.Synchronous).Completed();

    private Task VerifyAsync(CancellationToken cancellationToken) => session.Format.VerifyAsync(Execution.Asynchronous(cancellationToken));
}
