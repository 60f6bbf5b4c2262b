namespace Koine.EntityFrameworkCore.Internals;

internal static class ConnectionExtensions
{
    /// <summary>Keeps the connection open during some work. EF Core counts, so one that was open before stays so.</summary>
    public static async Task<T> WhileOpenAsync<T>(this IRelationalConnection connection, Func<Task<T>> work, Execution execution)
    {
        await execution.RunAsync(() => connection.Open(), token => connection.OpenAsync(token)).ConfigureAwait(false);
        try
        {
            return await work().ConfigureAwait(false);
        }
        finally
        {
            await execution.RunAsync(() => connection.Close(), _ => connection.CloseAsync()).ConfigureAwait(false);
        }
    }
}
