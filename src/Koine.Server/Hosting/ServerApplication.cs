using Koine.Admin.Hosting;
using Koine.Server.Access;
using Koine.Server.Api;
using Koine.Server.Pages;
using Koine.Server.Screens;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Koine.Server.Hosting;

/// <summary>Puts the server together.</summary>
internal static class ServerApplication
{
    /// <exception cref="ServerException">A setting is malformed.</exception>
    public static WebApplication Build(ServerSettings settings)
    {
        var urls = ListeningUrls.Parse(settings.Urls);
        var proxies = settings.TrustedProxies.Select(Proxying.ParseNetwork).ToList();
        var pathBase = Proxying.ParsePathBase(settings.PathBase);

        // An empty builder, because the tool often runs in an application's folder and shell, whose appsettings.json and
        // ASPNETCORE_URLS must not open the server to the network.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(ServerApplication).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.Configuration.AddEnvironmentVariables("KOINE_");
        builder.WebHost.UseKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Configure(builder.Configuration.GetSection("Kestrel"));
        });
        builder.WebHost.UseUrls(urls);
        builder.AddObservability(settings);
        AddServices(builder.Services, settings, LimitSettings.Read(builder.Configuration));
        builder.Services.AddConfiguredMachineTranslation(builder.Configuration);

        var app = builder.Build();
        app.UseProxy(proxies, pathBase);
        app.UseRequestLog();
        app.UseFailureAnswers();
        app.UseRouting();
        app.UseAuthentication();
        app.UseSameOriginWrites();
        app.UseRateLimiter();
        app.UseAuthorization();

        app.MapKoineBundles();
        app.MapKoineApi();
        app.MapAccessApi();
        app.MapAccountPages();
        app.MapKoineAdmin();
        app.MapOpenApi();
        DatabaseHealth.Map(app);
        return app;
    }

    private static void AddServices(IServiceCollection services, ServerSettings settings, Limits limits)
    {
        services.AddSingleton(settings.Clock);
        services.AddKoineStrings(settings.Database.UseForStrings, store => store.Limits = limits);
        services.AddKoineAuthorization();
        services.AddAccess(settings.Database);
        services.AddKoineAdmin().AddSingleton<IEditorExtension, AccessScreens>();
        services.AddSignInLimit();
        services.AddRouting();
        services.AddRazorComponents();
        services.AddHttpContextAccessor().AddScoped<PageLocalizer>();
        services.AddAntiforgery(antiforgery => antiforgery.Cookie.Name = "koine.form");
        services.AddHealthChecks().AddCheck<DatabaseHealth>("database");
        services.AddOpenApi(ApiDescription.Configure);

        // So that a body which cannot be read reaches Failures, which says where it is wrong.
        services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
    }
}
