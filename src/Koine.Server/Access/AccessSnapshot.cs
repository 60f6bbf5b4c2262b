using System.Security.Claims;
using Koine.Server.Accounts;
using Koine.Server.Tokens;

namespace Koine.Server.Access;

/// <summary>Who may do what, at one version of the database.</summary>
internal sealed class AccessSnapshot(long version, List<Account> accounts, List<Token> tokens)
{
    private readonly Dictionary<string, Account> _accounts = accounts.ToDictionary(account => account.Id);
    private readonly Dictionary<string, Token> _tokensByHash = tokens.ToDictionary(token => token.Hash);
    private readonly Dictionary<string, Token> _tokensById = tokens.ToDictionary(token => token.Id);

    public long Version => version;

    public bool HasAdministrator { get; } = accounts.Exists(account => account.IsWorkingAdministrator);

    public Token? FindToken(string hash) => _tokensByHash.GetValueOrDefault(hash);

    public Account? FindAccount(ClaimsPrincipal user) =>
        _accounts.GetValueOrDefault(user.FindFirstValue(ClaimTypes.NameIdentifier) ?? "");

    /// <summary>The grants are not in the cookie, so a change to them applies to sessions that are already open.</summary>
    public IReadOnlyList<Grant> GrantsOf(ClaimsPrincipal user) => user.FindFirstValue(TokenHandler.IdClaim) is { } id
        ? _tokensById.GetValueOrDefault(id)?.Grants ?? []
        : FindAccount(user)?.Grants ?? [];
}
