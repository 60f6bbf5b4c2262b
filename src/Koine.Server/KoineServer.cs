using System.Net.Sockets;
using Koine.Server.Access;
using Koine.Server.Accounts;
using Koine.Server.Hosting;
using Koine.Server.Storage;
using Koine.Strings;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Koine.Server;

/// <summary>A running server.</summary>
internal sealed class KoineServer : IAsyncDisposable
{
    private readonly WebApplication _app;

    private KoineServer(WebApplication app, string pathBase, IssuedLink? setup)
    {
        _app = app;
        Urls = [.. app.Urls];

        // An address that means "every interface" is not one that a browser can open.
        var first = new UriBuilder(Urls[0]);
        first.Host = first.Host is "0.0.0.0" or "[::]" ? "localhost" : first.Host;
        RootUrl = first.Uri.GetLeftPart(UriPartial.Authority) + pathBase;
        SetupUrl = setup?.ToUrl(RootUrl);
    }

    public IReadOnlyList<string> Urls { get; }

    /// <summary>Where a browser on this machine finds the server.</summary>
    public string RootUrl { get; }

    /// <summary>The one-time link that creates the first administrator; null if there is one.</summary>
    public string? SetupUrl { get; }

    public IServiceProvider Services => _app.Services;

    /// <summary>Prepares the database, loads the text, and begins to listen.</summary>
    /// <exception cref="ServerException">The settings are wrong, or the database or the address cannot be used.</exception>
    public static async Task<KoineServer> StartAsync(ServerSettings settings, CancellationToken cancellationToken = default)
    {
        var app = ServerApplication.Build(settings);
        try
        {
            var setup = await PrepareAsync(app.Services, settings.Database, cancellationToken);
            await ListenAsync(app, settings.Urls, cancellationToken);
            return new KoineServer(app, Proxying.ParsePathBase(settings.PathBase), setup);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    /// <summary>Waits for Ctrl+C or SIGTERM, and lets the requests under way finish.</summary>
    public Task WaitForShutdownAsync() => _app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    private static async Task<IssuedLink?> PrepareAsync(IServiceProvider root, ServerDatabase database, CancellationToken cancellationToken)
    {
        await using var scope = root.CreateAsyncScope();
        var services = scope.ServiceProvider;
        try
        {
            await ServerData.PrepareAsync(database, services, cancellationToken);
            await services.GetRequiredService<SharedKeyRing>().PrepareAsync(services.GetDataProtectionProvider(), cancellationToken);
            await services.GetRequiredService<AccessCache>().RefreshAsync(cancellationToken);
            return await services.GetRequiredService<LinkService>().CreateSetupLinkAsync(cancellationToken);
        }
        catch (Exception error) when (DatabaseErrors.Find(error) is not null || error is StringStoreException)
        {
            throw database.Explain(error);
        }
    }

    private static async Task ListenAsync(WebApplication app, string urls, CancellationToken cancellationToken)
    {
        try
        {
            await app.StartAsync(cancellationToken);
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            // The background services have started by now. Disposed of unstopped, each would log a stack trace.
            await app.StopAsync(CancellationToken.None);
            var reason = error switch
            {
                { InnerException: AddressInUseException } =>
                    "Another program is listening there. Stop it, or name another port with --urls.",
                InvalidOperationException when error.Message.Contains("certificate", StringComparison.Ordinal) =>
                    "HTTPS needs a certificate. Set KOINE_Kestrel__Certificates__Default__Path, or let a proxy do the encryption.",
                _ => $"{error.Message.TrimEnd('.')}. Check --urls.",
            };
            throw new ServerException($"The server cannot listen on {urls}. {reason}", error);
        }
    }
}
