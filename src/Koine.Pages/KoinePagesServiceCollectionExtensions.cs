using Koine.Admin.Hosting;
using Koine.Pages;
using Koine.Pages.Caching;
using Koine.Pages.Editor;
using Koine.Pages.Tree;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds pages to an application.</summary>
public static class KoinePagesServiceCollectionExtensions
{
    /// <summary>Registers <see cref="PageTree"/>, what <c>MapKoinePages</c> needs, and the pages' screens in the editor.</summary>
    /// <typeparam name="TContext">A context that is registered with <c>AddDbContext</c>, and whose model calls <c>HasPages</c>.</typeparam>
    /// <exception cref="InvalidOperationException">It has been called already.</exception>
    public static IServiceCollection AddKoinePages<TContext>(this IServiceCollection services, Action<KoinePagesOptions>? configure = null)
        where TContext : DbContext
    {
        ArgumentNullException.ThrowIfNull(services);
        if (services.Any(service => service.ServiceType == typeof(PageDatabase)))
        {
            throw new InvalidOperationException("AddKoinePages is called twice. One context holds the pages of all sites; call it once.");
        }

        services.AddOptions<KoinePagesOptions>().Configure(options => configure?.Invoke(options));
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<FormatCheck>().AddSingleton<ChangeWatcher>();
        services.ConfigureDbContext<TContext>((provider, options) => options.AddInterceptors(provider.GetRequiredService<ChangeWatcher>()));
        services.AddScoped(OpenDatabase<TContext>);
        services.AddScoped<AddressBook>().AddScoped<Arranger>().AddScoped<Publisher>().AddScoped<Trash>();
        services.AddScoped(provider => new PageTree(
            provider.GetRequiredService<PageDatabase>(),
            provider.GetRequiredService<Arranger>(),
            provider.GetRequiredService<Publisher>(),
            provider.GetRequiredService<Trash>()));

        services.AddHttpContextAccessor().AddTransient(provider =>
            provider.GetRequiredService<IHttpContextAccessor>().HttpContext?.GetPageView() ?? throw new InvalidOperationException(
                "This request shows none of Koine's pages. In a shared layout, call Context.GetPageView(), which may be null."));
        services.AddKoineAuthorization();
        services.AddScoped<PagesRequest>();
        services.AddSingleton<PagesExtension>().AddSingleton<IEditorExtension>(provider => provider.GetRequiredService<PagesExtension>());

        // MVC finds the built-in templates by itself only if the application's own assembly was built with Razor.
        services.AddControllersWithViews().ConfigureApplicationPartManager(parts =>
        {
            var assembly = typeof(Page).Assembly;
            if (!parts.ApplicationParts.OfType<CompiledRazorAssemblyPart>().Any(part => part.Assembly == assembly))
            {
                parts.ApplicationParts.Add(new CompiledRazorAssemblyPart(assembly));
            }
        });
        return services;
    }

    private static PageDatabase OpenDatabase<TContext>(IServiceProvider services)
        where TContext : DbContext
    {
        var context = services.GetRequiredService<TContext>();
        var interceptors = context.GetService<IDbContextOptions>().FindExtension<CoreOptionsExtension>()?.Interceptors ?? [];
        if (!interceptors.OfType<ChangeWatcher>().Any())
        {
            var name = context.GetType().Name;
            throw new InvalidOperationException(
                $"Pages would not notice what '{name}' saves, since it lacks the options that AddKoinePages adds. Register it with " +
                $"AddDbContext<{name}>, give it a constructor that takes DbContextOptions<{name}>, and call AddKoinePages<{name}>.");
        }

        return new PageDatabase(context, services.GetRequiredService<TimeProvider>());
    }
}
