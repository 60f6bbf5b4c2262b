using System.Diagnostics;
using Xunit;

namespace Koine.Testing;

/// <summary>Waits for what another thread or process does. The deadline only ends a failing test; it measures nothing.</summary>
public static class Eventually
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static Task EqualAsync<T>(T expected, Func<T> read) => EqualAsync(expected, () => Task.FromResult(read()));

    public static async Task EqualAsync<T>(T expected, Func<Task<T>> read)
    {
        var started = Stopwatch.GetTimestamp();
        var actual = await read();
        while (!Equals(expected, actual) && Stopwatch.GetElapsedTime(started) < Patience)
        {
            await Task.Delay(20);
            actual = await read();
        }

        Assert.Equal(expected, actual);
    }
}
