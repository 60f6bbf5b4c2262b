using System.Security.Claims;
using Microsoft.AspNetCore.Identity;

namespace Koine.Server.Accounts;

/// <summary>What a session's cookie holds: who it is, and the stamp that a new password replaces.</summary>
internal sealed class SessionClaims : IUserClaimsPrincipalFactory<Account>
{
    public const string StampClaim = "stamp";

    public Task<ClaimsPrincipal> CreateAsync(Account user)
    {
        Claim[] claims =
            [new(ClaimTypes.NameIdentifier, user.Id), new(ClaimTypes.Name, user.UserName!), new(StampClaim, user.SecurityStamp!)];
        return Task.FromResult(new ClaimsPrincipal(new ClaimsIdentity(claims, IdentityConstants.ApplicationScheme)));
    }
}
