using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class MergeCommand : KoineCommand
{
    private readonly Argument<string[]> _catalogs;
    private readonly Option<string> _template;
    private readonly Option<string> _output;
    private readonly Option<string[]> _compendia;
    private readonly Option<bool> _exactOnly;
    private readonly Option<bool> _removeUnused;
    private readonly Option<string> _newText;
    private readonly Option<string> _width;
    private readonly Option<bool> _check;
    private readonly ReadArguments _reading;

    public MergeCommand()
        : base("merge", "Bring catalogs up to date with a template, keeping every translation.")
    {
        _catalogs = AddPaths("CATALOG", CatalogFinder.ArgumentHelp);
        _template = AddText("--template", "FILE", "The messages in use: a POT file, or the source-language file.", "-t");
        _output = AddText("--output", "OUT", OutputPaths.Help + " By default, each catalog is updated in place.", "-o");
        _compendia = AddTexts("--compendium", "PATH", "Other catalogs to take translations from. May be repeated.", "-C");
        _exactOnly = AddFlag("--no-near-matches", "Offer no translations of similar messages.", "--no-fuzzy-matching", "-N");
        _removeUnused = AddFlag("--remove-unused", "Delete the messages that the template lacks, obsolete ones too.");
        _newText = AddText("--new-text", "empty|source|marked|omit", MergeJob.NewTextHelp);
        _width = AddText("--width", "N", "The column at which PO lines wrap; 0 for never.");
        _check = AddFlag("--check", "Write nothing, and exit with 1 if a catalog is out of date.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine merge de.po fr.po --template messages.pot
        koine merge locales/ --template locales/en.json --remove-unused
        koine merge de.po --template messages.pot --compendium ../other-app/de.po -o new.po
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var loader = _reading.CreateLoader(context);
        var template = context.Get(_template);
        var inputs = loader.Find(context.Get(_catalogs));
        if (template is null && inputs.Exists(input => input.Set?.Template is not null))
        {
            // koine.json also lists catalogs that are their own source, such as tables.
            inputs.RemoveAll(input => input.Set is { Template: null });
        }

        var templates = inputs.ToDictionary(input => input, input => template ?? FindTemplate(loader, input));
        inputs.RemoveAll(input => !input.IsNamed && Paths.AreSame(input.Path, templates[input]));
        RefuseUnrelated(inputs, template);

        var compendia = context.Get(_compendia).SelectMany(path => CatalogFinder.Find(context, path)).ToList();
        var job = new MergeJob(loader)
        {
            Outputs = context.Get(_output) is { } output ? new OutputPaths(output, inputs) : null,
            NewText = context.GetMissingText(_newText),
            Writing = new WriteOptions { LineWidth = context.GetNumber(_width, 0, 10_000) },
            Options = new MergeOptions
            {
                NearMatches = !context.Get(_exactOnly),
                RemoveUnused = context.Get(_removeUnused),
                Compendia = compendia.Count == 0 ? [] : ReadCompendia(context, loader, compendia),
            },
        };
        var merged = Batch.Run(context.Terminal, "Merging", inputs, input => job.Run(input, templates[input]));
        context.Terminal.Report(merged.SelectMany(file => file.Diagnostics));
        if (context.Get(_check))
        {
            return Check(context.Terminal, merged);
        }

        var sources = templates.Values.Union(compendia.Select(compendium => compendium.Path))
            .Where(path => !inputs.Exists(input => Paths.AreSame(input.Path, path)));
        PendingFile.WriteAll(context.Terminal, Array.ConvertAll(merged, file => file.Pending), sources);
        Array.ForEach(merged, file => file.Report(context.Terminal));
        return ExitStatus.Success;
    }

    private static string FindTemplate(CatalogLoader loader, CatalogPath input) =>
        loader.FindTemplate(input) ?? throw new UsageException(
            $"Say which messages {input.Path} should have: give --template FILE, or a 'template' for it in koine.json.");

    // Against another catalog's template, every translation would become obsolete.
    private static void RefuseUnrelated(List<CatalogPath> inputs, string? template)
    {
        var sets = inputs.Where(input => !input.IsNamed).Select(input => LanguagePattern.Of(input.Path)?.Text).OfType<string>();
        if (template is not null && sets.Distinct().ToList() is { Count: > 1 } patterns)
        {
            throw new UsageException($"One template cannot be right for {string.Join(" and ", patterns)}. Name one of them.");
        }
    }

    private static List<Catalog> ReadCompendia(CommandContext context, CatalogLoader loader, List<CatalogPath> paths)
    {
        // --from, --language and --encoding describe the catalogs being merged.
        var plain = new CatalogLoader(context, loader.Options with { Format = null, Language = null, Encoding = null });
        return
        [
            .. Batch.Run(context.Terminal, "Reading compendia", paths, plain.Load).SelectMany(
                file => file.All,
                (file, catalog) => plain.FindSource(file, catalog) is { } source ? catalog.WithSource(source) : catalog),
        ];
    }

    private static ExitStatus Check(Terminal terminal, MergedFile[] merged)
    {
        var stale = Array.FindAll(merged, file => !file.Pending.IsUnchanged);
        foreach (var file in stale)
        {
            terminal.Output.WriteLine($"{file.Pending.Path}: out of date: {file.Summary}");
        }

        return stale.Length > 0 ? ExitStatus.Findings : ExitStatus.Success;
    }
}
