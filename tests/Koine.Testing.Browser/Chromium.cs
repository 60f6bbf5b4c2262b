using System.Reflection;
using Microsoft.Playwright;

namespace Koine.Testing.Browser;

/// <summary>
/// The system's Chromium, started on first use. Share one with <c>[assembly: AssemblyFixture(typeof(Chromium))]</c>.
/// </summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Lazy<Task<IBrowser>> _browser;
    private IPlaywright? _playwright;

    public Chromium() => _browser = new Lazy<Task<IBrowser>>(LaunchAsync);

    /// <summary>Opens a page with cookies of its own; dispose of it after the test. Skips the test where there is no Chromium.</summary>
    public async Task<IPage> OpenAsync(string baseUrl, BrowserNewPageOptions? options = null)
    {
        var browser = await _browser.Value;
        return await browser.NewPageAsync(new BrowserNewPageOptions(options) { BaseURL = baseUrl });
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var browser = await _browser.Value;
            await browser.DisposeAsync();
        }

        _playwright?.Dispose();
    }

    private async Task<IBrowser> LaunchAsync()
    {
        var program = ExternalProgram.Find("chromium", "chromium-browser", "google-chrome");
        var package = typeof(Chromium).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "PlaywrightPackage");
        Environment.SetEnvironmentVariable("PLAYWRIGHT_DRIVER_SEARCH_PATH", package.Value);

        // The default of five seconds is too short on a busy machine.
        Assertions.SetDefaultExpectTimeout((float)Patience.TotalMilliseconds);
        _playwright = await Playwright.CreateAsync();
        return await _playwright.Chromium.LaunchAsync(new BrowserTypeLaunchOptions { ExecutablePath = program });
    }
}
