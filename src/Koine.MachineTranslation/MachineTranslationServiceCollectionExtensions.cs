using Koine;
using Koine.MachineTranslation;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Turns machine translation on.</summary>
public static class MachineTranslationServiceCollectionExtensions
{
    /// <summary>
    /// Registers <see cref="IMachineTranslationService"/>, with which the editor suggests and fills, and
    /// <see cref="IUserTextTranslator"/>. Until this is called, no text leaves the application.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="translator">Creates the one translator that all requests share.</param>
    /// <param name="configure">Changes the options.</param>
    public static IServiceCollection AddKoineMachineTranslation(
        this IServiceCollection services,
        Func<IServiceProvider, IMachineTranslator> translator,
        Action<MachineTranslationOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(translator);
        if (services.Any(service => service.ServiceType == typeof(GuardedTranslator)))
        {
            throw new InvalidOperationException("AddKoineMachineTranslation has been called already. An application has one translator.");
        }

        services.AddOptions<MachineTranslationOptions>()
            .Configure(options => configure?.Invoke(options))
            .Validate(
                options => options is { MaxTextLength: > 0, TextsPerCallerPerMinute: > 0, CharactersPerHour: > 0, CacheSize: > 0 }
                    && options.CacheDuration > TimeSpan.Zero,
                "Each of the MachineTranslationOptions must be more than zero.");
        services.AddSingleton(translator);
        services.AddSingleton<GuardedTranslator>();
        services.AddSingleton<IMachineTranslationService, MachineTranslationService>();
        services.AddSingleton<IUserTextTranslator, UserTextTranslator>();
        return services;
    }
}
