using System.Security.Claims;
using Koine.AspNetCore;
using Koine.Server.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Server.Api;

/// <summary>The endpoints that manage users and tokens. They are for administrators of the whole installation.</summary>
internal static class AccessApi
{
    // Room for the most grants that a user may have.
    private const int MaxBodyBytes = 256 * 1024;

    public static void MapAccessApi(this IEndpointRouteBuilder app)
    {
        var api = app.MapGroup("/api/v1").ProducesProblem(StatusCodes.Status401Unauthorized).AddEndpointFilter((invocation, next) =>
        {
            // Some answers hold a secret.
            invocation.HttpContext.Response.Headers.CacheControl = "no-store";
            return next(invocation);
        });
        api.MapGet("/me", (ClaimsPrincipal user, AccessCache access) => new Caller(user.GetActorName(), access.Current.GrantsOf(user)))
            .RequireAuthorization()
            .WithTags("Users")
            .WithName("getCaller")
            .WithSummary("Tells who is asking, and with which roles.");

        var managed = api.MapGroup("")
            .RequireAuthorization(policy => policy.RequireAssertion(IsAdministrator))
            .WithMetadata(new RequestSizeLimitAttribute(MaxBodyBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status403Forbidden);
        UserEndpoints.Map(managed.MapGroup("/users").WithTags("Users"));
        TokenEndpoints.Map(managed.MapGroup("/tokens").WithTags("Tokens"));
    }

    private static bool IsAdministrator(AuthorizationHandlerContext context) =>
        context.Resource is HttpContext http
        && http.RequestServices.GetRequiredService<AccessCache>().Current.GrantsOf(context.User).Contains(Grant.Administrator);

    internal sealed record Caller(string Name, IReadOnlyList<Grant> Grants);
}
