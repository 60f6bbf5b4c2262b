using Koine;
using Koine.Strings;
using Koine.Strings.Bundles;
using Koine.Strings.Notes;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds the string store to an application.</summary>
public static class StringStoreServiceCollectionExtensions
{
    /// <summary>
    /// Registers <see cref="IStringStore"/> and <see cref="IBundleCache"/>, and a background service that migrates the database at
    /// start-up and keeps the cache current.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="database">Chooses the database, with <c>UseSqlite</c> or <c>UseNpgsql</c>. It may be the application's own.</param>
    /// <param name="configure">Changes the options.</param>
    public static IServiceCollection AddKoineStrings(
        this IServiceCollection services,
        Action<DbContextOptionsBuilder> database,
        Action<StringStoreOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(database);
        return services.AddKoineStrings((_, builder) => database(builder), configure);
    }

    /// <inheritdoc cref="AddKoineStrings(IServiceCollection, Action{DbContextOptionsBuilder}, Action{StringStoreOptions}?)" />
    public static IServiceCollection AddKoineStrings(
        this IServiceCollection services,
        Action<IServiceProvider, DbContextOptionsBuilder> database,
        Action<StringStoreOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(database);
        if (services.Any(service => service.ServiceType == typeof(StoreDatabase)))
        {
            throw new InvalidOperationException(
                "AddKoineStrings has been called already. An application has one store, with many projects.");
        }

        services.AddLogging();
        services.AddOptions<StringStoreOptions>()
            .Configure<IServiceProvider>((options, provider) => options.Clock = provider.GetService<TimeProvider>() ?? options.Clock)
            .Configure(options => configure?.Invoke(options))
            .Validate(options => options.PollInterval > TimeSpan.Zero, "StringStoreOptions.PollInterval must be more than zero.");
        services.AddSingleton(provider => new StoreDatabase(builder => database(provider, builder)));
        services.AddSingleton<BundleCache>();
        services.TryAddSingleton<IBundleCache>(provider => provider.GetRequiredService<BundleCache>());
        services.TryAddSingleton<IStringStore, StringStore>();
        services.AddSingleton<IUnitSourceProvider>(provider => provider.GetRequiredService<IStringStore>());
        services.AddSingleton<CommentStore>();
        services.AddSingleton<GlossaryStore>();
        services.AddHostedService<ChangeWatcher>();
        return services;
    }
}
