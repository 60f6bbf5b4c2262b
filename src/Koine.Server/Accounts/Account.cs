using System.Text.Json.Serialization;
using Koine.Server.Access;
using Microsoft.AspNetCore.Identity;

namespace Koine.Server.Accounts;

/// <summary>A person who can sign in, once they have followed their link and chosen a password.</summary>
internal sealed class Account : IdentityUser
{
    public const int MinPasswordLength = 12;
    public const int MinPasswordVariety = 5;

    public IReadOnlyList<Grant> Grants { get; set; } = [];

    public bool IsDisabled { get; set; }

    /// <summary>Changes with the grants and <see cref="IsDisabled"/>; unlike Identity's stamp, not with each mistyped password.</summary>
    public string Version { get; set; } = NewVersion();

    public DateTimeOffset CreatedAt { get; set; }

    public DateTimeOffset? LastSignInAt { get; set; }

    [JsonIgnore]
    public bool IsWorkingAdministrator => !IsDisabled && PasswordHash is not null && Grants.Contains(Grant.Administrator);

    public static string NewVersion() => Guid.NewGuid().ToString("N");
}
