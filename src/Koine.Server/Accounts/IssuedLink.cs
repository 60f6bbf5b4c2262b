namespace Koine.Server.Accounts;

/// <summary>A one-time link at the only moment when its code is known.</summary>
internal sealed record IssuedLink(string Code, DateTimeOffset ExpiresAt)
{
    public const string Path = "/account/welcome";

    /// <param name="root">The server's address, with its path base and without a slash at the end.</param>
    public string ToUrl(string root) => $"{root}{Path}?code={Code}";
}
