using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Koine.Strings.Tests;

/// <summary>
/// A loopback relay to the test's PostgreSQL that can be unplugged, so that one node loses its database and others do not.
/// </summary>
public sealed class Cable : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly NpgsqlConnectionStringBuilder _server;
    private volatile CancellationTokenSource _plug = new();

    public Cable(TestDatabase database)
    {
        _server = new NpgsqlConnectionStringBuilder(database.ConnectionString);
        _listener.Start();
        var port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        ConnectionString =
            new NpgsqlConnectionStringBuilder(database.ConnectionString) { Host = "127.0.0.1", Port = port }.ConnectionString;
        _ = AcceptAsync();
    }

    public string ConnectionString { get; }

    public void Unplug() => _plug.Cancel();

    public void PlugIn() => _plug = new CancellationTokenSource();

    public void Dispose()
    {
        Unplug();
        _listener.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptTcpClientAsync(), _plug.Token);
        }
    }

    private async Task RelayAsync(TcpClient accepted, CancellationToken unplugged)
    {
        using var client = accepted;
        using var server = new TcpClient { NoDelay = true };
        client.NoDelay = true;
        await server.ConnectAsync(_server.Host, _server.Port, unplugged);
        await Task.WhenAny(
            client.GetStream().CopyToAsync(server.GetStream(), unplugged),
            server.GetStream().CopyToAsync(client.GetStream(), unplugged));
    }
}
