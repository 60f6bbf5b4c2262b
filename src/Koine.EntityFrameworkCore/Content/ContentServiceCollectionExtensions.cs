using Koine;
using Koine.EntityFrameworkCore.Internals;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Offers an application's own rows for translation.</summary>
public static class ContentServiceCollectionExtensions
{
    /// <summary>
    /// Makes each translated entity type of a context a source of units, for the editor and the content API. They work through
    /// the request's own context, so its query filters hold. The model must call <c>HasTranslationHistory</c>.
    /// </summary>
    /// <typeparam name="TContext">A context that is registered as a scoped service.</typeparam>
    public static IServiceCollection AddKoineContent<TContext>(this IServiceCollection services, Action<ContentOptions>? configure = null)
        where TContext : DbContext
    {
        ArgumentNullException.ThrowIfNull(services);
        if (services.Any(service => service.ServiceType == typeof(ContentProvider<TContext>)))
        {
            throw new InvalidOperationException($"AddKoineContent has been called for '{typeof(TContext).Name}' already. Call it once.");
        }

        var options = new ContentOptions();
        configure?.Invoke(options);
        services.AddScoped(provider => new ContentProvider<TContext>(provider, options));
        services.AddScoped<IContentProvider>(provider => provider.GetRequiredService<ContentProvider<TContext>>());
        services.AddScoped<IUnitSourceProvider>(provider => provider.GetRequiredService<ContentProvider<TContext>>());
        return services;
    }
}
