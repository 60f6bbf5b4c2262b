namespace Koine.Admin.Hosting;

/// <summary>Ends a request with a message for the user. Nothing has been changed.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    public static Refusal Invalid(string message) => new(StatusCodes.Status400BadRequest, message);

    public static Refusal NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static Refusal Conflict(string message) => new(StatusCodes.Status409Conflict, message);

    public static Refusal Of(UnitProblemKind kind, string message) => kind switch
    {
        UnitProblemKind.NotFound => NotFound(message),
        UnitProblemKind.Conflict => Conflict(message),
        _ => Invalid(message),
    };
}
