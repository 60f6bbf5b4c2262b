using System.CommandLine;

namespace Koine.Cli.Commands;

/// <summary>The options of every command that talks to a server.</summary>
internal sealed class ServerArguments(KoineCommand command)
{
    private readonly Option<string> _server = command.AddText("--server", "URL", "The server. [default: $KOINE_SERVER, or koine.json's]");
    private readonly Option<string> _project = command.AddText("--project", "NAME", "The project. [default: koine.json's]");
    private readonly Option<string> _token = command.AddText("--token", "TOKEN", "The token. Others cannot see it in $KOINE_TOKEN.");
    private readonly Option<string> _namespace =
        command.AddText("--namespace", "NAME", "The namespace; - for the default one. [default: the file's name without its language]");

    public ProjectClient Connect(CommandContext context)
    {
        var address = context.Get(_server) ?? Variables.Read("KOINE_SERVER") ?? context.Configuration.Server
            ?? throw new UsageException("Name the server with --server URL, or as 'server' in koine.json.");
        if (!Uri.TryCreate(address, UriKind.Absolute, out var server) || server.Scheme is not ("http" or "https"))
        {
            throw new UsageException($"'{address}' is not a server's address. Write it like 'https://koine.example.org'.");
        }

        var project = context.Get(_project) ?? context.Configuration.Project
            ?? throw new UsageException("Name the project with --project NAME, or as 'project' in koine.json.");
        var token = (context.Get(_token) ?? Variables.Read("KOINE_TOKEN"))?.Trim();
        if (token is not null && token.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new UsageException("The token holds a space or another character that no token has. Copy it again.");
        }

        if (token is not null && server is { Scheme: "http", IsLoopback: false })
        {
            context.Terminal.Warn(null, "The token travels unencrypted. Use an https address.");
        }

        return new ProjectClient(server, project, token);
    }

    /// <summary>The namespace that --namespace names, if it is given.</summary>
    public string? Namespace(CommandContext context) => context.Get(_namespace) is var name && name == "-" ? "" : name;
}
