using System.CommandLine;
using Koine.Formats;

namespace Koine.Cli.Commands;

internal sealed class CompileCommand : KoineCommand
{
    private readonly Argument<string[]> _catalogs;
    private readonly Option<string> _output;
    private readonly Option<string> _to;
    private readonly Option<bool> _includeDrafts;
    private readonly Option<bool> _markMissing;
    private readonly Option<string> _source;
    private readonly Option<string> _module;
    private readonly Option<bool> _bigEndian;
    private readonly ReadArguments _reading;

    public CompileCommand()
        : base("compile", "Write the files that applications load: MO, JSON or JavaScript.")
    {
        _catalogs = AddPaths("CATALOG", CatalogFinder.ArgumentHelp);
        _output = AddText("--output", "OUT", OutputPaths.Help + " By default, beside each catalog.", "-o");
        _to = AddText("--to", "FORMAT", "The output's format, if its name does not tell. [default: mo]");
        _includeDrafts = AddFlag("--include-drafts", "Use drafts too.", "--use-fuzzy");
        _markMissing = AddFlag("--mark-missing", "Write [MISSING] and the source text where there is no translation.");
        _source = AddText("--source", "FILE", "The source-language file for --mark-missing, if it is not beside the catalogs.");
        _module = AddText("--module", "NAME", "The AngularJS module of an angular-gettext script. [default: gettext]");
        _bigEndian = AddFlag("--big-endian", "Write MO files with the most significant byte first.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine compile de.po -o de.mo
        koine compile locale/
        koine compile po/ -o 'public/i18n/{language}.json' --mark-missing
        koine compile po/ -o translations.js --to angular-gettext
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var loader = _reading.CreateLoader(context);
        var inputs = loader.Find(context.Get(_catalogs));
        var options = new WriteOptions
        {
            IsForRunTime = true,
            IncludeDrafts = context.Get(_includeDrafts),
            Missing = context.Get(_markMissing) ? MissingText.Marked : MissingText.Omit,
            AngularModule = context.Get(_module) ?? WriteOptions.Default.AngularModule,
            BigEndian = context.Get(_bigEndian),
        };
        var jobs = Plan(context, inputs, options);
        var source = context.Get(_source);
        var results = Batch.Run(context.Terminal, "Compiling", jobs, job => job.Run(loader, source));

        var pending = new List<PendingFile>();
        foreach (var result in results)
        {
            context.Terminal.Report(result.Diagnostics);
            pending.AddRange(result.Files);
        }

        PendingFile.WriteAll(context.Terminal, pending, inputs.ConvertAll(input => input.Path));
        Summarize(context.Terminal, pending, results);
        return ExitStatus.Success;
    }

    private static void Summarize(Terminal terminal, List<PendingFile> files, CompileResult[] results)
    {
        var (translated, drafts, missing) = (0, 0, 0);
        foreach (var result in results)
        {
            (translated, drafts, missing) = (translated + result.Translated, drafts + result.DraftsLeftOut, missing + result.Missing);
        }

        terminal.Summarize(
            files.Count == 1 ? files[0].Path : Wording.Count(files.Count, "file"),
            Wording.Count(translated, "translation")
            + (drafts > 0 ? $", {Wording.Count(drafts, "draft")} left out" : "")
            + (missing > 0 ? $", {missing} missing" : ""));
    }

    // Catalogs that may share an output go into one job, and only a job's catalogs are in memory together.
    private List<CompileJob> Plan(CommandContext context, List<CatalogPath> inputs, WriteOptions options)
    {
        var (asked, askedFormat) = (context.Get(_output), context.GetFormat(_to));
        var outputs = new Dictionary<string, OutputPaths>();
        var jobsByPath = new Dictionary<string, CompileJob>(Paths.Comparer);
        var jobs = new List<CompileJob>();
        foreach (var input in inputs)
        {
            var set = asked is null ? input.Set : null;
            var output = asked ?? (set?.Output is { } saved ? context.Configuration.Resolve(saved) : null);
            if (output is null && askedFormat is null && set is { OutputFormat: null } && Path.GetExtension(input.Path) != ".po")
            {
                // JSON and RESX are what applications load already.
                continue;
            }

            var format = askedFormat ?? (set?.OutputFormat is { } name ? CatalogFormats.Get(name) : null);
            if (output is not null && !outputs.ContainsKey(output))
            {
                var sharing = set is null ? inputs : inputs.FindAll(other => other.Set?.Output == set.Output);
                outputs.Add(output, new OutputPaths(output, sharing));
            }

            var inFolder = format ?? CatalogFormats.Mo;
            var path = output is null ? Beside(input, inFolder) : outputs[output].For(input, inFolder);
            if ((output is null || outputs[output].IsFolder) && HoldsManyLanguages(CatalogFormats.FromFileName(input.Path))
                && !HoldsManyLanguages(inFolder))
            {
                path = Path.ChangeExtension(path, LanguagePattern.Slot + inFolder.Extensions[0]);
            }

            path = input.Match is { } match ? OutputPaths.WithLanguage(path, input, match.Language) : path;
            if (!jobsByPath.TryGetValue(path, out var job))
            {
                job = new CompileJob(path, options with { Format = format ?? FormatOf(path) });
                jobsByPath.Add(path, job);
                jobs.Add(job);
            }

            job.Inputs.Add(input);
        }

        return jobs.Count > 0
            ? jobs
            : throw new UsageException("There is nothing to compile: no catalog in koine.json is a PO file or has an 'output'. Give -o.");
    }

    private static bool HoldsManyLanguages(ICatalogFormat? format) => format?.Features.HasFlag(FormatFeatures.ManyLanguages) == true;

    // translations.js is the name that angular-gettext's own compiler gives its script.
    private static ICatalogFormat FormatOf(string path) =>
        Path.GetFileName(path) == "translations.js" ? CatalogFormats.AngularGettext
        : Path.HasExtension(path) ? OutputPaths.FormatOf(path, asked: null, CatalogFormats.Mo)
        : CatalogFormats.Mo;

    private static string Beside(CatalogPath input, ICatalogFormat format) =>
        input.Path == Paths.Standard ? Paths.Standard : Path.ChangeExtension(input.Path, format.Extensions[0]);
}
