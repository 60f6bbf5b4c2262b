using Koine.Server.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Server.Access;

/// <summary>The one way in which accounts and tokens change: one writer at a time on all nodes, in one transaction.</summary>
internal sealed class AccessWriter(AccountsContext context, AccessCache cache)
{
    public async Task<T> WriteAsync<T>(Func<Task<T>> change, CancellationToken cancellationToken)
    {
        T result;
        await using (var transaction = await context.Database.BeginTransactionAsync(cancellationToken))
        {
            await AccountsSchema.Tables.BeginWriteAsync(context.Database, cancellationToken);

            // Not a counter, which a database that has lost its last commits would count through again, unseen by other nodes.
            var version = Random.Shared.NextInt64(1, long.MaxValue);
            await context.Database.ExecuteSqlAsync($"UPDATE koine_access_version SET version = {version}", cancellationToken);

            // What this request read before it had its turn may be out of date.
            context.ChangeTracker.Clear();
            result = await change();

            // A change that has come this far is finished: a restore has by now committed its strings.
            await context.SaveChangesAsync(CancellationToken.None);
            await transaction.CommitAsync(CancellationToken.None);
        }

        await cache.RefreshAsync(CancellationToken.None);
        return result;
    }
}
