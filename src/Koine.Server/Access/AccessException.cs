using Microsoft.AspNetCore.Http;

namespace Koine.Server.Access;

/// <summary>A change to accounts or tokens was refused, and nothing has changed.</summary>
/// <param name="status">The HTTP status that names the kind of refusal.</param>
/// <param name="message">The cause and the remedy.</param>
internal sealed class AccessException(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>Identity's name for the refusal, by which a page says it in its reader's language.</summary>
    public string? Code { get; private init; }

    public static AccessException Invalid(string message, string? code = null) =>
        new(StatusCodes.Status400BadRequest, message) { Code = code };

    public static AccessException NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static AccessException Conflict(string message, string? code = null) =>
        new(StatusCodes.Status409Conflict, message) { Code = code };
}
