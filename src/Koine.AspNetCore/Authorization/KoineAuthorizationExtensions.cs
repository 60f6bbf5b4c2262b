using System.Security.Claims;
using Koine.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Koine.AspNetCore;

/// <summary>Sets up and asks who may do what.</summary>
public static class KoineAuthorizationExtensions
{
    /// <summary>Names the policies that open Koine's endpoints, as in <c>access => access.Allow("Admins")</c>.</summary>
    public static IServiceCollection AddKoineAuthorization(
        this IServiceCollection services,
        Action<KoineAuthorizationOptions>? configure = null)
    {
        services.AddAuthorization();
        services.TryAddEnumerable(ServiceDescriptor.Transient<IAuthorizationHandler, NamedPolicyHandler>());
        services.AddOptions<KoineAuthorizationOptions>().Configure(options => configure?.Invoke(options));
        return services;
    }

    /// <summary>Tells whether a user may do something to a project, or to one language of it.</summary>
    public static async Task<bool> IsAllowedAsync(
        this IAuthorizationService authorization,
        ClaimsPrincipal user,
        KoineAction action,
        string? project,
        Language? language = null)
    {
        ArgumentNullException.ThrowIfNull(authorization);
        var result = await authorization.AuthorizeAsync(user, new KoineResource(project, language), new KoineRequirement(action));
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
