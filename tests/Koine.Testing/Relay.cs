using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Koine.Testing;

/// <summary>A loopback port that leads to the tests' PostgreSQL, until a test cuts it.</summary>
public sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<TcpClient> _open = new();
    private readonly NpgsqlConnectionStringBuilder _target;
    private volatile bool _isCut;

    public Relay(string connection)
    {
        _target = new NpgsqlConnectionStringBuilder(connection);
        _listener.Start();
        var port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        ConnectionString = new NpgsqlConnectionStringBuilder(connection) { Host = "127.0.0.1", Port = port }.ConnectionString;
        _ = AcceptAsync();
    }

    public string ConnectionString { get; }

    /// <summary>Drops every connection, and each new one until <see cref="Mend"/>.</summary>
    public void Cut()
    {
        _isCut = true;
        while (_open.TryDequeue(out var connection))
        {
            connection.Dispose();
        }
    }

    public void Mend() => _isCut = false;

    public void Dispose()
    {
        _listener.Dispose();
        Cut();
    }

    private async Task AcceptAsync()
    {
        try
        {
            while (true)
            {
                _ = CarryAsync(await _listener.AcceptTcpClientAsync());
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException or InvalidOperationException)
        {
            // The test has ended.
        }
    }

    private async Task CarryAsync(TcpClient near)
    {
        using var closing = near;
        using var far = new TcpClient { NoDelay = true };
        _open.Enqueue(near);
        try
        {
            if (!_isCut)
            {
                near.NoDelay = true;
                await far.ConnectAsync(_target.Host, _target.Port);
                await Task.WhenAny(near.GetStream().CopyToAsync(far.GetStream()), far.GetStream().CopyToAsync(near.GetStream()));
            }
        }
        catch (Exception error) when (error is SocketException or InvalidOperationException or NullReferenceException)
        {
            // Cut while connecting.
        }
    }
}
