using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class PushCommand : KoineCommand
{
    private readonly Argument<string[]> _catalogs;
    private readonly ServerArguments _server;
    private readonly Option<bool> _create;
    private readonly Option<bool> _public;
    private readonly Option<string> _onConflict;
    private readonly Option<bool> _removeAbsent;
    private readonly Option<bool> _dryRun;
    private readonly ReadArguments _reading;

    public PushCommand()
        : base("push", "Send catalogs to a project on a server. What people have edited there stays.")
    {
        _catalogs = AddPaths("CATALOG", CatalogFinder.ArgumentHelp);
        _server = new ServerArguments(this);
        _create = AddFlag("--create", "Create the project, and add the languages that it lacks.");
        _public = AddFlag("--public", "Let anyone fetch the project's bundles, as a browser must.");
        _onConflict = AddText("--on-conflict", "keep-edited|keep|overwrite", "Whose text wins where they differ. [default: keep-edited]");
        _removeAbsent = AddFlag("--remove-absent", "Remove from the server what the files lack.");
        _dryRun = AddFlag("--dry-run", "Change nothing, and list the texts that would be replaced or removed.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine push locales/ --server http://127.0.0.1:5646 --project shop --create
        koine push Resources/ --dry-run
        koine push agency/de.xlf --namespace - --on-conflict overwrite
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var onConflict = context.GetChoice(_onConflict) ?? "keep-edited";
        var loader = _reading.CreateLoader(context);
        using var client = _server.Connect(context);
        var files = OutgoingFile.FindAll(context, loader, context.Get(_catalogs), _server.Namespace(context));

        var existing = client.FindLanguages();
        var source = loader.Options.SourceLanguage?.Tag ?? context.Configuration.SourceLanguage ?? "en";
        var languages = new LanguageSet(existing?.Select(language => language.Tag) ?? [source]);
        var lacking = AddLanguages(languages, files);
        if (existing is null || lacking.Count > 0)
        {
            var problem = existing is null
                ? $"The server has no project '{client.Name}'."
                : $"The project '{client.Name}' lacks the languages {string.Join(", ", lacking)}.";
            if (!context.Get(_create) || context.Get(_dryRun))
            {
                var remedy = context.Get(_create) ? "A dry run creates nothing." : "Add --create if that is meant.";
                throw new UsageException($"{problem} {remedy}");
            }

            client.SaveLanguages(languages);
            context.Terminal.Summarize(client.Name, $"{(existing is null ? "created with" : "now has")} the languages {languages}");
        }

        var job = new PushJob(client, languages, context.Terminal)
        {
            OnConflict = onConflict,
            RemovesAbsent = context.Get(_removeAbsent),
            IsDryRun = context.Get(_dryRun),
            Encoding = loader.Options.Encoding,
        };
        var status = job.Run(files);
        if (status == ExitStatus.Success && context.Get(_public) && !job.IsDryRun && client.MakePublic())
        {
            context.Terminal.Summarize(client.Name, "is now public, so its bundles need no token");
        }
        else if (existing is null)
        {
            context.Terminal.Summarize(client.Name, "is private, so its bundles need a token; --public lets anyone fetch them");
        }

        return status;
    }

    private static List<Language> AddLanguages(LanguageSet languages, List<OutgoingFile> files)
    {
        var added = new List<Language>();
        foreach (var language in files.SelectMany(file => file.Loaded.Chosen).Select(catalog => catalog.Language).OfType<Language>())
        {
            // "pt" finds "pt-BR", but where both have files, each needs its own place.
            var found = languages.Find(language.Tag);
            var isTaken = found != language && files.Exists(file => file.Loaded.Chosen.Any(catalog => catalog.Language == found));
            if (found is null || isTaken)
            {
                languages.Add(language.Tag);
                added.Add(language);
            }
        }

        return added;
    }
}
