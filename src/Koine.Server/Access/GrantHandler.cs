using Koine.AspNetCore;
using Microsoft.AspNetCore.Authorization;

namespace Koine.Server.Access;

/// <summary>Answers Koine's question "may this user do that?" from the grants of an account or a token.</summary>
internal sealed class GrantHandler(AccessCache cache) : AuthorizationHandler<KoineRequirement, KoineResource>
{
    protected override Task HandleRequirementAsync(
        AuthorizationHandlerContext context,
        KoineRequirement requirement,
        KoineResource resource)
    {
        if (cache.Current.GrantsOf(context.User).Any(grant => grant.Allows(requirement.Action, resource)))
        {
            context.Succeed(requirement);
        }

        return Task.CompletedTask;
    }
}
