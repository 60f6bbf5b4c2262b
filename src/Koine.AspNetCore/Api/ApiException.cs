using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.Api;

/// <summary>Ends a request with problem details.</summary>
internal sealed class ApiException(int status, string detail) : Exception(detail)
{
    public int Status => status;

    /// <summary>Further members of the problem.</summary>
    public Dictionary<string, object?> Members { get; } = [];

    public static ApiException BadRequest(string detail) => new(StatusCodes.Status400BadRequest, detail);

    public static ApiException NotFound(string detail) => new(StatusCodes.Status404NotFound, detail);
}
