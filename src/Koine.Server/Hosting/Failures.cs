using System.Text.Json;
using Koine.AspNetCore.Api;
using Koine.Server.Access;
using Koine.Server.Pages;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace Koine.Server.Hosting;

/// <summary>Answers whatever went wrong in words: as problem details to a program, and as a page to a person.</summary>
internal static class Failures
{
    private const string TooLarge = "The body is larger than the limit for this request. Send less.";

    public static void UseFailureAnswers(this WebApplication app)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            AllowStatusCode404Response = true,
            SuppressDiagnosticsCallback = failure => Explain(failure.Exception) is not null,
            ExceptionHandler = context =>
            {
                var (status, detail) = Explain(context.Features.Get<IExceptionHandlerFeature>()!.Error)
                    ?? (StatusCodes.Status500InternalServerError, "Koine has a fault. The server's log has the details.");
                return WriteAsync(context, status, detail);
            },
        });
        app.UseStatusCodePages(page => WriteAsync(page.HttpContext, page.HttpContext.Response.StatusCode, Explain(page.HttpContext)));
    }

    public static Task WriteAsync(HttpContext context, int status, string? detail) =>
        (context.Request.IsFromProgram() ? Results.Problem(detail, statusCode: status) : Page.Failure(status, detail))
            .ExecuteAsync(context);

    private static (int Status, string Detail)? Explain(Exception error) => error switch
    {
        AccessException refusal => (refusal.Status, refusal.Message),
        BadHttpRequestException { InnerException: JsonException json } bad =>
            (bad.StatusCode, $"The body is wrong at {json.Path ?? "$"}. /openapi/v1.json describes what it should be."),
        BadHttpRequestException { StatusCode: StatusCodes.Status400BadRequest } bad =>
            (bad.StatusCode, "The body is missing, or a parameter is malformed. /openapi/v1.json describes what they should be."),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } bad => (bad.StatusCode, TooLarge),
        BadHttpRequestException bad => (bad.StatusCode, bad.Message),
        StringStoreException { Error: StringStoreError.Incompatible } =>
            (StatusCodes.Status503ServiceUnavailable, Problems.DatabaseIsNewer),
        OutOfMemoryException => (StatusCodes.Status503ServiceUnavailable, "The server ran out of memory. Send a large file in parts."),
        _ when DatabaseErrors.IsDiskFull(error) => (StatusCodes.Status507InsufficientStorage, Problems.DiskIsFull),
        _ when DatabaseErrors.Find(error) is not null =>
            (StatusCodes.Status503ServiceUnavailable, "The database cannot be reached. Try again shortly."),
        _ => null,
    };

    private static string? Explain(HttpContext context) => context.Response.StatusCode switch
    {
        StatusCodes.Status401Unauthorized => "Send a token that is in force, as 'Authorization: Bearer …'. 'koine token create' makes one.",
        StatusCodes.Status403Forbidden => "Your roles do not allow this. Ask an administrator.",
        StatusCodes.Status404NotFound => "There is nothing at this address.",
        StatusCodes.Status405MethodNotAllowed => $"This address takes {context.Response.Headers.Allow}.",
        StatusCodes.Status413PayloadTooLarge => TooLarge,
        StatusCodes.Status415UnsupportedMediaType => "Send the body as 'Content-Type: application/json'.",
        _ => null,
    };
}
