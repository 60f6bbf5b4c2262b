using System.Runtime.ExceptionServices;

namespace Koine.Cli;

/// <summary>Does the same work on many files, on all processors, with a progress bar if it takes long.</summary>
internal static class Batch
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(400);

    /// <summary>Returns the results in the order of the items. The work must not write to the terminal.</summary>
    /// <exception cref="CatalogException">With the errors of every item that failed, so that one run shows them all.</exception>
    public static TResult[] Run<TItem, TResult>(Terminal terminal, string title, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
        where TItem : class
        where TResult : class
    {
        var results = new TResult[items.Count];
        var failures = new Exception?[items.Count];
        var taken = -1;
        var done = 0;

        void Work()
        {
            while (Interlocked.Increment(ref taken) is var index && index < items.Count)
            {
                try
                {
                    results[index] = work(items[index]);
                }
                catch (Exception error)
                {
                    failures[index] = error;
                }

                Interlocked.Increment(ref done);
            }
        }

        // Plain threads, because starting the thread pool takes longer than compiling a small catalog.
        var showsProgress = terminal.ShowsProgress;
        var threads = new Thread[Math.Max(0, Math.Min(items.Count, Environment.ProcessorCount) - (showsProgress ? 0 : 1))];
        for (var index = 0; index < threads.Length; index++)
        {
            threads[index] = new Thread(Work);
            threads[index].Start();
        }

        bool WaitForEnd(TimeSpan time) => Array.TrueForAll(threads, thread => thread.Join(time));

        if (!showsProgress)
        {
            Work();
        }
        else if (!WaitForEnd(Patience))
        {
            RichTerminal.ShowProgress(terminal.Error, title, items.Count, () => Volatile.Read(ref done), WaitForEnd);
        }

        WaitForEnd(Timeout.InfiniteTimeSpan);
        ThrowIfAny(failures);
        return results;
    }

    private static void ThrowIfAny(Exception?[] failures)
    {
        if (Array.Find(failures, failure => failure is not (null or CatalogException)) is { } other)
        {
            ExceptionDispatchInfo.Throw(other);
        }

        if (Array.Exists(failures, failure => failure is not null))
        {
            // A broken template fails every file that uses it, in the same words.
            throw new CatalogException([.. failures.OfType<CatalogException>().SelectMany(failure => failure.Diagnostics).Distinct()]);
        }
    }
}
