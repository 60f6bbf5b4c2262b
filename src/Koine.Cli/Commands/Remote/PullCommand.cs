using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class PullCommand : KoineCommand
{
    private readonly Argument<string[]> _catalogs;
    private readonly ServerArguments _server;
    private readonly Option<bool> _overwrite;
    private readonly Option<bool> _removeAbsent;
    private readonly Option<bool> _check;
    private readonly ReadArguments _reading;

    public PullCommand()
        : base("pull", "Bring a server's texts into catalogs. Their layout stays, and so do changes that were never pushed.")
    {
        _catalogs = AddPaths("CATALOG", CatalogFinder.ArgumentHelp);
        _server = new ServerArguments(this);
        _overwrite = AddFlag("--overwrite", "Also replace texts that the server has never seen.");
        _removeAbsent = AddFlag("--remove-absent", "Remove from the files what the server no longer has.");
        _check = AddFlag("--check", "Write nothing, and exit with 1 if a file is out of date.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine pull
        koine pull locales/{language}.json --server http://127.0.0.1:5646 --project shop
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var loader = _reading.CreateLoader(context);
        using var client = _server.Connect(context);
        var languages = client.FindLanguages() ?? throw new UsageException($"The server has no project '{client.Name}'. Check its name.");
        var namespaces = new FileNamespaces(loader, _server.Namespace(context));
        var job = new PullJob(client, languages, loader, context.Terminal)
        {
            Overwrites = context.Get(_overwrite),
            RemovesAbsent = context.Get(_removeAbsent),
        };
        var pulled = PullTargets.Find(context, context.Get(_catalogs), languages, loader.Options.Language)
            .Select(file => job.Run(file, namespaces.Of(file)))
            .OfType<PulledFile>()
            .ToList();

        if (context.Get(_check))
        {
            var stale = pulled.FindAll(file => !file.Pending.IsUnchanged);
            stale.ForEach(file => context.Terminal.Output.WriteLine($"{file.Pending.Path}: out of date: {file.Summary}"));
            return stale.Count > 0 ? ExitStatus.Findings : ExitStatus.Success;
        }

        PendingFile.WriteAll(context.Terminal, pulled.ConvertAll(file => file.Pending));
        pulled.ForEach(file => context.Terminal.Summarize(file.Pending.Path, file.Summary));
        return job.HasKeptChanges ? ExitStatus.Findings : ExitStatus.Success;
    }
}
