using System.Net;
using Koine.Server.Access;
using Microsoft.Extensions.Logging;

namespace Koine.Server.Hosting;

/// <summary>All that the server logs. No message holds a password, a token or a link.</summary>
internal static partial class ServerLog
{
    [LoggerMessage(1, LogLevel.Information, "{Method} {Path} by {Actor}: {Status} in {Milliseconds} ms")]
    public static partial void RequestServed(this ILogger logger, string method, string path, string actor, int status, long milliseconds);

    [LoggerMessage(2, LogLevel.Error, "The database cannot be reached. Bundles are served from memory until it is back. {Reason}")]
    public static partial void DatabaseDown(this ILogger logger, string? reason);

    [LoggerMessage(3, LogLevel.Information, "The database is back.")]
    public static partial void DatabaseBack(this ILogger logger);

    [LoggerMessage(4, LogLevel.Warning, "The X-Forwarded headers from {Address} are ignored. If that is your proxy, add --trust-proxy.")]
    public static partial void ProxyNotTrusted(this ILogger logger, IPAddress? address);

    [LoggerMessage(10, LogLevel.Information, "{User} signed in from {Address}.")]
    public static partial void SignedIn(this ILogger logger, string user, IPAddress? address);

    [LoggerMessage(11, LogLevel.Warning, "A sign-in as {User} from {Address} failed.")]
    public static partial void SignInFailed(this ILogger logger, string user, IPAddress? address);

    [LoggerMessage(12, LogLevel.Information, "{User} chose a password.")]
    public static partial void PasswordSet(this ILogger logger, string user);

    [LoggerMessage(20, LogLevel.Information, "{Actor} created the user {User}: {Grants}.")]
    public static partial void AccountCreated(this ILogger logger, string actor, string user, IEnumerable<Grant> grants);

    [LoggerMessage(21, LogLevel.Information, "{Actor} changed the user {User} (disabled: {IsDisabled}): {Grants}.")]
    public static partial void AccountChanged(this ILogger logger, string actor, string user, bool isDisabled, IEnumerable<Grant> grants);

    [LoggerMessage(22, LogLevel.Information, "{Actor} deleted the user {User}.")]
    public static partial void AccountDeleted(this ILogger logger, string actor, string user);

    [LoggerMessage(23, LogLevel.Information, "{Actor} made a password link for {User}.")]
    public static partial void LinkCreated(this ILogger logger, string actor, string user);

    [LoggerMessage(30, LogLevel.Information, "{Actor} created the token {TokenId} ({TokenName}): {Grants}.")]
    public static partial void TokenCreated(this ILogger logger, string actor, string tokenId, string tokenName, IEnumerable<Grant> grants);

    [LoggerMessage(31, LogLevel.Information, "{Actor} revoked the token {TokenId} ({TokenName}).")]
    public static partial void TokenRevoked(this ILogger logger, string actor, string tokenId, string tokenName);
}
