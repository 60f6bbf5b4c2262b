using System.Net;
using Koine.AspNetCore;
using Microsoft.AspNetCore.Authorization;

namespace Atlas;

/// <summary>
/// Lets whoever sits at this machine do everything in the editor. Atlas has no accounts, so it registers this in Development alone;
/// a real site names one of its policies with <c>AddKoineAuthorization</c> instead.
/// </summary>
internal sealed class LocalDeveloper(IHttpContextAccessor requests) : AuthorizationHandler<KoineRequirement>
{
    protected override Task HandleRequirementAsync(AuthorizationHandlerContext context, KoineRequirement requirement)
    {
        if (requests.HttpContext is { } http && IsLocal(http))
        {
            context.Succeed(requirement);
        }

        return Task.CompletedTask;
    }

    // A tunnel or a proxy also connects from this machine, and so does a page whose own name has been pointed at it.
    private static bool IsLocal(HttpContext http) =>
        http.Connection.RemoteIpAddress is { } address
        && IPAddress.IsLoopback(address)
        && http.Request.Host.Host is "localhost" or "127.0.0.1" or "[::1]"
        && !http.Request.Headers.ContainsKey("X-Forwarded-For");
}
