using System.Security.Claims;
using System.Text.Encodings.Web;
using Koine.Server.Access;
using Koine.Server.Hosting;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Koine.Server.Tokens;

/// <summary>Reads <c>Authorization: Bearer</c>.</summary>
internal sealed class TokenHandler(
    AccessCache cache,
    TokenUsage usage,
    ServerMetrics metrics,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory loggers,
    UrlEncoder encoder) : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string SchemeName = "Bearer";
    public const string IdClaim = "token";

    public static string? SecretOf(HttpRequest request) =>
        request.Headers.Authorization is [{ } header] && header.StartsWith(SchemeName + " ", StringComparison.OrdinalIgnoreCase)
            ? header[SchemeName.Length..].Trim()
            : null;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var hash = Secret.Hash(SecretOf(Request) ?? "");
        var token = await cache.FindAsync(access => access.FindToken(hash), Context.RequestAborted);
        var now = TimeProvider.GetUtcNow();
        if (token is null || token.ExpiresAt <= now)
        {
            metrics.CountRefusedToken();
            return AuthenticateResult.Fail("The token is unknown, revoked or expired.");
        }

        usage.Record(token, now);
        Claim[] claims = [new(IdClaim, token.Id), new(ClaimTypes.Name, $"token:{token.Name}")];
        var user = new ClaimsPrincipal(new ClaimsIdentity(claims, SchemeName));
        return AuthenticateResult.Success(new AuthenticationTicket(user, SchemeName));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.StatusCode = StatusCodes.Status401Unauthorized;
        Response.Headers.WWWAuthenticate = "Bearer error=\"invalid_token\"";
        return Task.CompletedTask;
    }
}
