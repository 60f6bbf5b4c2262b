using Koine.Admin.Hosting;
using Koine.Server.Access;
using Koine.Server.Accounts;
using Koine.Server.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Koine.Server.Screens;

/// <summary>Invites users, and changes what they may do.</summary>
internal static class UserScreen
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/users", ShowAsync);
        screens.MapGet("/users/edit", EditAsync);
        screens.MapPost("/users/invite", InviteAsync);
        screens.MapPost("/users/change", ChangeAsync);
        screens.MapPost("/users/link", LinkAsync);
        screens.MapPost("/users/delete", DeleteAsync);
    }

    private static string NameOf(EditorRequest editor) => editor.Query("name") ?? "";

    private static async Task<IResult> ShowAsync(EditorRequest editor, AccountService accounts) =>
        await editor.PageAsync<UsersPage>(await accounts.ListAsync(editor.Query("after"), Paging.DefaultLimit, editor.Aborted));

    private static async Task<Reply> EditAsync(EditorRequest editor, AccountService accounts) => editor.Query("name") is { } name
        ? await editor.FragmentAsync<UserDialog>(await accounts.GetAsync(name))
        : await editor.FragmentAsync<UserDialog>();

    private static async Task<Reply> InviteAsync(EditorRequest editor, AccountService accounts)
    {
        var (_, link) = await accounts.CreateAsync(editor.Field("name"), GrantForm.Read(editor), editor.Actor, editor.Aborted);
        return await ShowLinkAsync(editor, editor.Field("name"), link);
    }

    private static async Task<Reply> ChangeAsync(EditorRequest editor, AccountService accounts)
    {
        var grants = GrantForm.Read(editor);
        var isDisabled = editor.IsChecked("disabled");
        await accounts.UpdateAsync(NameOf(editor), grants, isDisabled, editor.Query("version"), editor.Actor, editor.Aborted);
        return new Reply { Message = editor.Localizer["Saved."] };
    }

    private static async Task<Reply> LinkAsync(EditorRequest editor, AccountService accounts) =>
        await ShowLinkAsync(editor, NameOf(editor), await accounts.CreateLinkAsync(NameOf(editor), editor.Actor, editor.Aborted));

    private static async Task<Reply> DeleteAsync(EditorRequest editor, AccountService accounts)
    {
        await accounts.DeleteAsync(NameOf(editor), editor.Query("version"), editor.Actor, editor.Aborted);
        return new Reply();
    }

    private static Task<Reply> ShowLinkAsync(EditorRequest editor, string name, IssuedLink link) =>
        editor.FragmentAsync<SecretDialog>(new ShownSecret(
            editor.Localizer["Send this link to {0}", name],
            editor.Localizer["It works once, and lets them choose a password."],
            link.ToUrl(editor.Http.Request.RootUrl())));
}

/// <summary>A secret that is shown once.</summary>
internal sealed record ShownSecret(string Title, string Explanation, string Value);
