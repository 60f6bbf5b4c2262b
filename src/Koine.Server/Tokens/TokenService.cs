using System.Security.Cryptography;
using Koine.Server.Access;
using Koine.Server.Hosting;
using Koine.Server.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Koine.Server.Tokens;

/// <summary>Manages tokens. It checks no permissions; its caller does. Each method may throw <see cref="AccessException"/>.</summary>
internal sealed class TokenService(
    AccountsContext context,
    AccessWriter writer,
    GrantRules rules,
    TimeProvider clock,
    ILogger<TokenService> logger)
{
    private const int IdLength = 10;
    private const int MaxNameLength = 100;

    /// <summary>Lists tokens, revoked ones too, oldest first.</summary>
    public Task<List<Token>> ListAllAsync(CancellationToken cancellationToken) =>
        context.Tokens.AsNoTracking().OrderBy(token => token.CreatedAt).ToListAsync(cancellationToken);

    public async Task<Paged<Token>> ListAsync(string? after, int limit, CancellationToken cancellationToken)
    {
        var all = await ListAllAsync(cancellationToken);
        return Paging.Page(all, token => $"{token.CreatedAt.ToUnixTimeMilliseconds():D15}-{token.Id}", after, limit);
    }

    public async Task<Token> GetAsync(string id, CancellationToken cancellationToken) =>
        (id.All(char.IsAsciiHexDigit) ? await context.Tokens.SingleOrDefaultAsync(token => token.Id == id, cancellationToken) : null)
        ?? throw AccessException.NotFound("There is no token with this id. List the tokens to find it.");

    /// <summary>Creates a token, and returns it with its secret, which cannot be had again. The history shows its name.</summary>
    public async Task<(Token Token, string Secret)> CreateAsync(
        string? name,
        IReadOnlyList<Grant?>? grants,
        DateTimeOffset? expiresAt,
        string actor,
        CancellationToken cancellationToken)
    {
        name = name?.Trim();
        if (name is not null && (name.Length is 0 or > MaxNameLength || name.Any(char.IsControl)))
        {
            throw AccessException.Invalid($"A token's name is one line of up to {MaxNameLength} characters, such as 'shop CI'.");
        }

        if (expiresAt <= clock.GetUtcNow())
        {
            throw AccessException.Invalid("The token would have expired already. Give a time in the future, or none.");
        }

        var id = RandomNumberGenerator.GetHexString(IdLength, lowercase: true);
        var secret = $"{Token.Prefix}{id}_{Secret.Create()}";
        var token = new Token
        {
            Id = id,
            Hash = Secret.Hash(secret),
            Name = name ?? id,
            Grants = await rules.NormalizeAsync(grants, cancellationToken),
            CreatedBy = actor,
            CreatedAt = clock.GetUtcNow(),
            ExpiresAt = expiresAt,
        };
        await writer.WriteAsync(() => Task.FromResult(context.Tokens.Add(token)), cancellationToken);
        logger.TokenCreated(actor, token.Id, token.Name, token.Grants);
        return (token, secret);
    }

    /// <summary>Ends a token for good. It stays in the list, so that the history's names can be looked up.</summary>
    public async Task<Token> RevokeAsync(string id, string actor, CancellationToken cancellationToken)
    {
        var revoked = await writer.WriteAsync(Revoke, cancellationToken);
        logger.TokenRevoked(actor, revoked.Id, revoked.Name);
        return revoked;

        async Task<Token> Revoke()
        {
            var token = await GetAsync(id, cancellationToken);
            token.RevokedAt ??= clock.GetUtcNow();
            return token;
        }
    }
}
