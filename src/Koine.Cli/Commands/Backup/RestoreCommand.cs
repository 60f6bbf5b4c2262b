using System.CommandLine;
using Koine.Server;

namespace Koine.Cli.Commands;

internal sealed class RestoreCommand : KoineCommand
{
    private readonly Argument<string[]> _file;
    private readonly DatabaseArguments _database;

    public RestoreCommand()
        : base("restore", "Read a backup into a new data folder or an empty PostgreSQL database.")
    {
        _file = AddPaths("FILE", "A file that 'koine backup' wrote, from either kind of database.");
        _database = new DatabaseArguments(this);
    }

    public override string Examples => """
        koine restore monday.zip --data restored
        koine restore monday.zip --database postgres://koine@db/koine
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var path = context.Get(_file) is [var only] ? only : throw new UsageException("Name one backup, as in 'koine restore monday.zip'.");
        var summary = _database.Use(context, (database, interruption) => new ServerData(database).RestoreAsync(path, interruption));
        context.Terminal.Summarize(path, $"restored {BackupCommand.Describe(summary)}");
        return ExitStatus.Success;
    }
}
