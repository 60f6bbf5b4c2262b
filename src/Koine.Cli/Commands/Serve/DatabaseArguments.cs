using System.CommandLine;
using System.Runtime.InteropServices;
using Koine.Server;
using Koine.Server.Storage;

namespace Koine.Cli.Commands;

/// <summary>The options of every command that works on a server's database.</summary>
internal sealed class DatabaseArguments(KoineCommand command)
{
    private const string DataVariable = "KOINE_DATA";
    private const string DatabaseVariable = "KOINE_DATABASE";

    private readonly Option<string> _data =
        command.AddText("--data", "DIR", $"The folder of the SQLite files. [default: ${DataVariable}, or koine-data]");
    private readonly Option<string> _database = command.AddText(
        "--database",
        "CONNECTION",
        $"A PostgreSQL connection string or postgres:// address. [default: ${DatabaseVariable}]");

    /// <summary>Whether nothing names a database, and the folder that is then taken does not exist.</summary>
    public bool WouldStartAfresh(CommandContext context) =>
        (context.Get(_data) ?? context.Get(_database) ?? Variables.Read(DatabaseVariable) ?? Variables.Read(DataVariable)) is null
        && !Directory.Exists(ServerDatabase.DefaultFolder);

    /// <summary>Runs a command's work on the database. Ctrl+C or SIGTERM makes it undo what it has begun.</summary>
    public T Use<T>(CommandContext context, Func<ServerDatabase, CancellationToken, Task<T>> work)
    {
        using var interruption = new CancellationTokenSource();
        using var keyboard = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var manager = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        try
        {
            return work(Choose(context), interruption.Token).GetAwaiter().GetResult();
        }
        catch (ServerException error)
        {
            throw new UsageException(error.Message);
        }
        catch (OperationCanceledException) when (interruption.IsCancellationRequested)
        {
            throw new UsageException("Interrupted before anything was changed.");
        }

        void Interrupt(PosixSignalContext signal)
        {
            // A second signal ends the process at once.
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }
    }

    private ServerDatabase Choose(CommandContext context) => (context.Get(_data), context.Get(_database)) switch
    {
        (not null, not null) => throw new UsageException("Give --data for SQLite or --database for PostgreSQL, not both."),
        ("", _) => throw new UsageException("--data is empty. Name a folder."),
        ({ } folder, _) => ServerDatabase.InFolder(folder),
        (_, { } connection) => ServerDatabase.OnPostgreSql(connection),
        _ when Variables.Read(DatabaseVariable) is { } connection => ServerDatabase.OnPostgreSql(connection),
        _ => ServerDatabase.InFolder(Variables.Read(DataVariable) ?? ServerDatabase.DefaultFolder),
    };
}
