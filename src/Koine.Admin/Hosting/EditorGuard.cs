using System.Data.Common;
using System.Text;
using System.Text.Json;
using Koine.Admin.Layout;
using Koine.Admin.Wording;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Koine.Admin.Hosting;

/// <summary>Stands before every screen: sets the protective headers, turns away strangers and forgeries, and words each failure.</summary>
internal static partial class EditorGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors ";

    public static async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var http = context.HttpContext;
        var editor = http.RequestServices.GetRequiredService<EditorRequest>();
        editor.Begin(http);
        Protect(http.Response, mayBeFramed: false);
        try
        {
            editor.Localizer.Choose(http);
            if (!await AdmitAsync(editor))
            {
                return await TurnAwayAsync(editor);
            }

            await editor.Localizer.FollowProjectAsync(http);
            if (!HttpMethods.IsGet(http.Request.Method) && await FindForgeryAsync(editor) is { } forgery)
            {
                return forgery;
            }

            return await next(context);
        }
        catch (Exception error) when (!http.Response.HasStarted && Explain(editor, error) is { } refusal)
        {
            return await AnswerAsync(editor, refusal);
        }
    }

    public static void Protect(HttpResponse response, bool mayBeFramed)
    {
        response.Headers.ContentSecurityPolicy = Policy + (mayBeFramed ? "'self'" : "'none'");
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers["Referrer-Policy"] = "same-origin";

        // Exactly what the antiforgery service sets, which warns about anything else.
        response.Headers.CacheControl = "no-cache, no-store";
    }

    /// <summary>Finds what the user may see, and tells whether that is anything.</summary>
    public static async Task<bool> AdmitAsync(EditorRequest editor)
    {
        var services = editor.Http.RequestServices;
        var access = editor.Access;
        if (access.IsClosed)
        {
            return false;
        }

        // This comes first because it also authenticates, and a provider may list sources by user.
        var mayReadAll = await access.AllowsAsync(KoineAction.Read, project: null);
        foreach (var provider in services.GetServices<IUnitSourceProvider>())
        {
            foreach (var source in await provider.GetSourcesAsync(editor.Aborted))
            {
                if (await access.AllowsAsync(KoineAction.Read, source.Id))
                {
                    editor.Sources.Add(source);
                }
            }
        }

        foreach (var link in services.GetServices<IEditorExtension>().SelectMany(extension => extension.GetLinks(editor)))
        {
            if (await access.AllowsAsync(link.Action, link.Source))
            {
                editor.Links.Add(link);
            }
        }

        return mayReadAll || editor.Sources.Count > 0;
    }

    /// <summary>What to tell the user about an exception; null if it is a fault in a program, which the host should see.</summary>
    public static Refusal? Explain(EditorRequest editor, Exception error)
    {
        var localizer = editor.Localizer;
        switch (error)
        {
            case StringStoreException { Error: StringStoreError.Unavailable or StringStoreError.Incompatible }:
            case not StringStoreException when DatabaseErrors.Find(error) is DbException:
                return ExplainDatabaseFailure(editor, error);
            case StringStoreException refused:
                var kind = refused.Error switch
                {
                    StringStoreError.NotFound => UnitProblemKind.NotFound,
                    StringStoreError.Invalid => UnitProblemKind.Invalid,
                    _ => UnitProblemKind.Conflict,
                };
                return Refusal.Of(kind, localizer.Explain(localizer.Summarize(kind), error.Message));
            case CatalogException unreadable:
                var errors = unreadable.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
                return Refusal.Invalid(string.Join('\n', errors.Take(5).Select(localizer.Explain)));
            case MachineTranslationException:
                var failure = localizer.Explain(localizer["The machine gave no translation."], error.Message);
                return new(StatusCodes.Status502BadGateway, failure);
            case BadHttpRequestException request:
                return new(request.StatusCode, request.Message);
            case ArgumentException when editor.Query("after") is not null:
                return Refusal.Invalid(error.Message);
            case JsonException:
                return Refusal.Invalid(localizer["The request could not be read. Copy your text, and load the page again."]);
            default:
                return error as Refusal;
        }
    }

    private static Refusal ExplainDatabaseFailure(EditorRequest editor, Exception error)
    {
        // The cause can name hosts and files, so it goes to the log alone.
        LogUnavailable(editor.Http.RequestServices.GetRequiredService<ILogger<EditorRequest>>(), error);
        var localizer = editor.Localizer;
        if (DatabaseErrors.IsDiskFull(error))
        {
            var message = localizer["The server's disk is full, so nothing was saved. Tell an administrator."];
            return new(StatusCodes.Status507InsufficientStorage, message);
        }

        return new(StatusCodes.Status503ServiceUnavailable, localizer["The database is not available. Try again shortly."]);
    }

    private static bool IsFromScript(HttpRequest request) =>
        !HttpMethods.IsGet(request.Method) || request.Headers.Accept.ToString().StartsWith("application/json", StringComparison.Ordinal);

    private static async Task<IResult> TurnAwayAsync(EditorRequest editor)
    {
        var localizer = editor.Localizer;
        if (editor.Access.IsClosed)
        {
            const string Call = "services.AddKoineAuthorization(access => access.Allow(\"YourPolicy\"))";
            var closed = localizer["The editor is closed until the application names a policy. Call {0}.", Call];
            return await AnswerAsync(editor, new Refusal(StatusCodes.Status403Forbidden, closed));
        }

        var canSignIn = !editor.Access.IsSignedIn
            && editor.Find<IAuthenticationSchemeProvider>() is { } schemes
            && await schemes.GetDefaultChallengeSchemeAsync() is not null;
        if (canSignIn && !IsFromScript(editor.Http.Request))
        {
            return Results.Challenge();
        }

        return await AnswerAsync(editor, canSignIn
            ? new(StatusCodes.Status401Unauthorized, localizer["You are signed out. Sign in in another tab, then try again here."])
            : new(StatusCodes.Status403Forbidden, localizer["You may not use the editor. Ask an administrator for access."]));
    }

    private static async Task<Reply?> FindForgeryAsync(EditorRequest editor)
    {
        var http = editor.Http;
        var antiforgery = http.RequestServices.GetRequiredService<IAntiforgery>();
        try
        {
            await antiforgery.ValidateRequestAsync(http);
        }
        catch (AntiforgeryValidationException)
        {
            var message = editor.Localizer["This page has expired, or cookies are off. Copy your text, and load the page again."];
            return new Reply { Status = StatusCodes.Status400BadRequest, Message = message, Data = "expired" };
        }

        // An upload is read by its endpoint, under a larger limit.
        if (http.Request.ContentType?.StartsWith("application/x-www-form-urlencoded", StringComparison.OrdinalIgnoreCase) == true)
        {
            await editor.ReadFormAsync();
        }

        return null;
    }

    private static async Task<IResult> AnswerAsync(EditorRequest editor, Refusal refusal) => IsFromScript(editor.Http.Request)
        ? new Reply { Status = refusal.Status, Message = refusal.Message }
        : Results.Content(await editor.RenderAsync<RefusalPage>(refusal), "text/html", Encoding.UTF8, refusal.Status);

    [LoggerMessage(Level = LogLevel.Warning, Message = "A request to the editor failed because a database did.")]
    private static partial void LogUnavailable(ILogger logger, Exception error);
}
