using System.Collections.Concurrent;
using Koine.Server.Tokens;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Koine.Server.Tests;

/// <summary>The real server in this process, on a free loopback port, with an administrator's token and a clock to move.</summary>
internal sealed class TestServer : TimeProvider, IAsyncDisposable, ILoggerProvider, ILogger
{
    private readonly ConcurrentQueue<string> _log = new();
    private bool _ownsPlace;

    public KoineServer Server { get; private set; }

    public Place Place { get; private set; }

    public Caller Admin { get; private set; }

    public string Url => Server.RootUrl;

    public string Log => string.Join('\n', _log);

    public TimeSpan Ahead { get; set; }

    public static async Task<TestServer> StartAsync(
        DatabaseKind kind = DatabaseKind.Sqlite,
        Func<ServerSettings, ServerSettings>? change = null)
    {
        var server = await StartAsync(new Place(kind), change);
        server._ownsPlace = true;
        return server;
    }

    public static async Task<TestServer> StartAsync(Place place, Func<ServerSettings, ServerSettings>? change = null)
    {
        var test = new TestServer { Place = place };
        var settings = new ServerSettings(place.Database) { Urls = "http://127.0.0.1:0", Log = test, Clock = test };
        test.Server = await KoineServer.StartAsync(change?.Invoke(settings) ?? settings);

        // The real processes in ProcessTests hash passwords at full cost.
        test.Server.Services.GetRequiredService<IOptions<PasswordHasherOptions>>().Value.IterationCount = 10;
        test.Admin = await test.WithTokenAsync(Grant.Administrator);
        return test;
    }

    public Caller Stranger() => new(Url);

    public async Task<Caller> WithTokenAsync(params Grant[] grants)
    {
        await using var scope = Server.Services.CreateAsyncScope();
        var tokens = scope.ServiceProvider.GetRequiredService<TokenService>();
        var (_, secret) = await tokens.CreateAsync("tests", grants, null, "tests", default);
        return new Caller(Url, secret);
    }

    public async Task<string> InviteAsync(string name, params Grant[] grants) =>
        (string)(await Admin.SendAsync("POST", "/api/v1/users", new { name, grants })).Succeeded().Json["link"]["url"];

    /// <summary>Invites a user, who follows the link and is then signed in.</summary>
    public async Task<Caller> WithSessionAsync(string name, params Grant[] grants)
    {
        var browser = Stranger();
        Assert.Equal(302, (await browser.RedeemAsync(await InviteAsync(name, grants))).Status);
        return browser;
    }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Ahead;

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        if (_ownsPlace)
        {
            Place.Dispose();
        }
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel level, EventId id, TState state, Exception exception, Func<TState, Exception, string> format) =>
        _log.Enqueue($"{level}: {format(state, exception)}{exception}");

    void IDisposable.Dispose()
    {
    }
}
