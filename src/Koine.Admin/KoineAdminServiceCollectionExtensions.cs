using Koine.Admin;
using Koine.Admin.Grid;
using Koine.Admin.Indexing;
using Koine.Admin.Wording;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds the editor to an application.</summary>
public static class KoineAdminServiceCollectionExtensions
{
    /// <summary>Registers what <c>MapKoineAdmin</c> needs. The editor stays closed until <c>AddKoineAuthorization</c> opens it.</summary>
    public static IServiceCollection AddKoineAdmin(this IServiceCollection services, Action<KoineAdminOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        services.AddOptions<KoineAdminOptions>().Configure(options => configure?.Invoke(options));
        services.AddAntiforgery();
        services.AddKoineAuthorization();
        services.TryAddSingleton<UnitChecker>();
        services.TryAddSingleton<SourceIndexes>();
        services.TryAddScoped<EditorLocalizer>();
        services.TryAddScoped<EditorRequest>();
        return services;
    }
}
