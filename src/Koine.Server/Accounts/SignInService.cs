using System.Security.Claims;
using Koine.Server.Access;
using Koine.Server.Hosting;
using Koine.Server.Storage;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Koine.Server.Accounts;

/// <summary>Begins and ends sessions, and changes the password of whoever has one.</summary>
internal sealed class SignInService(
    AccountsContext context,
    SignInManager<Account> sessions,
    AccessWriter writer,
    ServerMetrics metrics,
    TimeProvider clock,
    ILogger<SignInService> logger)
{
    private UserManager<Account> Users => sessions.UserManager;

    /// <summary>Does not tell why it failed, so that nobody can learn which names have accounts.</summary>
    public async Task<bool> SignInAsync(string name, string password, CancellationToken cancellationToken)
    {
        name = name.Trim();
        var account = AccountService.UserName().IsMatch(name) ? await Users.FindByNameAsync(name) : null;
        var isRight = await CheckPasswordAsync(account, password);
        metrics.CountSignIn(isRight);
        if (!isRight)
        {
            // What was typed as the name of no account is often a password.
            logger.SignInFailed(account?.UserName ?? "an unknown name", sessions.Context.Connection.RemoteIpAddress);
            return false;
        }

        await BeginAsync(account!, cancellationToken);
        return true;
    }

    public async Task BeginAsync(Account account, CancellationToken cancellationToken)
    {
        DateTimeOffset? now = clock.GetUtcNow();
        await writer.WriteAsync(
            () => context.Accounts.Where(row => row.Id == account.Id)
                .ExecuteUpdateAsync(row => row.SetProperty(changed => changed.LastSignInAt, now), cancellationToken),
            cancellationToken);
        await sessions.SignInAsync(account, isPersistent: true);
        logger.SignedIn(account.UserName!, sessions.Context.Connection.RemoteIpAddress);
    }

    public Task EndAsync() => sessions.Context.SignOutAsync(IdentityConstants.ApplicationScheme);

    /// <summary>Changes a password, which ends the account's other sessions and its open links.</summary>
    /// <exception cref="AccessException">The current password is wrong, or the new one is weak.</exception>
    public async Task ChangePasswordAsync(ClaimsPrincipal user, string current, string password, CancellationToken cancellationToken)
    {
        // Outside the write, whose rollback would forget the failed attempt.
        if (!await CheckPasswordAsync(await Users.GetUserAsync(user), current))
        {
            throw AccessException.Invalid("The current password is wrong.", nameof(IdentityErrorDescriber.PasswordMismatch));
        }

        var changed = await writer.WriteAsync(Change, cancellationToken);
        logger.PasswordSet(changed.UserName!);
        await sessions.SignInAsync(changed, isPersistent: true);

        async Task<Account> Change()
        {
            var account = await Users.GetUserAsync(user) ?? throw AccessException.NotFound("The account has been deleted.");
            PlainErrors.ThrowIfFailed(await Users.ChangePasswordAsync(account, current, password));
            await context.Links.Where(link => link.AccountId == account.Id).ExecuteDeleteAsync(cancellationToken);
            return account;
        }
    }

    private async Task<bool> CheckPasswordAsync(Account? account, string password)
    {
        if (account is not { IsDisabled: false, PasswordHash: not null } || await Users.IsLockedOutAsync(account))
        {
            // Takes as long as a real check.
            Users.PasswordHasher.HashPassword(new Account(), password);
            return false;
        }

        return (await sessions.CheckPasswordSignInAsync(account, password, lockoutOnFailure: true)).Succeeded;
    }
}
