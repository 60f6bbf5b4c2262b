using System.Security.Claims;
using Koine.Server.Access;
using Koine.Server.Hosting;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;

namespace Koine.Server.Accounts;

/// <summary>Checks each session against its account, and gives programs a status where a browser is sent to sign in.</summary>
internal sealed class SessionEvents(AccessCache cache) : CookieAuthenticationEvents
{
    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        var user = context.Principal!;
        var stamp = user.FindFirstValue(SessionClaims.StampClaim);
        var account = await cache.FindAsync(
            access => access.FindAccount(user) is { } found && found.SecurityStamp == stamp ? found : null,
            context.HttpContext.RequestAborted);
        if (account is null)
        {
            context.RejectPrincipal();
        }
    }

    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context)
    {
        if (context.Request.IsFromProgram())
        {
            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }
        else
        {
            // Without the host, which behind a proxy may not be the one that the browser used.
            context.Response.Redirect(new Uri(context.RedirectUri).PathAndQuery);
        }

        return Task.CompletedTask;
    }

    public override Task RedirectToAccessDenied(RedirectContext<CookieAuthenticationOptions> context)
    {
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }
}
