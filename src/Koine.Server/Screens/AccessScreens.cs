using Koine.Admin.Hosting;
using Koine.Admin.Wording;
using Koine.AspNetCore;
using Koine.Server.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Server.Screens;

/// <summary>Adds users, tokens and signing out to the editor.</summary>
internal sealed class AccessScreens : IEditorExtension
{
    public Type MenuComponent => typeof(AccountMenu);

    public IEnumerable<EditorLink> GetLinks(EditorRequest editor) =>
    [
        new(editor.Localizer["Users"], "users", KoineAction.Administer),
        new(editor.Localizer["Tokens"], "tokens", KoineAction.Administer),
    ];

    public void Map(RouteGroupBuilder screens)
    {
        var guarded = screens.MapGroup("").AddEndpointFilter(GuardAsync);
        UserScreen.Map(guarded);
        TokenScreen.Map(guarded);
    }

    private static async ValueTask<object?> GuardAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var editor = context.HttpContext.RequestServices.GetRequiredService<EditorRequest>();
        await editor.RequireAsync(KoineAction.Administer);
        try
        {
            return await next(context);
        }
        catch (AccessException refusal)
        {
            var localizer = editor.Localizer;
            throw new Refusal(refusal.Status, localizer.Explain(localizer["This cannot be saved as it is."], refusal.Message));
        }
    }
}
