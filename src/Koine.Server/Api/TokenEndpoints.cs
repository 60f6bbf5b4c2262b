using System.Text.Json.Serialization;
using Koine.AspNetCore;
using Koine.Server.Access;
using Koine.Server.Tokens;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace Koine.Server.Api;

/// <summary><c>/api/v1/tokens</c>.</summary>
internal static class TokenEndpoints
{
    public static void Map(RouteGroupBuilder tokens)
    {
        tokens.MapGet("", ListAsync).WithName("listTokens").WithSummary("Lists the tokens, revoked ones too, oldest first.");
        tokens.MapPost("", CreateAsync).WithName("createToken").WithSummary("Creates a token. Only this answer holds its secret.");
        tokens.MapGet("/{token}", GetAsync).WithName("getToken").WithSummary("Reads what is known of a token, by its id.");
        tokens.MapDelete("/{token}", RevokeAsync).WithName("revokeToken").WithSummary("Revokes a token, by its id.");
    }

    private static async Task<Paged<TokenBody>> ListAsync(HttpContext context, TokenService tokens, string? after, int? limit)
    {
        var page = await tokens.ListAsync(after, limit ?? Paging.DefaultLimit, context.RequestAborted);
        return new Paged<TokenBody>([.. page.Items.Select(TokenBody.Of)], page.Next);
    }

    private static async Task<Created<IssuedToken>> CreateAsync(HttpContext context, TokenService tokens, NewToken body)
    {
        var (token, secret) =
            await tokens.CreateAsync(body.Name, body.Grants, body.ExpiresAt, context.User.GetActorName(), context.RequestAborted);
        return TypedResults.Created($"{context.Request.PathBase}/api/v1/tokens/{token.Id}", new IssuedToken(TokenBody.Of(token), secret));
    }

    private static async Task<TokenBody> GetAsync(HttpContext context, TokenService tokens, string token) =>
        TokenBody.Of(await tokens.GetAsync(token, context.RequestAborted));

    private static async Task<NoContent> RevokeAsync(HttpContext context, TokenService tokens, string token)
    {
        await tokens.RevokeAsync(token, context.User.GetActorName(), context.RequestAborted);
        return TypedResults.NoContent();
    }

    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    internal sealed record NewToken(IReadOnlyList<Grant>? Grants, string? Name = null, DateTimeOffset? ExpiresAt = null);

    internal sealed record IssuedToken(TokenBody Token, string Secret);

    internal sealed record TokenBody(
        string Id,
        string Name,
        IReadOnlyList<Grant> Grants,
        string CreatedBy,
        DateTimeOffset CreatedAt,
        DateTimeOffset? ExpiresAt,
        DateTimeOffset? RevokedAt,
        DateTimeOffset? LastUsedAt)
    {
        public static TokenBody Of(Token token) =>
            new(token.Id, token.Name, token.Grants, token.CreatedBy, token.CreatedAt, token.ExpiresAt, token.RevokedAt, token.LastUsedAt);
    }
}
