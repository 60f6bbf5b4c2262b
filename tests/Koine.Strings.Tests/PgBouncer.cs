using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Koine.Strings.Tests;

/// <summary>A real PgBouncer in transaction mode on loopback, which lends one connection to the test's database to all.</summary>
public sealed class PgBouncer : IDisposable
{
    private const string DebianPath = "/usr/sbin/pgbouncer";

    private readonly TemporaryFolder _folder = new();
    private readonly Process _process;

    public PgBouncer(TestDatabase database)
    {
        var program = File.Exists(DebianPath) ? DebianPath : ExternalProgram.Find("pgbouncer");
        var server = new NpgsqlConnectionStringBuilder(database.ConnectionString);
        var port = FindFreePort();
        var settings = _folder.Write("pgbouncer.ini", $"""
            [databases]
            {server.Database} = host={server.Host} port={server.Port}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = plain
            auth_file = {_folder.Write("users", $"\"{server.Username}\" \"{server.Password}\"\n")}
            pool_mode = transaction
            default_pool_size = 1
            log_connections = 0
            log_disconnections = 0
            """);

        // It refuses to run as root.
        string[] arguments = Environment.IsPrivilegedProcess ? ["--user", "nobody", settings] : [settings];
        _process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true });
        var log = "";
        while (!log.Contains("process up"))
        {
            log += _process.StandardError.ReadLine() ?? throw new InvalidOperationException($"PgBouncer did not start: {log}");
        }

        _process.StandardError.ReadToEndAsync();
        server.Host = "127.0.0.1";
        server.Port = port;
        ConnectionString = server.ConnectionString;
    }

    public string ConnectionString { get; }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _folder.Dispose();
    }

    private static int FindFreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
