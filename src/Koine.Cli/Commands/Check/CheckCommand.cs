using System.CommandLine;
using Koine.Checks;
using Koine.Extraction;

namespace Koine.Cli.Commands;

internal sealed class CheckCommand : KoineCommand
{
    private const string Severities = "info|warning|error";

    private readonly Argument<string[]> _catalogs;
    private readonly Option<string> _source;
    private readonly Option<string[]> _code;
    private readonly Option<string> _report;
    private readonly Option<string> _failOn;
    private readonly Option<string[]> _rules;
    private readonly Option<bool> _verbose;
    private readonly Option<bool> _fix;
    private readonly Option<string> _baseline;
    private readonly Option<bool> _updateBaseline;
    private readonly Option<string[]> _plugins;
    private readonly Option<bool> _listRules;
    private readonly ReadArguments _reading;
    private readonly CodeArguments _codeReading;

    public CheckCommand()
        : base("check", "Find faults in translations, and in the code that uses them.")
    {
        _catalogs = AddPaths("PATH", CatalogFinder.ArgumentHelp);
        _source = AddText("--source", "FILE", "The template or source-language file, if it is not beside the catalogs.");
        _code = AddTexts("--code", "DIR", "Also check this source code for unknown keys, unused keys and hard-coded text.");
        _report = AddText("--report", "text|json|sarif|github", "How to print the findings. [default: text]");
        _failOn = AddText("--fail-on", Severities, "Exit with 1 on a finding of this severity or worse. [default: error]");
        _rules = AddTexts("--rule", "NAME=SEVERITY", "Set a rule to error, warning, info or off.");
        _verbose = AddFlag("--verbose", "Also print findings of the severity 'info' as text or annotations.", "-v");
        _fix = AddFlag("--fix", "Mend white space, indentation and the order of keys, and report what is left.");
        _baseline = AddText("--baseline", "FILE", "Let the findings in this file pass.");
        _updateBaseline = AddFlag("--update-baseline", "Write all findings to the baseline, so that only new ones fail.");
        _plugins = AddTexts("--plugin", "DLL", "Also run the rules in this .NET assembly.");
        _listRules = AddFlag("--list-rules", "Print each rule with its severity, and check nothing.");
        _reading = new ReadArguments(this);
        _codeReading = new CodeArguments(this);
    }

    public override string Examples => """
        koine check locales/
        koine check src/i18n --code src --fail-on warning --report github
        koine check locales/ --baseline koine-baseline.json --update-baseline
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var settings = context.Configuration.Check ?? new CheckSettings();
        var reader = new SettingReader(context.Configuration);
        var checker = CheckerFactory.Create(settings, reader, context.Get(_rules), context.Get(_plugins));
        if (context.Get(_listRules))
        {
            TextReport.WriteRules(context.Terminal.Output, checker);
            return ExitStatus.Success;
        }

        var report = context.GetChoice(_report);
        var failOn =
            (DiagnosticSeverity)reader.Choose("check.failOn", context.GetChoice(_failOn) ?? settings.FailOn ?? "error", Severities);
        var baseline = OpenBaseline(context, reader.Path("check.baseline", settings.Baseline));

        // The saved code goes with all the saved catalogs. Checked against some of them, it would be full of unknown keys.
        var savedCode = context.Get(_catalogs).Length == 0 ? reader.Paths("check.code", settings.Code) : [];
        var code = context.Get(_code) is { Length: > 0 } given ? given : savedCode;
        var run = CheckCatalogs(context, checker, hasCode: code.Length > 0);
        var codeFindings = code.Length == 0 ? [] : CheckCode(context, checker, code, run, settings);
        var findings = run.Findings.Concat(codeFindings).Distinct().Order(new FindingOrder()).ToList();
        if (context.Get(_updateBaseline))
        {
            var count = baseline!.Update(findings, run.CheckedPaths, hasCheckedCode: code.Length > 0);
            context.Terminal.Summarize(baseline.FilePath, $"holds {Wording.Count(count, "finding")}");
        }

        var remaining = baseline?.Remove(findings) ?? findings;
        var showsInfo = context.Get(_verbose) || failOn == DiagnosticSeverity.Info;
        var shown = remaining.FindAll(finding => showsInfo || finding.Severity > DiagnosticSeverity.Info);
        context.Terminal.WriteOutput(report switch
        {
            "json" => JsonReport.Render(remaining),
            "sarif" => SarifReport.Render(remaining, checker),
            "github" => GitHubReport.Render(shown),
            _ => TextReport.Render(shown, context.Terminal.ShowsProgress && Terminal.AllowsColour && !Console.IsOutputRedirected),
        });
        var accepted = findings.Count - remaining.Count;
        context.Terminal.Summarize("koine", TextReport.Summarize(remaining, accepted, run.CheckedPaths.Count, showsInfo));
        return remaining.Exists(finding => finding.Severity >= failOn) ? ExitStatus.Findings : ExitStatus.Success;
    }

    private Baseline? OpenBaseline(CommandContext context, string? savedPath)
    {
        var isUpdating = context.Get(_updateBaseline);
        return (context.Get(_baseline) ?? savedPath) is { } path ? Baseline.Open(path, mayBeMissing: isUpdating)
            : isUpdating ? throw new UsageException("--update-baseline needs a file. Name it with --baseline.")
            : null;
    }

    private CatalogCheck CheckCatalogs(CommandContext context, Checker checker, bool hasCode)
    {
        var loader = _reading.CreateLoader(context);

        // A project that has no catalog yet can still look for its hard-coded text.
        var isCodeAlone = hasCode && context.Get(_catalogs).Length + context.Configuration.Catalogs.Count == 0;
        var groups = isCodeAlone ? [] : new CatalogGrouper(context, loader, context.Get(_source)).Group(context.Get(_catalogs));
        var run = new CatalogCheck(context.Terminal, loader, checker, groups);
        if (context.Get(_fix) && new Fixer(context.Terminal, checker).Fix(run))
        {
            run = new CatalogCheck(context.Terminal, loader, checker, groups);
        }

        run.Warnings.ForEach(context.Terminal.Report);
        return run;
    }

    private IReadOnlyList<Finding> CheckCode(
        CommandContext context,
        Checker checker,
        string[] code,
        CatalogCheck run,
        CheckSettings settings)
    {
        var reader = new SettingReader(context.Configuration);
        return checker.CheckCode(code, run.HasBrokenSource ? [] : run.Sources, new CodeCheckOptions
        {
            Extraction = _codeReading.Read(context) with { Limits = _reading.CreateLoader(context).Options.Limits },
            UsedKeys = reader.Texts("check.usedKeys", settings.UsedKeys),
            IgnoredTexts = reader.Texts("check.ignoredTexts", settings.IgnoredTexts),
            CatalogFiles = run.RelatedPaths,
        });
    }

    private sealed class FindingOrder : IComparer<Finding>
    {
        public int Compare(Finding? x, Finding? y) =>
            string.CompareOrdinal(x!.File, y!.File) is not 0 and var byFile ? byFile
            : x.Span.Line != y.Span.Line ? x.Span.Line - y.Span.Line
            : x.Span.Column - y.Span.Column;
    }
}
