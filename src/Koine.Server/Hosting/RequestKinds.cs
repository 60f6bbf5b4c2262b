using Microsoft.AspNetCore.Http;

namespace Koine.Server.Hosting;

/// <summary>Tells requests apart.</summary>
internal static class RequestKinds
{
    public static bool IsSafe(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsOptions(request.Method);

    /// <summary>Whether the answer is read by code, which wants a status and problem details, not a page.</summary>
    public static bool IsFromProgram(this HttpRequest request) =>
        request.Path.StartsWithSegments("/api")
        || request.Path.StartsWithSegments("/bundles")
        || request.Path.StartsWithSegments("/openapi")
        || request.Headers.Authorization.ToString().StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase);

    /// <summary>The server's address as this request's sender knows it, without a slash at the end.</summary>
    public static string RootUrl(this HttpRequest request) =>
        $"{request.Scheme}://{request.Host.ToUriComponent()}{request.PathBase.ToUriComponent()}";
}
