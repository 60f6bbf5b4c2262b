using Koine.AspNetCore;
using Koine.AspNetCore.RequestLanguage;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Adds the request language to the pipeline.</summary>
public static class RequestLanguageApplicationBuilderExtensions
{
    // The marks that UseRouting and UseAuthorization leave, by which WebApplication also tells that they were called.
    private const string RoutingMark = "__EndpointRouteBuilder";
    private const string AuthorizationMark = "__AuthorizationMiddlewareSet";

    /// <summary>
    /// Runs the rest of the pipeline in the request's language. It takes the place of <c>UseRequestLocalization</c>. With URL
    /// prefixes it also does the routing, so it goes after <c>UsePathBase</c> and before <c>UseAuthorization</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException"><c>AddRequestLanguage</c> was not called, or this call comes too late.</exception>
    public static IApplicationBuilder UseRequestLanguage(this IApplicationBuilder app)
    {
        ArgumentNullException.ThrowIfNull(app);
        var options = app.ApplicationServices.GetService<RequestLanguageOptions>() ?? throw new InvalidOperationException(
            "UseRequestLanguage needs to know the languages. Call builder.Services.AddRequestLanguage(languages) first.");
        var webRoot = app.ApplicationServices.GetService<IWebHostEnvironment>()?.WebRootFileProvider;

        app.Use(next => new LanguageUrlMiddleware(next, options).InvokeAsync);
        if (options.UrlPrefix is not null)
        {
            // Whatever ran on the prefixed path has looked at the wrong endpoint, which for authorization would be a hole.
            RefuseIfCalled(app, RoutingMark, "UseRouting");
            RefuseIfCalled(app, AuthorizationMark, "UseAuthorization");
            app.UseRouting();
        }

        return app.Use(next => new RequestLanguageMiddleware(next, options, webRoot).InvokeAsync);
    }

    /// <summary>Serves these endpoints without redirecting to a language prefix, as suits an API or a health check.</summary>
    public static TBuilder WithoutLanguagePrefix<TBuilder>(this TBuilder endpoints)
        where TBuilder : IEndpointConventionBuilder =>
        endpoints.WithMetadata(new WithoutLanguagePrefixAttribute());

    private static void RefuseIfCalled(IApplicationBuilder app, string mark, string method)
    {
        if (app.Properties.ContainsKey(mark))
        {
            throw new InvalidOperationException(
                $"{method} comes before UseRequestLanguage, so it would see paths that still have their language prefix. " +
                $"Move app.UseRequestLanguage() above app.{method}().");
        }
    }
}
