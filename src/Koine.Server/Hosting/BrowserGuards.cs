using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;

namespace Koine.Server.Hosting;

/// <summary>Keeps other sites from using a signed-in browser against the server.</summary>
internal static class BrowserGuards
{
    private const string ContentSecurityPolicy =
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'self'";

    /// <summary>Headers for every response that holds a page. A page that needs more sets its own policy.</summary>
    public static void ProtectPage(this HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = ContentSecurityPolicy;
        response.Headers.XContentTypeOptions = "nosniff";

        // A one-time link must not travel on in the Referer header.
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers.CacheControl = "no-cache, no-store";
    }

    /// <summary>
    /// Refuses a write that another origin made with a session's cookie. SameSite alone would let a sibling domain or another port
    /// through, and the API has no antiforgery tokens.
    /// </summary>
    public static void UseSameOriginWrites(this WebApplication app) => app.Use((HttpContext context, RequestDelegate next) =>
    {
        var hasSession = context.User.Identity?.AuthenticationType == IdentityConstants.ApplicationScheme;
        return hasSession && !context.Request.IsSafe() && IsCrossOrigin(context.Request)
            ? Failures.WriteAsync(context, StatusCodes.Status403Forbidden, "Another site may not write with your session. Use a token.")
            : next(context);
    });

    // Browsers send Sec-Fetch-Site to https and localhost, and Origin with every write. Other programs send neither.
    private static bool IsCrossOrigin(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is [{ } site])
        {
            return site is not ("same-origin" or "none");
        }

        return request.Headers.Origin is [{ } origin]
            && !(Uri.TryCreate(origin, UriKind.Absolute, out var sender)
                && sender.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));
    }
}
