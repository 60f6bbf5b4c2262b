using System.Data.Common;
using System.Text.Json;
using Koine.AspNetCore.Api.Models;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Api;

/// <summary>Turns each way in which a request can be refused into RFC 9457 problem details.</summary>
internal static partial class Problems
{
    public const string DiskIsFull = "The database's disk is full, so nothing was saved. Free some space, then retry.";
    public const string DatabaseIsNewer = "A newer release of Koine has upgraded the database. Upgrade this node too.";

    private const int MaxListedErrors = 100;

    public static bool IsRefusal(Exception error) =>
        error is ApiException or StringStoreException or CatalogException or BadHttpRequestException
        || DatabaseErrors.Find(error) is DbException;

    public static IResult From(Exception error, HttpContext http)
    {
        var problem = error switch
        {
            StringStoreException refusal => FromStore(refusal, http),
            CatalogException unreadable => FromCatalog(unreadable),
            BadHttpRequestException request => new ApiException(request.StatusCode, request.Message),
            ApiException refusal => refusal,
            _ => FromDatabase(error, http),
        };
        if (problem.Status == StatusCodes.Status401Unauthorized)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
        }

        // Serialized here, since the host's JSON options must not change the contract.
        var members = problem.Members.Where(member => member.Value is not null)
            .ToDictionary(member => member.Key, object? (member) => JsonSerializer.SerializeToElement(member.Value, ApiJson.Options));
        return TypedResults.Problem(problem.Message, statusCode: problem.Status, extensions: members);
    }

    private static ApiException FromStore(StringStoreException error, HttpContext http)
    {
        int? status = error.Error switch
        {
            StringStoreError.NotFound => StatusCodes.Status404NotFound,
            StringStoreError.Invalid => StatusCodes.Status400BadRequest,
            StringStoreError.Conflict => StatusCodes.Status409Conflict,
            StringStoreError.VersionMismatch => StatusCodes.Status412PreconditionFailed,
            _ => null,
        };
        if (status is null)
        {
            return FromDatabase(error, http);
        }

        return new ApiException(status.Value, error.Message)
        {
            Members = { ["current"] = error.Current is null ? null : KeyModel.Of(error.Current) },
        };
    }

    private static ApiException FromDatabase(Exception error, HttpContext http)
    {
        // The cause can name hosts and files, so it goes to the log alone.
        var cause = error is StringStoreException ? error : DatabaseErrors.Find(error)!;
        LogUnavailable(http.RequestServices.GetRequiredService<ILogger<IStringStore>>(), cause.Message);
        if (DatabaseErrors.IsDiskFull(error))
        {
            return new ApiException(StatusCodes.Status507InsufficientStorage, DiskIsFull);
        }

        if (error is StringStoreException { Error: StringStoreError.Incompatible })
        {
            return new ApiException(StatusCodes.Status503ServiceUnavailable, DatabaseIsNewer);
        }

        http.Response.Headers.RetryAfter = "2";
        return new ApiException(
            StatusCodes.Status503ServiceUnavailable,
            "The database is not available. Try again shortly; the server's log has the cause.");
    }

    private static ApiException FromCatalog(CatalogException error)
    {
        var errors = error.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();
        var first = errors[0];
        var place = first.Span.IsKnown ? $"Line {first.Span.Line}, column {first.Span.Column}: " : "";
        var status = first.Kind == DiagnosticKind.KeyClash ? StatusCodes.Status409Conflict : StatusCodes.Status400BadRequest;
        return new ApiException(status, place + first.Message)
        {
            Members = { ["errors"] = errors.Take(MaxListedErrors).Select(DiagnosticModel.Of).ToList() },
        };
    }

    [LoggerMessage(Level = LogLevel.Warning, Message = "A request to the API failed because a database did. {Cause}")]
    private static partial void LogUnavailable(ILogger logger, string cause);
}
