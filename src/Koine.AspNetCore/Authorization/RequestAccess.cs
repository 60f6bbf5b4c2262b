using Koine.AspNetCore.Api;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Koine.AspNetCore.Authorization;

/// <summary>What the sender of one request may do.</summary>
internal sealed class RequestAccess(HttpContext http)
{
    private readonly Dictionary<(KoineAction, string?, Language?), bool> _answers = [];
    private bool _hasAuthenticated;

    /// <summary>Whether the host has done nothing that could let anyone in.</summary>
    public bool IsClosed => Grants.Count == 0
        && !http.RequestServices.GetServices<IAuthorizationHandler>().Any(handler =>
            handler is not NamedPolicyHandler
            && handler is AuthorizationHandler<KoineRequirement, KoineResource> or AuthorizationHandler<KoineRequirement>);

    public bool IsSignedIn => http.User.Identities.Any(identity => identity.IsAuthenticated);

    private List<(string Policy, KoineAction[] Actions)> Grants =>
        http.RequestServices.GetRequiredService<IOptions<KoineAuthorizationOptions>>().Value.Grants;

    public async Task<bool> AllowsAsync(KoineAction action, string? project, Language? language = null)
    {
        if (http.RequestServices.GetService<IAuthorizationService>() is not { } authorization)
        {
            return false;
        }

        await AuthenticateAsync();
        if (!_answers.TryGetValue((action, project, language), out var isAllowed))
        {
            isAllowed = await authorization.IsAllowedAsync(http.User, action, project?.ToLowerInvariant(), language);
            _answers[(action, project, language)] = isAllowed;
        }

        return isAllowed;
    }

    public async Task RequireAsync(KoineAction action, string? project, Language? language = null)
    {
        if (!await AllowsAsync(action, project, language))
        {
            throw Refusal(action, project, language);
        }
    }

    public ApiException Refusal(KoineAction action, string? project, Language? language = null)
    {
        var kind = project?.Contains('/') == true ? "" : "the project ";
        var scope = (project is null ? "" : $" in {kind}'{project}'") + (language is null ? "" : $" for {language}");
        var detail = IsClosed
            ? "Koine's endpoints are closed until the application names a policy: call "
                + "services.AddKoineAuthorization(access => access.Allow(\"YourPolicy\"))."
            : IsSignedIn ? $"This needs the permission '{action}'{scope}, which you lack. Ask an administrator for it."
            : "This needs a valid token. Send it as 'Authorization: Bearer <token>', or sign in.";
        return new ApiException(IsSignedIn ? StatusCodes.Status403Forbidden : StatusCodes.Status401Unauthorized, detail);
    }

    // A policy may name schemes that are not the default, such as bearer tokens beside a site's cookie. No middleware has run those.
    private async Task AuthenticateAsync()
    {
        if (_hasAuthenticated)
        {
            return;
        }

        _hasAuthenticated = true;
        var provider = http.RequestServices.GetRequiredService<IAuthorizationPolicyProvider>();
        var schemes = new List<string>();
        foreach (var (name, _) in Grants)
        {
            var policy = await provider.GetPolicyAsync(name) ?? throw new InvalidOperationException(
                $"AddKoineAuthorization names the policy '{name}', but there is none. Define it with AddAuthorizationBuilder().AddPolicy.");
            schemes.AddRange(policy.AuthenticationSchemes);
        }

        if (schemes.Count > 0)
        {
            var byDefault = http.User;
            var all = new AuthorizationPolicyBuilder([.. schemes.Distinct()]).RequireAuthenticatedUser().Build();
            var result = await http.RequestServices.GetRequiredService<IPolicyEvaluator>().AuthenticateAsync(all, http);
            http.User = result.Succeeded ? http.User : byDefault;
        }
    }
}
