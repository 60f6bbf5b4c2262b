using Microsoft.Extensions.Hosting;

namespace Koine.AspNetCore.Localization;

/// <summary>Loads every source before the first request, and keeps them fresh.</summary>
internal sealed class LocalizationService(TextLibrary library) : BackgroundService
{
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await Task.WhenAll(library.Sources.Select(source => source.StartAsync(cancellationToken)));
        await base.StartAsync(cancellationToken);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(library.Sources.Select(source => RunAsync(source, stoppingToken)));

    // Left to the host, a fault would stop the whole application over text that is merely no longer fresh.
    private async Task RunAsync(TextSource source, CancellationToken stopping)
    {
        try
        {
            await source.RunAsync(stopping);
        }
        catch (Exception error) when (!stopping.IsCancellationRequested)
        {
            library.Logger.SourceStopped(error);
        }
    }
}
