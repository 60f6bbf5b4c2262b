using Koine.Server.Access;
using Koine.Server.Hosting;
using Koine.Server.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Koine.Server.Accounts;

/// <summary>Makes and redeems the one-time links that set passwords, so that none is ever a default or sent to anyone.</summary>
internal sealed class LinkService(
    AccountsContext context,
    UserManager<Account> users,
    AccessWriter writer,
    TimeProvider clock,
    ILogger<LinkService> logger)
{
    private static readonly TimeSpan SetupLifetime = TimeSpan.FromDays(1);
    private static readonly TimeSpan AccountLifetime = TimeSpan.FromDays(7);

    /// <summary>A link that creates the first administrator; null if there is one.</summary>
    public async Task<IssuedLink?> CreateSetupLinkAsync(CancellationToken cancellationToken) =>
        await context.HasAdministratorAsync(cancellationToken)
            ? null
            : await writer.WriteAsync(() => AddAsync(account: null, cancellationToken), cancellationToken);

    /// <summary>Adds a link within a write. It replaces the account's older ones; each node's set-up link stays.</summary>
    public async Task<IssuedLink> AddAsync(Account? account, CancellationToken cancellationToken)
    {
        var now = clock.GetUtcNow();
        var id = account?.Id;
        await context.Links.Where(link => link.ExpiresAt < now || (id != null && link.AccountId == id))
            .ExecuteDeleteAsync(cancellationToken);
        var issued = new IssuedLink(Secret.Create(), now + (account is null ? SetupLifetime : AccountLifetime));
        context.Links.Add(new AccountLink(Secret.Hash(issued.Code), id, issued.ExpiresAt));
        return issued;
    }

    /// <summary>Whether a link works, and whose password it sets. Looking does not use it up: chat programs fetch links.</summary>
    public async Task<(bool Works, Account? Account)> InspectAsync(string code, CancellationToken cancellationToken)
    {
        var hash = Secret.Hash(code);
        var link = await context.Links.AsNoTracking().SingleOrDefaultAsync(link => link.Hash == hash, cancellationToken);
        if (link is null || link.ExpiresAt <= clock.GetUtcNow())
        {
            return (false, null);
        }

        if (link.AccountId is null)
        {
            return (!await context.HasAdministratorAsync(cancellationToken), null);
        }

        var account = await users.FindByIdAsync(link.AccountId);
        return (account is { IsDisabled: false }, account);
    }

    /// <summary>Sets the password, creating the first administrator if the link is for that. A refusal leaves the link unused.</summary>
    /// <returns>Null if the link does not work.</returns>
    public async Task<Account?> RedeemAsync(string code, string? name, string password, CancellationToken cancellationToken)
    {
        var redeemed = await writer.WriteAsync(Redeem, cancellationToken);
        if (redeemed is not null)
        {
            logger.PasswordSet(redeemed.UserName!);
        }

        return redeemed;

        async Task<Account?> Redeem()
        {
            var (works, account) = await InspectAsync(code, cancellationToken);
            if (!works)
            {
                return null;
            }

            var linkedId = account?.Id;
            account ??= AccountService.Draft(name, [Grant.Administrator], clock.GetUtcNow());
            account.PasswordHash = null;
            account.LockoutEnd = null;
            account.AccessFailedCount = 0;
            var saving = linkedId is null ? users.CreateAsync(account, password) : users.AddPasswordAsync(account, password);
            PlainErrors.ThrowIfFailed(await saving);
            await context.Links.Where(link => link.AccountId == linkedId).ExecuteDeleteAsync(cancellationToken);
            return account;
        }
    }
}
