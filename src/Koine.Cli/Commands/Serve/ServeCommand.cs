using System.CommandLine;
using Koine.Server;

namespace Koine.Cli.Commands;

internal sealed class ServeCommand : KoineCommand
{
    private readonly DatabaseArguments _database;
    private readonly Option<string> _urls;
    private readonly Option<string> _pathBase;
    private readonly Option<string[]> _proxies;
    private readonly Option<string> _logFormat;

    public ServeCommand()
        : base("serve", "Run a server that keeps the strings of your applications and serves them.")
    {
        _database = new DatabaseArguments(this);
        _urls = AddText("--urls", "URL", $"Where to listen; several are separated by semicolons. [default: {ServerSettings.DefaultUrl}]");
        _pathBase = AddText("--path-base", "PATH", "The path under which a proxy offers the server.");
        _proxies = AddTexts("--trust-proxy", "ADDRESS", "An address or network whose X-Forwarded headers are believed. May be repeated.");
        _logFormat = AddText("--log-format", "text|json", "How the log on standard error is written. [default: text]");
    }

    public override string Examples => """
        koine serve
        koine serve --database postgres://koine@db/koine --urls http://0.0.0.0:8080 --trust-proxy 10.0.0.0/8
        """;

    public override ExitStatus Run(CommandContext context) => _database.Use(context, (database, interruption) =>
    {
        var settings = new ServerSettings(database)
        {
            Urls = context.Get(_urls) ?? ServerSettings.DefaultUrl,
            PathBase = context.Get(_pathBase),
            TrustedProxies = context.Get(_proxies),
            LogsAsJson = context.GetChoice(_logFormat) == "json",
        };
        return ServeAsync(settings, context.Terminal.Output, interruption);
    });

    private static async Task<ExitStatus> ServeAsync(ServerSettings settings, TextWriter output, CancellationToken interruption)
    {
        await using var server = await KoineServer.StartAsync(settings, interruption);
        output.WriteLine($"Using the {settings.Database.Name}");
        if (server.SetupUrl is not null)
        {
            output.WriteLine("To create the first administrator, open this link. It works once, for 24 hours:");
            output.WriteLine($"  {server.SetupUrl}");
        }

        // The words that every ASP.NET Core program prints, and that scripts wait for.
        foreach (var url in server.Urls)
        {
            output.WriteLine($"Now listening on: {url}");
        }

        await server.WaitForShutdownAsync();
        return ExitStatus.Success;
    }
}
