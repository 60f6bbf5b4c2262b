using Microsoft.AspNetCore.Http;

namespace Koine.Server.Access;

/// <summary>A change to accounts or tokens was refused, and nothing has changed.</summary>
/// <param name="status">The HTTP status that names the kind of refusal.</param>
/// <param name="message">The cause and the remedy.</param>
internal sealed class AccessException(int status, string message) : Exception(message)
{
    public int Status => status;

    public static AccessException Invalid(string message) => new(StatusCodes.Status400BadRequest, message);

    public static AccessException NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static AccessException Conflict(string message) => new(StatusCodes.Status409Conflict, message);
}
