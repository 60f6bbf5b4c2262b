using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.Bundles;

/// <summary>CORS for the endpoints that browsers call, so that they work in a host that has not added the CORS middleware.</summary>
internal static class CrossOrigin
{
    public static void Allow(HttpContext http, BundleOptions options)
    {
        var headers = http.Response.Headers;
        if (options.AllowedOrigins.Count == 0)
        {
            headers.AccessControlAllowOrigin = "*";
            return;
        }

        headers.Append("Vary", "Origin");
        if (http.Request.Headers.Origin is [{ } origin] && options.AllowedOrigins.Contains(origin))
        {
            headers.AccessControlAllowOrigin = origin;
        }
    }

    public static void AnswerPreflight(HttpResponse response, string methods)
    {
        response.StatusCode = StatusCodes.Status204NoContent;
        response.Headers.AccessControlAllowMethods = methods;

        // The star stands for every header but this one.
        response.Headers.AccessControlAllowHeaders = "Authorization, *";
        response.Headers.AccessControlMaxAge = "86400";
    }
}
