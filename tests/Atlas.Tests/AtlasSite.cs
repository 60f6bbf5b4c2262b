using System.Reflection;
using Atlas.Tests;

[assembly: AssemblyFixture(typeof(AtlasSite))]

namespace Atlas.Tests;

/// <summary>Atlas, started by the README's command on a new database, and a browser to visit it with.</summary>
public sealed class AtlasSite : IAsyncDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly Lazy<Task<ServerProcess>> _server;

    public AtlasSite() => _server = new Lazy<Task<ServerProcess>>(StartAsync);

    public static string Configuration { get; } =
        typeof(AtlasSite).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;

    public string ConnectionString => $"Data Source={_folder.PathOf("atlas.db")}";

    public Chromium Browser { get; } = new();

    public async Task<IPage> OpenAsync(string path, BrowserNewPageOptions? options = null)
    {
        var server = await _server.Value;
        var page = await Browser.OpenAsync(server.Url, options);
        await page.GotoAsync(path);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        if (_server is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var server = await _server.Value;
            await server.DisposeAsync();
        }

        _folder.Dispose();
    }

    // ASP.NET Core keeps its antiforgery keys under LOCALAPPDATA if that is set, and else in the developer's home folder.
    private Task<ServerProcess> StartAsync() => ServerProcess.StartAsync(
        ["run", "--project", "samples/Atlas", "--no-build", "--configuration", Configuration, "--"],
        Repository.Root,
        new Dictionary<string, string>
        {
            ["ConnectionStrings__Atlas"] = ConnectionString,
            ["LOCALAPPDATA"] = _folder.Root,
        });
}
