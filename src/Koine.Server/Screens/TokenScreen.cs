using System.Globalization;
using Koine.Admin.Hosting;
using Koine.Server.Access;
using Koine.Server.Tokens;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.Server.Screens;

/// <summary>Creates and revokes tokens.</summary>
internal static class TokenScreen
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/tokens", ShowAsync);
        screens.MapGet("/tokens/new", (EditorRequest editor) => editor.FragmentAsync<TokenDialog>());
        screens.MapPost("/tokens/new", CreateAsync);
        screens.MapPost("/tokens/revoke", RevokeAsync);
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor, TokenService tokens) =>
        await editor.PageAsync<TokensPage>(await tokens.ListAsync(editor.Query("after"), Paging.DefaultLimit, editor.Aborted));

    private static async Task<Reply> CreateAsync(EditorRequest editor, TokenService tokens, TimeProvider clock)
    {
        var localizer = editor.Localizer;
        DateTimeOffset? expiry = editor.Field("days") is not { Length: > 0 } typed ? null
            : ushort.TryParse(typed, CultureInfo.InvariantCulture, out var days) ? clock.GetUtcNow().AddDays(days)
            : throw Refusal.Invalid(localizer["Give a whole number of days, or none."]);
        var (_, secret) = await tokens.CreateAsync(editor.Field("name"), GrantForm.Read(editor), expiry, editor.Actor, editor.Aborted);
        var shown = new ShownSecret(localizer["Copy the token now"], localizer["It is not stored, and cannot be shown again."], secret);
        return await editor.FragmentAsync<SecretDialog>(shown);
    }

    private static async Task<Reply> RevokeAsync(EditorRequest editor, TokenService tokens)
    {
        await tokens.RevokeAsync(editor.Query("id") ?? "", editor.Actor, editor.Aborted);
        return new Reply();
    }
}
