using System.Text.Json.Serialization;
using Koine.AspNetCore;
using Koine.Server.Access;
using Koine.Server.Accounts;
using Koine.Server.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace Koine.Server.Api;

/// <summary><c>/api/v1/users</c>.</summary>
internal static class UserEndpoints
{
    public static void Map(RouteGroupBuilder users)
    {
        users.MapGet("", ListAsync).WithName("listUsers").WithSummary("Lists the users by name.");
        users.MapPost("", CreateAsync).WithName("createUser")
            .WithSummary("Creates a user, and the link with which they choose a password.");
        users.MapGet("/{user}", GetAsync).WithName("getUser").WithSummary("Reads a user.");
        users.MapPatch("/{user}", UpdateAsync).WithName("updateUser").WithSummary("Replaces a user's grants, or disables or enables them.");
        users.MapDelete("/{user}", DeleteAsync).WithName("deleteUser").WithSummary("Deletes a user. The history keeps their name.");
        users.MapPost("/{user}/link", LinkAsync).WithName("createPasswordLink").WithSummary("Makes a link for a forgotten password.");
    }

    private static async Task<Paged<UserBody>> ListAsync(HttpContext context, AccountService accounts, string? after, int? limit)
    {
        var page = await accounts.ListAsync(after, limit ?? Paging.DefaultLimit, context.RequestAborted);
        return new Paged<UserBody>([.. page.Items.Select(UserBody.Of)], page.Next);
    }

    private static async Task<Created<InvitedUser>> CreateAsync(HttpContext context, AccountService accounts, NewUser body)
    {
        var (account, link) = await accounts.CreateAsync(body.Name, body.Grants, context.User.GetActorName(), context.RequestAborted);
        var location = $"{context.Request.PathBase}/api/v1/users/{Uri.EscapeDataString(account.UserName!)}";
        return TypedResults.Created(location, new InvitedUser(Tagged(context, account), PasswordLink.Of(link, context.Request)));
    }

    private static async Task<UserBody> GetAsync(HttpContext context, AccountService accounts, string user) =>
        Tagged(context, await accounts.GetAsync(user));

    private static async Task<UserBody> UpdateAsync(HttpContext context, AccountService accounts, string user, UserChange body)
    {
        var actor = context.User.GetActorName();
        var account = await accounts.UpdateAsync(user, body.Grants, body.Disabled, Expected(context), actor, context.RequestAborted);
        return Tagged(context, account);
    }

    private static async Task<NoContent> DeleteAsync(HttpContext context, AccountService accounts, string user)
    {
        await accounts.DeleteAsync(user, Expected(context), context.User.GetActorName(), context.RequestAborted);
        return TypedResults.NoContent();
    }

    private static async Task<PasswordLink> LinkAsync(HttpContext context, AccountService accounts, string user) =>
        PasswordLink.Of(await accounts.CreateLinkAsync(user, context.User.GetActorName(), context.RequestAborted), context.Request);

    private static UserBody Tagged(HttpContext context, Account account)
    {
        context.Response.Headers.ETag = $"\"{account.Version}\"";
        return UserBody.Of(account);
    }

    // A proxy that compresses marks tags as weak. Whatever else is malformed matches no version, and so changes nothing.
    private static string? Expected(HttpContext context) => context.Request.Headers.IfMatch.ToString().Trim() switch
    {
        "" or "*" => null,
        ['W', '/', .. var tag] => tag.Trim('"'),
        var tag => tag.Trim('"'),
    };

    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    internal sealed record NewUser(string? Name, IReadOnlyList<Grant>? Grants);

    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    internal sealed record UserChange(IReadOnlyList<Grant>? Grants = null, bool? Disabled = null);

    internal sealed record InvitedUser(UserBody User, PasswordLink Link);

    internal sealed record PasswordLink(string Url, DateTimeOffset ExpiresAt)
    {
        public static PasswordLink Of(IssuedLink link, HttpRequest request) => new(link.ToUrl(request.RootUrl()), link.ExpiresAt);
    }

    internal sealed record UserBody(
        string Name,
        IReadOnlyList<Grant> Grants,
        bool Disabled,
        bool HasPassword,
        DateTimeOffset CreatedAt,
        DateTimeOffset? LastSignInAt,
        string Version)
    {
        public static UserBody Of(Account account) => new(
            account.UserName!,
            account.Grants,
            account.IsDisabled,
            account.PasswordHash is not null,
            account.CreatedAt,
            account.LastSignInAt,
            account.Version);
    }
}
