using System.Collections.Concurrent;
using System.Security.Claims;
using Koine.AspNetCore;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Koine.Admin.Tests;

/// <summary>An application with the editor, on a real database and a loopback port. A user's name is also their role.</summary>
public sealed class Site : IAsyncDisposable
{
    private readonly TestDatabase _database;
    private readonly List<Tab> _tabs = [];
    private readonly ConcurrentQueue<string> _faults = [];
    private WebApplication _app;
    private Func<Task<Site>> _startNode;
    private bool _ownsDatabase;

    private Site(TestDatabase database) => _database = database;

    public string Url => _app.Urls.Single();

    public IServiceProvider Services => _app.Services;

    public IStringStore Store => Services.GetRequiredService<IStringStore>();

    public static async Task<Site> StartAsync(
        Action<IServiceCollection, TestDatabase> services = null,
        Action<WebApplication> map = null,
        DatabaseKind kind = DatabaseKind.Sqlite,
        bool isOpen = true)
    {
        var site = await StartAsync(new TestDatabase(kind), services, map, isOpen);
        site._ownsDatabase = true;
        site._startNode = () => StartAsync(site._database, services, map, isOpen);
        return site;
    }

    /// <summary>Starts the same application again on the same database, as another node or a restart would.</summary>
    public Task<Site> StartNodeAsync() => _startNode();

    private static async Task<Site> StartAsync(
        TestDatabase shared,
        Action<IServiceCollection, TestDatabase> services,
        Action<WebApplication> map,
        bool isOpen)
    {
        var site = new Site(shared);
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting().AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddAuthentication().AddCookie();
        builder.Services.AddKoineStrings((provider, database) =>
            Use(database, site._database).AddInterceptors(provider.GetServices<SmallDisk>()));
        builder.Services.AddKoineAdmin();

        // Most hosts have these, and they change how components are rendered.
        builder.Services.AddRazorComponents();
        if (isOpen)
        {
            builder.Services.AddSingleton<IAuthorizationHandler, Roles>();
        }

        services?.Invoke(builder.Services, site._database);
        site._app = builder.Build();
        site._app.Use(site.NoteFaultsAsync);
        (map ?? (app => app.MapKoineAdmin()))(site._app);
        site._app.MapGet("/sign-in/{name}", async (HttpContext http, string name) =>
        {
            await http.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, name)], "Cookies")));
            return "Signed in";
        });
        await site._app.StartAsync();
        return site;
    }

    public static async Task<Site> WithShopAsync(
        Action<IServiceCollection, TestDatabase> services = null,
        Action<WebApplication> map = null,
        DatabaseKind kind = DatabaseKind.Sqlite)
    {
        var site = await StartAsync(services, map, kind);
        await Shop.CreateAsync(site.Store);
        return site;
    }

    public static DbContextOptionsBuilder Use(DbContextOptionsBuilder options, TestDatabase database) =>
        database.Kind == DatabaseKind.Sqlite ? options.UseSqlite(database.ConnectionString) : options.UseNpgsql(database.ConnectionString);

    public async Task<Tab> OpenAsync(Chromium chromium, string user, string path, BrowserNewPageOptions options = null)
    {
        var tab = new Tab(await chromium.OpenAsync(Url, options));
        _tabs.Add(tab);
        await tab.Page.APIRequest.GetAsync($"{Url}/sign-in/{user}");
        var response = await tab.Page.GotoAsync(path);
        Assert.True(response.Ok, string.Join('\n', _faults));
        return tab;
    }

    /// <summary>Also fails the test if the server or a script threw, or the content security policy blocked anything.</summary>
    public async ValueTask DisposeAsync()
    {
        foreach (var tab in _tabs)
        {
            await tab.Page.CloseAsync();
        }

        await _app.StopAsync();
        await _app.DisposeAsync();
        if (_ownsDatabase)
        {
            _database.Dispose();
        }

        var faults = string.Join('\n', _faults.Concat(_tabs.SelectMany(tab => tab.Faults)));
        Assert.True(faults.Length == 0, faults);
    }

    private async Task NoteFaultsAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.RequestAborted.IsCancellationRequested)
        {
            _faults.Enqueue($"{http.Request.Path}: {error}");
            throw;
        }
    }

    private sealed class Roles : AuthorizationHandler<KoineRequirement, KoineResource>
    {
        protected override Task HandleRequirementAsync(AuthorizationHandlerContext context, KoineRequirement need, KoineResource resource)
        {
            var isGerman = resource.Language?.Tag == "de";
            var isAllowed = (context.User.Identity?.Name, need.Action) switch
            {
                ("admin", _) => true,
                ("outsider", _) => resource.Source == "blog",
                ("reviewer" or "translator" or "reader", KoineAction.Read) => true,
                ("reviewer" or "translator", KoineAction.Translate) => isGerman,
                ("reviewer", KoineAction.Review) => isGerman,
                _ => false,
            };
            if (isAllowed)
            {
                context.Succeed(need);
            }

            return Task.CompletedTask;
        }
    }
}
