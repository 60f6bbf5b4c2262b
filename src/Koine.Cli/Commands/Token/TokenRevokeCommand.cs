using System.CommandLine;
using Koine.Server;

namespace Koine.Cli.Commands;

internal sealed class TokenRevokeCommand : KoineCommand
{
    private readonly Argument<string[]> _id;
    private readonly DatabaseArguments _database;

    public TokenRevokeCommand()
        : base("revoke", "End a token for good.")
    {
        _id = AddPaths("ID", "The token's id, which 'koine token list' shows and which follows koine_ in the token.");
        _database = new DatabaseArguments(this);
    }

    public override string Examples => "koine token revoke 3f9c41d07a";

    public override ExitStatus Run(CommandContext context)
    {
        var id = context.Get(_id) is [var only]
            ? only
            : throw new UsageException("Name one token by its id. 'koine token list' shows them.");
        var token = _database.Use(context, (database, interruption) => new ServerData(database).RevokeTokenAsync(id, interruption));
        context.Terminal.Summarize(token.Name, "revoked");
        return ExitStatus.Success;
    }
}
