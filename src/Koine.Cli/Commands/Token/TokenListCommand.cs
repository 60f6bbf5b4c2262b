using System.Globalization;
using Koine.Server;

namespace Koine.Cli.Commands;

internal sealed class TokenListCommand : KoineCommand
{
    private readonly DatabaseArguments _database;

    public TokenListCommand()
        : base("list", "List the tokens: id, name, state, last use and roles, separated by tabs.") =>
        _database = new DatabaseArguments(this);

    public override string Examples => "koine token list --data /var/lib/koine";

    public override ExitStatus Run(CommandContext context)
    {
        foreach (var token in _database.Use(context, (database, interruption) => new ServerData(database).ListTokensAsync(interruption)))
        {
            var state = token.RevokedAt is not null ? "revoked" : token.ExpiresAt <= DateTimeOffset.UtcNow ? "expired" : "active";
            var lastUse = token.LastUsedAt?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "never";
            context.Terminal.Output.WriteLine(string.Join('\t', token.Id, token.Name, state, lastUse, string.Join("; ", token.Grants)));
        }

        return ExitStatus.Success;
    }
}
