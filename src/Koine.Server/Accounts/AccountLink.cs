namespace Koine.Server.Accounts;

/// <summary>A one-time link that sets a password.</summary>
/// <param name="Hash">The hash of the code in the link.</param>
/// <param name="AccountId">Whose password; null for a link that creates the first administrator.</param>
/// <param name="ExpiresAt">When it stops working.</param>
internal sealed record AccountLink(string Hash, string? AccountId, DateTimeOffset ExpiresAt);
