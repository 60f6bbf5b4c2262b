using Koine.AspNetCore;
using Koine.AspNetCore.Api;
using Koine.AspNetCore.Bundles;
using Koine.Strings;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.AspNetCore.Builder;

/// <summary>
/// Serves the string store over HTTP. <c>AddOpenApi</c> and <c>MapOpenApi</c> describe these endpoints with the host's own.
/// </summary>
public static class KoineApiEndpointRouteBuilderExtensions
{
    /// <summary>
    /// Maps the REST API under <c>/api/v1/projects</c>. Each endpoint checks a <see cref="KoineRequirement"/>, so all are closed until
    /// the host calls <see cref="KoineAuthorizationServiceCollectionExtensions.AddKoineAuthorization"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The application has no string store.</exception>
    public static IEndpointConventionBuilder MapKoineApi(this IEndpointRouteBuilder endpoints)
    {
        RequireService<IStringStore>(endpoints, nameof(MapKoineApi));
        var api = endpoints.MapGroup("/api/v1/projects").WithMetadata(new WithoutLanguagePrefixAttribute());
        api.AddEndpointFilter(new RequestGuard());
        foreach (var status in (int[])[400, 401, 403, 404, 409, 503])
        {
            api.ProducesProblem(status);
        }

        ProjectEndpoints.Map(api.MapGroup("").WithTags("Projects"));
        KeyEndpoints.Map(api.MapGroup("/{project}/keys").WithTags("Keys"));
        TranslationEndpoints.Map(api.MapGroup("/{project}/keys/{id}/translations").WithTags("Keys"));
        MissingKeyEndpoints.Map(api.MapGroup("/{project}/missing-keys").WithTags("Keys"));
        ImportEndpoint.Map(api.MapGroup("/{project}").WithTags("Files"));
        ExportEndpoint.Map(api.MapGroup("/{project}").WithTags("Files"));
        HistoryEndpoints.Map(api.MapGroup("/{project}/history").WithTags("History"));
        ReleaseEndpoints.Map(api.MapGroup("/{project}/releases").WithTags("Releases"));
        return api;
    }

    /// <summary>
    /// Maps the bundles under <c>/bundles</c>. Those of a project that is not public need <see cref="KoineAction.Read"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The application has no string store.</exception>
    public static IEndpointConventionBuilder MapKoineBundles(this IEndpointRouteBuilder endpoints, Action<BundleOptions>? configure = null)
    {
        RequireService<IBundleCache>(endpoints, nameof(MapKoineBundles));
        var options = new BundleOptions();
        configure?.Invoke(options);

        // Anonymous, so that a host's fallback policy does not close public projects. Private ones are checked by the handler.
        var bundles = endpoints.MapGroup("/bundles/{project}").WithMetadata(new WithoutLanguagePrefixAttribute()).WithTags("Bundles");
        new BundleEndpoints(endpoints.ServiceProvider.GetRequiredService<IBundleCache>(), options).Map(bundles.AllowAnonymous());
        return bundles;
    }

    private static void RequireService<T>(IEndpointRouteBuilder endpoints, string caller)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        if (endpoints.ServiceProvider.GetService<IServiceProviderIsService>()?.IsService(typeof(T)) == false)
        {
            throw new InvalidOperationException($"{caller} needs the string store. Call services.AddKoineStrings(database => …) first.");
        }
    }
}
