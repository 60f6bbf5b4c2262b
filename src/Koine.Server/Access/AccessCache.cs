using Koine.Server.Storage;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Server.Access;

/// <summary>
/// All accounts and tokens in force, in memory. No request waits for the database to learn who sent it, and private bundles stay
/// readable while the database is down.
/// </summary>
internal sealed class AccessCache(IDbContextFactory<AccountsContext> contexts) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly SemaphoreSlim _refreshing = new(1);
    private volatile AccessSnapshot _current = new(version: 0, [], []);
    private volatile Exception? _failure;
    private long _refreshesBegun;

    public AccessSnapshot Current => _current;

    /// <summary>Why the last attempt to read the database failed; null if it succeeded.</summary>
    public Exception? Failure => _failure;

    /// <summary>
    /// Looks in memory, and if that finds nothing, once more after a refresh: another process may have created what is sought a
    /// moment ago.
    /// </summary>
    public async ValueTask<T?> FindAsync<T>(Func<AccessSnapshot, T?> find, CancellationToken cancellationToken)
        where T : class
    {
        if (find(_current) is { } found)
        {
            return found;
        }

        if (_failure is null)
        {
            await RefreshAsync(cancellationToken);
        }

        return find(_current);
    }

    /// <summary>Reads what has changed. If the database is down, memory keeps what it had and <see cref="Failure"/> says why.</summary>
    public async Task RefreshAsync(CancellationToken cancellationToken)
    {
        var begunBefore = Interlocked.Read(ref _refreshesBegun);
        await _refreshing.WaitAsync(cancellationToken);
        try
        {
            // All who waited share the next refresh, so a flood of wrong tokens is one query at a time.
            if (Interlocked.Read(ref _refreshesBegun) == begunBefore)
            {
                Interlocked.Increment(ref _refreshesBegun);
                await LoadAsync();
            }
        }
        finally
        {
            _refreshing.Release();
        }
    }

    public void Dispose() => _refreshing.Dispose();

    private async Task LoadAsync()
    {
        try
        {
            await using var context = await contexts.CreateDbContextAsync();
            context.Database.SetCommandTimeout(Patience);

            // The version is read first: a change that comes between the queries then only causes one more load.
            var version = await context.ReadVersionAsync(CancellationToken.None);
            if (version != _current.Version)
            {
                var accounts = await context.Accounts.AsNoTracking().Where(account => !account.IsDisabled).ToListAsync();
                var tokens = await context.Tokens.AsNoTracking().Where(token => token.RevokedAt == null).ToListAsync();
                _current = new AccessSnapshot(version, accounts, tokens);
            }

            _failure = null;
        }
        catch (Exception error) when (error is OutOfMemoryException || DatabaseErrors.Find(error) is not null)
        {
            _failure = error;
        }
    }
}
