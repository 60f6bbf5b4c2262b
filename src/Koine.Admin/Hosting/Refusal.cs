namespace Koine.Admin.Hosting;

/// <summary>Ends a request with a message for the user. Nothing has been changed.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    public static Refusal Invalid(string message) => new(StatusCodes.Status400BadRequest, message);

    public static Refusal NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static Refusal Conflict(string message) => new(StatusCodes.Status409Conflict, message);

    public static Refusal Of(UnitProblem problem) => problem.Kind switch
    {
        UnitProblemKind.NotFound => NotFound(problem.Message),
        UnitProblemKind.Conflict => Conflict(problem.Message),
        _ => Invalid(problem.Message),
    };
}
