using Koine.AspNetCore;
using Koine.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets up who may do what.</summary>
public static class KoineAuthorizationServiceCollectionExtensions
{
    /// <summary>Names the policies that open Koine's endpoints, as in <c>access => access.Allow("Admins")</c>.</summary>
    public static IServiceCollection AddKoineAuthorization(
        this IServiceCollection services,
        Action<KoineAuthorizationOptions>? configure = null)
    {
        services.AddAuthorization();
        services.TryAddEnumerable(ServiceDescriptor.Transient<IAuthorizationHandler, NamedPolicyHandler>());
        services.AddOptions<KoineAuthorizationOptions>().Configure(options => configure?.Invoke(options));
        return services;
    }
}
