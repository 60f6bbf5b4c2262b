using System.CommandLine;
using System.Runtime.InteropServices;
using Koine.Server;
using Koine.Server.Storage;

namespace Koine.Cli.Commands;

/// <summary>The options of every command that works on a server's database.</summary>
internal sealed class DatabaseArguments(KoineCommand command)
{
    private const string Variable = "KOINE_DATABASE";

    private readonly Option<string> _data = command.AddText("--data", "DIR", "The folder of the SQLite files. [default: koine-data]");
    private readonly Option<string> _database =
        command.AddText("--database", "CONNECTION", $"A PostgreSQL connection string or postgres:// address. [default: ${Variable}]");

    /// <summary>Runs a command's work on the database. Ctrl+C makes it undo what it has begun.</summary>
    public T Use<T>(CommandContext context, Func<ServerDatabase, CancellationToken, Task<T>> work)
    {
        using var interruption = new CancellationTokenSource();
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, received =>
        {
            // A second Ctrl+C ends the process at once.
            received.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        });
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
    }

    private ServerDatabase Choose(CommandContext context) => (context.Get(_data), context.Get(_database)) switch
    {
        (not null, not null) => throw new UsageException("Give --data for SQLite or --database for PostgreSQL, not both."),
        ({ } folder, _) => ServerDatabase.InFolder(folder),
        (_, { } connection) => ServerDatabase.OnPostgreSql(connection),
        _ when Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } connection => ServerDatabase.OnPostgreSql(connection),
        _ => ServerDatabase.InFolder(ServerDatabase.DefaultFolder),
    };
}
