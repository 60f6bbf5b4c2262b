using Koine.Server.Hosting;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Koine.Server.Pages;

/// <summary>One of the server's own pages as a response, with the headers that protect it.</summary>
internal sealed class Page(RazorComponentResult component) : IResult
{
    /// <param name="parameters">An object whose properties are the component's parameters.</param>
    /// <param name="status">The response's status.</param>
    public static IResult Of<TComponent>(object parameters, int status = StatusCodes.Status200OK)
        where TComponent : IComponent =>
        new Page(new RazorComponentResult<TComponent>(parameters) { StatusCode = status, PreventStreamingRendering = true });

    /// <param name="status">The response's status.</param>
    /// <param name="detail">What to say, unless the status says it all.</param>
    public static IResult Failure(int status, string? detail = null) => Of<Failure>(new { Status = status, Detail = detail }, status);

    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.ProtectPage();
        return component.ExecuteAsync(httpContext);
    }
}
