using Koine;
using Koine.AspNetCore;
using Koine.AspNetCore.Localization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.DataAnnotations;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers Koine's localizers.</summary>
public static class KoineLocalizationServiceCollectionExtensions
{
    /// <summary>
    /// Puts Koine behind <see cref="IStringLocalizer{T}"/>, <see cref="IHtmlLocalizer{TResource}"/>, <see cref="IViewLocalizer"/> and
    /// their factories. It may stand before or after <c>AddLocalization</c>, whose <c>ResourcesPath</c> it honours.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="configure">Names the sources of text, in order. Compiled RESX files are always the last source.</param>
    public static IServiceCollection AddKoineLocalization(
        this IServiceCollection services,
        Action<KoineLocalizationOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (services.FirstOrDefault(service => service.ServiceType == typeof(KoineLocalizationOptions)) is { } earlier)
        {
            // A library and its host may each name sources.
            configure?.Invoke((KoineLocalizationOptions)earlier.ImplementationInstance!);
            return services;
        }

        var options = new KoineLocalizationOptions();
        configure?.Invoke(options);
        services.AddSingleton(options);
        services.AddLogging();
        services.AddSingleton(CreateContext);
        services.AddSingleton(provider => provider.GetRequiredService<SourceContext>().Scopes);
        services.AddSingleton(CreateLibrary);
        services.AddSingleton<KoineStringLocalizerFactory>();
        services.AddHostedService<LocalizationService>();

        services.Replace(ServiceDescriptor.Singleton<IStringLocalizerFactory>(FactoryOf));
        services.Replace(ServiceDescriptor.Singleton(typeof(IStringLocalizer<>), typeof(KoineStringLocalizer<>)));
        services.Replace(ServiceDescriptor.Singleton<IHtmlLocalizerFactory, KoineHtmlLocalizerFactory>());
        services.Replace(ServiceDescriptor.Singleton(typeof(IHtmlLocalizer<>), typeof(KoineHtmlLocalizer<>)));
        services.Replace(ServiceDescriptor.Transient<IViewLocalizer>(provider =>
            new KoineViewLocalizer(FactoryOf(provider), provider.GetRequiredService<IHostEnvironment>().ApplicationName)));
        services.AddOptions<MvcOptions>().PostConfigure<IOptions<MvcDataAnnotationsLocalizationOptions>>(LocalizeDefaultMessages);
        return services;
    }

    private static KoineStringLocalizerFactory FactoryOf(IServiceProvider services) =>
        services.GetRequiredService<KoineStringLocalizerFactory>();

    private static SourceContext CreateContext(IServiceProvider services)
    {
        var options = services.GetRequiredService<KoineLocalizationOptions>();
        var languages = options.Languages ?? services.GetService<LanguageSet>() ?? new LanguageSet("en");
        return new SourceContext(
            services,
            languages,
            new TextScopes(services.GetRequiredService<IOptions<LocalizationOptions>>(), languages.Default),
            services.GetService<IHostEnvironment>()?.ContentRootPath ?? AppContext.BaseDirectory,
            services.GetRequiredService<ILoggerFactory>().CreateLogger(LocalizationLog.Category));
    }

    private static TextLibrary CreateLibrary(IServiceProvider services)
    {
        var options = services.GetRequiredService<KoineLocalizationOptions>();
        var context = services.GetRequiredService<SourceContext>();
        var sources = options.Sources.ConvertAll(create => create(context));
        return new TextLibrary(context.Languages, sources, options.MarkMissing, context.Logger);
    }

    private static void LocalizeDefaultMessages(MvcOptions mvc, IOptions<MvcDataAnnotationsLocalizationOptions> annotations)
    {
        if (annotations.Value.DataAnnotationLocalizerProvider is not null)
        {
            mvc.ModelMetadataDetailsProviders.Add(new DefaultValidationMessages());
        }
    }
}
