using System.Collections.Concurrent;
using System.Threading.Channels;
using Koine.Server.Storage;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;

namespace Koine.Server.Tokens;

/// <summary>Records when each token was last used, to within a few minutes, and without a request waiting for it.</summary>
internal sealed class TokenUsage(IDbContextFactory<AccountsContext> contexts) : BackgroundService
{
    private static readonly TimeSpan Precision = TimeSpan.FromMinutes(5);

    private readonly ConcurrentDictionary<string, DateTimeOffset> _recorded = [];
    private readonly Channel<(string Id, DateTimeOffset? At)> _pending = Channel.CreateUnbounded<(string, DateTimeOffset?)>();

    public void Record(Token token, DateTimeOffset now)
    {
        if (!_recorded.TryGetValue(token.Id, out var last) || now - last > Precision)
        {
            _recorded[token.Id] = now;
            _pending.Writer.TryWrite((token.Id, now));
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var (id, at) in _pending.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await using var context = await contexts.CreateDbContextAsync(stoppingToken);
                await context.Tokens.Where(token => token.Id == id)
                    .ExecuteUpdateAsync(row => row.SetProperty(token => token.LastUsedAt, at), stoppingToken);
            }
            catch (Exception error) when (DatabaseErrors.Find(error) is not null)
            {
                // The outage is logged elsewhere, and a later use will be recorded.
            }
        }
    }
}
