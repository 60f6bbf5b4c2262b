using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;

namespace Koine.AspNetCore;

/// <summary>Asks who may do what.</summary>
public static class KoineAuthorizationExtensions
{
    /// <summary>Tells whether a user may do something to a project or another source of units, or to one language of it.</summary>
    public static async Task<bool> IsAllowedAsync(
        this IAuthorizationService authorization,
        ClaimsPrincipal user,
        KoineAction action,
        string? source,
        Language? language = null)
    {
        ArgumentNullException.ThrowIfNull(authorization);
        var result = await authorization.AuthorizeAsync(user, new KoineResource(source, language), new KoineRequirement(action));
        return result.Succeeded;
    }

    /// <summary>The name under which the history records a user's changes.</summary>
    public static string GetActorName(this ClaimsPrincipal user)
    {
        ArgumentNullException.ThrowIfNull(user);
        string?[] names = [user.Identity?.Name, user.FindFirstValue(ClaimTypes.NameIdentifier), user.FindFirstValue("sub")];
        return Array.Find(names, name => !string.IsNullOrWhiteSpace(name)) ?? "anonymous";
    }
}
