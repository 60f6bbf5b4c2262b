using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.Api;

/// <summary>
/// Stands before every endpoint of the API: refuses writes that cannot be meant, and answers refusals with problem details.
/// </summary>
internal sealed class RequestGuard : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var http = context.HttpContext;
        http.Response.Headers.CacheControl = "no-store";
        http.Response.Headers.XContentTypeOptions = "nosniff";
        try
        {
            if (!HttpMethods.IsGet(http.Request.Method) && !HttpMethods.IsOptions(http.Request.Method))
            {
                RefuseForgery(http.Request);
                RefuseUnknownParameters(http);
            }

            return await next(context);
        }
        catch (Exception error) when (Problems.IsRefusal(error))
        {
            return Problems.From(error, http);
        }
    }

    // A page on any site can make a browser POST a form or plain text here, with the user's cookie and without asking first.
    private static void RefuseForgery(HttpRequest request)
    {
        var headers = request.Headers;
        var isFromElsewhere = headers["Sec-Fetch-Site"] is [var site]
            ? site is not ("same-origin" or "none")
            : headers.Origin is [var origin] && origin?.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase) != true;
        var neededPreflight = !HttpMethods.IsPost(request.Method)
            || request.HasJsonContentType()
            || headers.Authorization.ToString().StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase);
        if (isFromElsewhere && !neededPreflight)
        {
            throw new ApiException(
                StatusCodes.Status403Forbidden,
                "A page on another site may not send this request. Send a bearer token, or the content type application/json.");
        }
    }

    // Ignoring "dry_run=true" would carry out the import that was only to be previewed.
    private static void RefuseUnknownParameters(HttpContext http)
    {
        var known = http.GetEndpoint()!.Metadata.GetOrderedMetadata<QueryParameter>().Select(parameter => parameter.Name).ToList();
        if (http.Request.Query.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            var remedy = known.Count == 0 ? "It takes none." : $"It takes: {string.Join(", ", known)}.";
            throw ApiException.BadRequest($"This request has no parameter '{unknown}', so nothing was changed. {remedy}");
        }
    }
}
