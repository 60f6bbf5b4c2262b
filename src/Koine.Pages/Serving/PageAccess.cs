using Koine.AspNetCore;
using Koine.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.Extensions.Logging;

namespace Koine.Pages.Serving;

/// <summary>Who may see a protected page, and who is an editor.</summary>
internal static partial class PageAccess
{
    private static readonly object IsEditorKey = new();

    public static bool IsSignedIn(HttpContext http) => http.User.Identities.Any(identity => identity.IsAuthenticated);

    /// <summary>The status to turn the visitor away with; null if they meet every policy. An empty name asks for signing in.</summary>
    public static async Task<int?> FindRefusalAsync(HttpContext http, IEnumerable<string> policyNames)
    {
        foreach (var name in policyNames.Distinct())
        {
            var policies = http.RequestServices.GetRequiredService<IAuthorizationPolicyProvider>();
            var policy = name.Length == 0 ? await policies.GetDefaultPolicyAsync() : await policies.GetPolicyAsync(name);
            if (policy is null)
            {
                LogUnknownPolicy(http.RequestServices.GetRequiredService<ILogger<PageView>>(), name);
                return StatusCodes.Status403Forbidden;
            }

            var evaluator = http.RequestServices.GetRequiredService<IPolicyEvaluator>();
            var verdict = await evaluator.AuthorizeAsync(policy, await evaluator.AuthenticateAsync(policy, http), http, resource: http);
            if (!verdict.Succeeded)
            {
                return verdict.Challenged ? StatusCodes.Status401Unauthorized : StatusCodes.Status403Forbidden;
            }
        }

        return null;
    }

    /// <summary>Whether the visitor may read the pages in the editor, and so may see their drafts.</summary>
    public static async Task<bool> IsEditorAsync(HttpContext http)
    {
        if (http.Items[IsEditorKey] is not bool isEditor)
        {
            var access = new RequestAccess(http);
            var source = http.RequestServices.GetRequiredService<PageDatabase>().Model.PageSource;
            isEditor = !access.IsClosed && await access.AllowsAsync(KoineAction.Read, source);
            http.Items[IsEditorKey] = isEditor;
        }

        return isEditor;
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "A page requires the policy '{Policy}', which does not exist, so nobody can see it.")]
    private static partial void LogUnknownPolicy(ILogger logger, string policy);
}
