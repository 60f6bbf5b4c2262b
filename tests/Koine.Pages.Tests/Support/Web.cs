using System.Collections.Concurrent;
using System.Data.Common;
using System.Security.Claims;
using Koine.AspNetCore;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Koine.Pages.Tests;

public sealed class Clock : TimeProvider
{
    public DateTimeOffset Now { get; set; } = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public override DateTimeOffset GetUtcNow() => Now;
}

/// <summary>A site with pages and the editor, on a real database and a loopback port. A user's name is also their role.</summary>
public sealed partial class Web : IAsyncDisposable
{
    public static readonly LanguageSet Languages = new("en", "de", "fr", "fr-CA", "sv");

    private readonly ConcurrentQueue<string> _faults = [];
    private readonly List<IPage> _tabs = [];
    private readonly Setup _setup;
    private WebApplication _app;

    private Web(Setup setup)
    {
        _setup = setup;
        Database = setup.Database ?? new TestDatabase(setup.Kind);
    }

    public TestDatabase Database { get; }

    public Clock Clock { get; } = new();

    public ConcurrentQueue<string> Statements { get; } = [];

    public string Url => _app.Urls.Single();

    public IServiceProvider Services => _app.Services;

    public static Task<Web> StartAsync(DatabaseKind kind) => StartAsync(new Setup { Kind = kind });

    public static async Task<Web> StartAsync(Setup setup = null)
    {
        var web = new Web(setup ?? new Setup());
        web._app = web.Build();
        await web.ActAsync((db, _) => db.Database.EnsureCreatedAsync());
        await web._app.StartAsync();
        return web;
    }

    /// <summary>Works as one request of the application would, in English.</summary>
    public async Task<T> ActAsync<T>(Func<WebContext, PageTree, Task<T>> act)
    {
        await using var scope = Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<WebContext>().UseLanguage("en");
        return await act(db, scope.ServiceProvider.GetRequiredService<PageTree>());
    }

    public Task TreeAsync(Func<PageTree, Task> act) => ActAsync(async (_, tree) =>
    {
        await act(tree);
        return true;
    });

    /// <summary>The exception that the last request ended in, which is then no fault.</summary>
    public string TakeFault() => _faults.TryDequeue(out var fault) ? fault : null;

    public async Task<IPage> OpenAsync(Chromium chromium, string user, string path, BrowserNewPageOptions options = null)
    {
        var tab = await chromium.OpenAsync(Url, options);
        _tabs.Add(tab);
        tab.PageError += (_, error) => _faults.Enqueue(error);
        tab.Dialog += async (_, dialog) => await dialog.AcceptAsync();
        tab.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                _faults.Enqueue(message.Text);
            }
        };
        await tab.APIRequest.GetAsync($"{Url}/sign-in/{user}");
        await tab.GotoAsync(path);
        return tab;
    }

    /// <summary>Also fails the test if the server or a script threw.</summary>
    public async ValueTask DisposeAsync()
    {
        foreach (var tab in _tabs)
        {
            await tab.CloseAsync();
        }

        _http?.Dispose();
        await _app.StopAsync();
        await _app.DisposeAsync();
        if (_setup.Database is null)
        {
            Database.Dispose();
        }

        Assert.True(_faults.IsEmpty, string.Join('\n', _faults));
    }

    private WebApplication Build()
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = "Koine.Pages.Tests", WebRootPath = _setup.WebRoot });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var services = builder.Services;
        services.AddSingleton<TimeProvider>(Clock).AddOutputCache().AddDataProtection().UseEphemeralDataProtectionProvider();
        services.AddAuthentication().AddCookie();
        services.AddAuthorizationBuilder().AddPolicy("Staff", policy => policy.RequireUserName("staff"));
        services.AddSingleton<IAuthorizationHandler, Roles>();
        services.AddSingleton(_setup);
        _ = _setup.IsPooled ? services.AddDbContextPool<WebContext>(Configure) : services.AddDbContext<WebContext>(Configure);
        services.AddRequestLanguage(_setup.LanguageSet, _setup.Languages);
        services.AddKoineAdmin().AddKoineContent<WebContext>().AddKoinePages<WebContext>(_setup.Pages);
        _setup.Services?.Invoke(services);

        var app = builder.Build();
        app.Use(NoteFaultsAsync);
        app.UsePathBase(_setup.PathBase);
        app.UseRequestLanguage();
        app.UseStaticFiles();
        app.UseAuthentication();
        app.UseAuthorization();
        if (_setup.IsCached)
        {
            app.UseOutputCache();
        }

        app.MapKoineAdmin();
        app.MapKoinePages();
        app.MapKoinePagesApi();
        app.MapGet("/sign-in/{name}", async (HttpContext http, string name) =>
        {
            await http.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, name)], "Cookies")));
            return "Signed in";
        }).WithoutLanguagePrefix();
        _setup.Map?.Invoke(app);
        return app;
    }

    private void Configure(DbContextOptionsBuilder options)
    {
        _ = Database.Kind == DatabaseKind.Sqlite
            ? options.UseSqlite(Database.ConnectionString)
            : options.UseNpgsql(Database.ConnectionString, postgres => postgres.EnableRetryOnFailure());
        options.UseTranslations(_setup.LanguageSet).AddInterceptors(new Recorder(Statements));
        options.ReplaceService<IModelCacheKeyFactory, WebContext.ModelPerSetup>();
        if (_setup.Storage is not null)
        {
            options.UseSnakeCaseNamingConvention();
        }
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

    private sealed class Recorder(ConcurrentQueue<string> statements) : DbCommandInterceptor
    {
        public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
        {
            statements.Enqueue(result.CommandText);
            return result;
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
                ("gardener", _) => resource.Source == "content/page",
                ("reviewer" or "translator", KoineAction.Read) => true,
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
