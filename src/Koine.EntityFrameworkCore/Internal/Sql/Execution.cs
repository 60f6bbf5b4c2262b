namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Lets one method serve both the synchronous and the asynchronous API, as the database drivers do.</summary>
internal readonly record struct Execution(bool IsAsync, CancellationToken CancellationToken)
{
    public static Execution Synchronous => default;

    public static Execution Asynchronous(CancellationToken cancellationToken) => new(IsAsync: true, cancellationToken);

    /// <summary>Calls whichever of the two fits.</summary>
    public Task RunAsync(Action run, Func<CancellationToken, Task> runAsync)
    {
        if (IsAsync)
        {
            return runAsync(CancellationToken);
        }

        run();
        return Task.CompletedTask;
    }
}

internal static class ExecutionResults
{
    /// <summary>The result of a method that ran with <see cref="Execution.Synchronous"/>, and so has finished.</summary>
    public static T Completed<T>(this Task<T> task) => task.GetAwaiter().GetResult();

    /// <inheritdoc cref="Completed{T}"/>
    public static void Completed(this Task task) => task.GetAwaiter().GetResult();
}
