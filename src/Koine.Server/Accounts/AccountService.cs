using System.Text.RegularExpressions;
using Koine.Server.Access;
using Koine.Server.Hosting;
using Koine.Server.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Koine.Server.Accounts;

/// <summary>Manages accounts. It checks no permissions; its caller does. Each method may throw <see cref="AccessException"/>.</summary>
internal sealed partial class AccountService(
    AccountsContext context,
    UserManager<Account> users,
    AccessWriter writer,
    LinkService links,
    GrantRules rules,
    TimeProvider clock,
    ILogger<AccountService> logger)
{
    /// <summary>An account that is not saved yet.</summary>
    public static Account Draft(string? name, IReadOnlyList<Grant> grants, DateTimeOffset now)
    {
        name = name?.Trim();

        // History names tokens "token:…" and defaults "code", which no person must be able to pose as.
        if (name is null || !UserName().IsMatch(name) || name.ToLowerInvariant() is "code" or "anonymous")
        {
            throw AccessException.Invalid(
                "A name has up to 100 letters, digits and . _ - + @, and begins with a letter or digit. "
                + "'code' and 'anonymous' are reserved.",
                nameof(IdentityErrorDescriber.InvalidUserName));
        }

        return new Account { UserName = name.Normalize(), Grants = grants, CreatedAt = now };
    }

    /// <summary>Lists accounts by name.</summary>
    public async Task<Paged<Account>> ListAsync(string? after, int limit, CancellationToken cancellationToken)
    {
        // Sorted here, so that the order is the same under every collation. A team's accounts are few.
        var all = await context.Accounts.AsNoTracking().ToListAsync(cancellationToken);
        return Paging.Page(all, account => account.NormalizedUserName!, after, limit);
    }

    public async Task<Account> GetAsync(string name) =>
        (UserName().IsMatch(name) ? await users.FindByNameAsync(name) : null)
        ?? throw AccessException.NotFound($"There is no user '{name}'. Check the name.");

    /// <summary>Creates an account without a password, and the link with which its owner chooses one.</summary>
    public async Task<(Account Account, IssuedLink Link)> CreateAsync(
        string? name,
        IReadOnlyList<Grant?>? grants,
        string actor,
        CancellationToken cancellationToken)
    {
        var account = Draft(name, await rules.NormalizeAsync(grants, cancellationToken), clock.GetUtcNow());
        var link = await writer.WriteAsync(
            async () =>
            {
                PlainErrors.ThrowIfFailed(await users.CreateAsync(account));
                return await links.AddAsync(account, cancellationToken);
            },
            cancellationToken);
        logger.AccountCreated(actor, account.UserName!, account.Grants);
        return (account, link);
    }

    /// <summary>Makes a link for a forgotten password. The old password works until the link is used; older links stop working.</summary>
    public async Task<IssuedLink> CreateLinkAsync(string name, string actor, CancellationToken cancellationToken)
    {
        var link = await writer.WriteAsync(async () => await links.AddAsync(await GetAsync(name), cancellationToken), cancellationToken);
        logger.LinkCreated(actor, name);
        return link;
    }

    /// <summary>Replaces an account's grants, or disables or enables it. What is null stays as it is.</summary>
    public async Task<Account> UpdateAsync(
        string name,
        IReadOnlyList<Grant?>? grants,
        bool? isDisabled,
        string? expectedVersion,
        string actor,
        CancellationToken cancellationToken)
    {
        var normalized = grants is null ? null : await rules.NormalizeAsync(grants, cancellationToken);
        var account = await ChangeAsync(name, expectedVersion, Update, cancellationToken);
        logger.AccountChanged(actor, account.UserName!, account.IsDisabled, account.Grants);
        return account;

        Task<IdentityResult> Update(Account account)
        {
            account.Grants = normalized ?? account.Grants;
            account.IsDisabled = isDisabled ?? account.IsDisabled;
            account.Version = Account.NewVersion();

            // A new stamp ends the account's sessions for good, so enabling it again does not revive them.
            return account.IsDisabled ? users.UpdateSecurityStampAsync(account) : users.UpdateAsync(account);
        }
    }

    /// <summary>Deletes an account. The history keeps its name.</summary>
    public async Task DeleteAsync(string name, string? expectedVersion, string actor, CancellationToken cancellationToken)
    {
        var account = await ChangeAsync(name, expectedVersion, users.DeleteAsync, cancellationToken);
        logger.AccountDeleted(actor, account.UserName!);
    }

    [GeneratedRegex(@"\A[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}._+@-]{0,99}\z")]
    public static partial Regex UserName();

    private Task<Account> ChangeAsync(
        string name,
        string? expectedVersion,
        Func<Account, Task<IdentityResult>> change,
        CancellationToken cancellationToken)
    {
        return writer.WriteAsync(Change, cancellationToken);

        async Task<Account> Change()
        {
            var account = await GetAsync(name);
            if (expectedVersion is not null && expectedVersion != account.Version)
            {
                throw new AccessException(
                    StatusCodes.Status412PreconditionFailed,
                    $"Someone else has changed '{account.UserName}'. Read the user again, and send the new version.");
            }

            var wasAdministrator = account.IsWorkingAdministrator;
            PlainErrors.ThrowIfFailed(await change(account));
            return wasAdministrator && !await context.HasAdministratorAsync(cancellationToken)
                ? throw AccessException.Conflict($"'{account.UserName}' is the last administrator. Make someone else one first.")
                : account;
        }
    }
}
