using Koine.Server.Access;

namespace Koine.Server.Tokens;

/// <summary>What lets a program in. Its secret is not kept.</summary>
internal sealed class Token
{
    /// <summary>Lets people and secret scanners tell what a leaked token is for.</summary>
    public const string Prefix = "koine_";

    public required string Id { get; init; }

    public required string Hash { get; init; }

    public required string Name { get; init; }

    public required IReadOnlyList<Grant> Grants { get; init; }

    public required string CreatedBy { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    public DateTimeOffset? RevokedAt { get; set; }

    public DateTimeOffset? LastUsedAt { get; set; }
}
