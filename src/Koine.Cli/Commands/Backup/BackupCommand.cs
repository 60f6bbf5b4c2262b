using System.CommandLine;
using Koine.Server;
using Koine.Server.Backups;

namespace Koine.Cli.Commands;

internal sealed class BackupCommand : KoineCommand
{
    private readonly Argument<string[]> _file;
    private readonly Option<string> _output;
    private readonly DatabaseArguments _database;

    public BackupCommand()
        : base("backup", "Copy a server's projects, history, users and tokens to a file, while it runs.")
    {
        _file = AddPaths("FILE", "The file to write.");
        _output = AddText("--output", "FILE", "Another way to name the file.", "-o");
        _database = new DatabaseArguments(this);
    }

    public override string Examples => "koine backup monday.zip --data /var/lib/koine";

    public static string Describe(BackupSummary summary) =>
        $"{Wording.Count(summary.Projects, "project")}, {Wording.Count(summary.Users, "user")}, {Wording.Count(summary.Tokens, "token")}";

    public override ExitStatus Run(CommandContext context)
    {
        string?[] named = [.. context.Get(_file), context.Get(_output)];
        if (named.OfType<string>().ToList() is not [{ Length: > 0 } and not Paths.Standard and var path])
        {
            throw new UsageException("Name one file to write, as in 'koine backup monday.zip'.");
        }

        var summary = _database.Use(context, (database, interruption) => new ServerData(database).BackUpAsync(path, interruption));
        context.Terminal.Summarize(path, Describe(summary));
        return ExitStatus.Success;
    }
}
