using System.CommandLine;
using Koine.Server;
using Koine.Server.Access;

namespace Koine.Cli.Commands;

internal sealed class TokenCreateCommand : KoineCommand
{
    private readonly Option<string> _role;
    private readonly Option<string[]> _projects;
    private readonly Option<string[]> _languages;
    private readonly Option<string> _name;
    private readonly Option<string> _days;
    private readonly DatabaseArguments _database;

    public TokenCreateCommand()
        : base("create", "Create a token and print it. It cannot be shown again.")
    {
        _role = AddText("--role", "admin|developer|reviewer|translator|reader", "What the token may do.");
        _projects = AddTexts("--project", "NAME", "Only in this project. May be repeated.");
        _languages = AddTexts("--language", "TAG", "For a translator or reviewer, only in this language. May be repeated.", "-l");
        _name = AddText("--name", "NAME", "What the history calls the token. [default: its id]");
        _days = AddText("--expires-in", "DAYS", "When the token stops working. [default: never]");
        _database = new DatabaseArguments(this);
    }

    public override string Examples => """
        export KOINE_TOKEN=$(koine token create --role admin)
        koine token create --role translator --project shop --language de --name agency --expires-in 30
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var choice = context.GetChoice(_role) ?? throw new UsageException("Say what the token may do, as in --role developer.");
        var role = Enum.Parse<Role>(choice, ignoreCase: true);
        var projects = context.Get(_projects).DefaultIfEmpty();
        var languages = context.GetLanguages(_languages).Select(language => language.Tag).DefaultIfEmpty();
        List<Grant> grants = [.. projects.SelectMany(_ => languages, (project, language) => new Grant(role, project, language))];
        DateTimeOffset? expiresAt = context.GetNumber(_days, 1, 36_500) is { } days ? DateTimeOffset.UtcNow.AddDays(days) : null;
        var name = context.Get(_name);

        var isAfresh = _database.WouldStartAfresh(context);
        var secret = _database.Use(
            context,
            (database, interruption) => new ServerData(database).CreateTokenAsync(name, grants, expiresAt, interruption));
        context.Terminal.Output.WriteLine(secret);
        if (isAfresh)
        {
            context.Terminal.Warn(
                null,
                "There was no koine-data folder here, so this token is for a new one. For a server that runs elsewhere, add --data.");
        }

        return ExitStatus.Success;
    }
}
