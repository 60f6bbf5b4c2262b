using Koine.AspNetCore;
using Koine.AspNetCore.Api;
using Koine.AspNetCore.Content;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Serves the translations of the application's own rows over HTTP.</summary>
public static class KoineContentEndpointRouteBuilderExtensions
{
    /// <summary>
    /// Maps the REST API under <c>/api/v1/content</c>. Each endpoint checks a <see cref="KoineRequirement"/>, so all are closed until
    /// the host calls <see cref="KoineAuthorizationServiceCollectionExtensions.AddKoineAuthorization"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The application offers no content.</exception>
    public static IEndpointConventionBuilder MapKoineContent(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        if (endpoints.ServiceProvider.GetService<IServiceProviderIsService>()?.IsService(typeof(IContentProvider)) == false)
        {
            throw new InvalidOperationException("MapKoineContent needs a context. Call services.AddKoineContent<YourContext>() first.");
        }

        var api = endpoints.MapGroup("/api/v1/content").WithMetadata(new WithoutLanguagePrefixAttribute()).WithTags("Content");
        api.AddEndpointFilter(new RequestGuard());
        foreach (var status in (int[])[400, 401, 403, 404])
        {
            api.ProducesProblem(status);
        }

        ContentTypeEndpoints.Map(api);
        ContentTranslationEndpoints.Map(api.MapGroup("/{type}/{id}/translations"));
        return api;
    }
}
