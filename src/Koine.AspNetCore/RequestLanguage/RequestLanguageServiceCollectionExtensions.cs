using Koine;
using Koine.AspNetCore;
using Koine.AspNetCore.RequestLanguage;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers the request language.</summary>
public static class RequestLanguageServiceCollectionExtensions
{
    /// <summary>Says where the language of a request comes from, and makes <paramref name="languages"/> a service.</summary>
    /// <param name="services">The application's services.</param>
    /// <param name="languages">The languages to serve. One that is added later is served from the next request on.</param>
    /// <param name="configure">Names the sources in order. If it names none, they are query, cookie and Accept-Language.</param>
    public static IServiceCollection AddRequestLanguage(
        this IServiceCollection services,
        LanguageSet languages,
        Action<RequestLanguageOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(languages);
        if (services.Any(service => service.ServiceType == typeof(RequestLanguageOptions)))
        {
            throw new InvalidOperationException("AddRequestLanguage is called twice. Name all sources in one call.");
        }

        var options = new RequestLanguageOptions(languages);
        configure?.Invoke(options);
        if (options.Sources.Count == 0)
        {
            options.FromQuery().FromCookie().FromAcceptLanguage();
        }

        services.AddSingleton(options);
        services.TryAddSingleton(languages);
        services.AddRouting();
        services.Configure<OutputCacheOptions>(cache => cache.AddBasePolicy(new LanguageOutputCachePolicy()));
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new LanguageHeadersFilter()));
        if (options.Query is not null)
        {
            QueryKeepingLinkGenerator.Register(services);
        }

        return services;
    }
}
