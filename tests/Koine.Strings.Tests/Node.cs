using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Koine.Strings.Tests;

/// <summary>One application's store and cache. Its background work runs only once it is started.</summary>
public sealed class Node : IAsyncDisposable
{
    private readonly IHost _host;

    public Node(Action<DbContextOptionsBuilder> database, Action<StringStoreOptions>? configure = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddKoineStrings(database, configure);
        _host = builder.Build();
    }

    public Node(DatabaseKind kind, string connectionString, Action<StringStoreOptions>? configure = null)
        : this(
            database => _ = kind == DatabaseKind.Sqlite
                ? database.UseSqlite(connectionString)
                : database.UseNpgsql(connectionString, npgsql => npgsql.EnableRetryOnFailure()),
            configure)
    {
    }

    public Node(TestDatabase database, Action<StringStoreOptions>? configure = null)
        : this(database.Kind, database.ConnectionString, configure)
    {
    }

    public IStringStore Store => _host.Services.GetRequiredService<IStringStore>();

    public IBundleCache Cache => _host.Services.GetRequiredService<IBundleCache>();

    public Task StartAsync() => _host.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await _host.StopAsync();
        _host.Dispose();
    }
}
