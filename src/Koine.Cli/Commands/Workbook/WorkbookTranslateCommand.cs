using System.CommandLine;
using Koine.Formats;
using Koine.Workbooks;

namespace Koine.Cli.Commands;

internal sealed class WorkbookTranslateCommand : KoineCommand
{
    private readonly WorkbookArguments _books;
    private readonly Option<string[]> _catalogs;
    private readonly Option<string> _output;
    private readonly Option<string> _source;
    private readonly Option<bool> _reverse;
    private readonly Option<bool> _includeDrafts;
    private readonly Option<bool> _strict;
    private readonly ReadArguments _reading;

    public WorkbookTranslateCommand()
        : base("translate", "Write translated copies of workbooks that compute the same numbers.")
    {
        _catalogs = AddTexts("--catalog", "FILE", "A catalog, a folder of them, or a pattern like po/{language}.po. Repeatable.", "-c");
        _output = AddText("--output", "OUT", "A file, a folder, or a pattern with {language} and {name}.", "-o");
        _source = AddText("--source", "FILE", "The source-language file of a monolingual catalog, such as en.json.");
        _reverse = AddFlag("--reverse", "Map translated workbooks back to the source language.");
        _includeDrafts = AddFlag("--include-drafts", "Use drafts too.", "--use-fuzzy");
        _strict = AddFlag("--strict", "Write nothing, and exit with 1, if there is a warning, such as a text that must stay.");
        _books = new WorkbookArguments(this);
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine workbook translate budget.xlsx --catalog fr.po -o budget.fr.xlsx
        koine workbook translate masters/ --catalog po/ -o translated/
        koine workbook translate filled-in.xlsx --catalog fr.po --reverse -o english.xlsx
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var output =
            context.Get(_output) ?? throw new UsageException("Say where the translation goes with -o. The input is never changed.");
        var loader = _reading.CreateLoader(context);
        string[] named = context.Get(_catalogs) is [_, ..] given ? [.. given, .. _books.StrayCatalogs(context)] : [];
        var catalogs = new WorkbookCatalogs(context, loader, named, context.Get(_source));
        var isReversed = context.Get(_reverse);
        if (isReversed && catalogs.ByLanguage.Count > 1)
        {
            throw new UsageException("--reverse takes the catalog of one language. Choose it with --language.");
        }

        var outputs = new WorkbookOutputs(output, catalogs, hasFolderPerLanguage: catalogs.IsOnePerLanguage && !isReversed);
        var books = _books.Find(
            context,
            (folder, path) => outputs.Covers(folder, path) || catalogs.Files.Exists(file => Paths.AreSame(file, path)),
            except: _books.StrayCatalogs(context));
        var options = _books.CreateOptions(context, loader.Options) with { IncludeDrafts = context.Get(_includeDrafts) };
        var jobs =
            from language in catalogs.ByLanguage
            let translator = new WorkbookTranslator(language, options)
            from book in books
            select new Job(book.Path, outputs.For(book, books, language.Key), translator);
        var done = Batch.Run(context.Terminal, "Translating", jobs.ToList(), job => job.Run(options.Limits, isReversed));

        var warnings = done.SelectMany(job => job.Diagnostics).Where(found => found.Severity == DiagnosticSeverity.Warning).ToList();
        if (context.Get(_strict) && warnings.Count > 0)
        {
            context.Terminal.Report(warnings.Select(warning => warning with { Severity = DiagnosticSeverity.Error }));
            return ExitStatus.Findings;
        }

        var pending = done.Select(job => new PendingFile(job.Output, new CatalogOutput(job.Result.Content, [.. job.Diagnostics])));
        PendingFile.WriteAll(context.Terminal, [.. pending], books.Select(book => book.Path).Concat(catalogs.Files));
        foreach (var (path, result) in done.Select(job => (job.Output, job.Result)))
        {
            var summary = $"{Wording.Count(result.TranslatedCount, "text")} translated, {result.Missing.Count} without a translation";
            context.Terminal.Summarize(path, summary);
        }

        return ExitStatus.Success;
    }

    private sealed record Job(string Input, string Output, WorkbookTranslator Translator)
    {
        public DoneJob Run(Limits limits, bool isReversed)
        {
            var workbook = CatalogFile.Open(Input, limits);
            return new DoneJob(Input, Output, isReversed ? Translator.TranslateBack(workbook) : Translator.Translate(workbook));
        }
    }

    private sealed record DoneJob(string Input, string Output, WorkbookResult Result)
    {
        // One input has many outputs, and a text may stay in just one of them.
        public IEnumerable<Diagnostic> Diagnostics =>
            Result.Diagnostics.Select(found => found.File == Input ? found with { File = Output } : found);
    }
}
