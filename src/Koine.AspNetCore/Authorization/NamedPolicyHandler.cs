using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Koine.AspNetCore.Authorization;

/// <summary>Meets a <see cref="KoineRequirement"/> if the user meets a policy that the host named for its action.</summary>
internal sealed class NamedPolicyHandler(IOptions<KoineAuthorizationOptions> options, IServiceProvider services)
    : AuthorizationHandler<KoineRequirement, KoineResource>
{
    protected override async Task HandleRequirementAsync(
        AuthorizationHandlerContext context,
        KoineRequirement requirement,
        KoineResource resource)
    {
        // The authorization service is built from its handlers, so it cannot be a constructor argument of one.
        var authorization = services.GetRequiredService<IAuthorizationService>();
        foreach (var (policy, actions) in options.Value.Grants)
        {
            if (actions.Contains(requirement.Action) && (await authorization.AuthorizeAsync(context.User, resource, policy)).Succeeded)
            {
                context.Succeed(requirement);
                return;
            }
        }
    }
}
