using System.CommandLine;
using Koine.Formats;

namespace Koine.Cli.Commands;

internal sealed class PseudoCommand : KoineCommand
{
    private readonly Argument<string[]> _templates;
    private readonly Option<string> _output;
    private readonly Option<string> _to;
    private readonly Option<string> _expansion;
    private readonly Option<bool> _rightToLeft;
    private readonly Option<bool> _noAccents;
    private readonly Option<bool> _noBrackets;
    private readonly Option<bool> _force;
    private readonly ReadArguments _reading;

    public PseudoCommand()
        : base("pseudo", "Make up a longer, accented or right-to-left language to test an application with.")
    {
        _templates = AddPaths("TEMPLATE", "A POT file or a source-language file. By default, the templates in koine.json.");
        _output = AddText("--output", "OUT", "The file to write, or - for standard output. By default, beside the other languages.", "-o");
        _to = AddText("--to", "FORMAT", "The output's format, if its name does not tell.");
        _expansion = AddText("--expansion", "PERCENT", "How much longer the texts become. [default: 40]");
        _rightToLeft = AddFlag("--rtl", "Show words from right to left, without accents.");
        _noAccents = AddFlag("--no-accents", "Leave the letters as they are.");
        _noBrackets = AddFlag("--no-brackets", "Put no brackets around the messages.");
        _force = AddFlag("--force", "Overwrite the output even if it holds real translations.");
        _reading = new ReadArguments(this, "What to call the made-up language. [default: en-XA, or ar-XB with --rtl]");
    }

    public override string Examples => """
        koine pseudo locales/en.json
        koine pseudo messages.pot -o ar_XB.po --rtl
        koine pseudo Resources.resx -o Resources.qps-Ploc.resx --expansion 100
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var loader = _reading.CreateLoader(context);
        var localizer = new PseudoLocalizer
        {
            Expansion = context.GetNumber(_expansion, 0, 1000) ?? new PseudoLocalizer().Expansion,
            RightToLeft = context.Get(_rightToLeft),
            Accents = !context.Get(_noAccents) && !context.Get(_rightToLeft),
            Brackets = !context.Get(_noBrackets),
        };
        var output = context.Get(_output);
        var language = loader.Options.Language ?? (output is null ? null : CatalogFile.LanguageOf(output)) ?? localizer.Language;
        var starts = NewLanguageFile.Plan(context, context.Get(_templates), output, "Name the template or source-language file.");
        var pending = new List<PendingFile>();
        foreach (var start in starts)
        {
            var (template, path, format) = start.Prepare(loader, language, context.GetFormat(_to));
            if (!context.Get(_force) && HoldsRealTranslations(path, format))
            {
                throw new UsageException($"{path} holds real translations. Name another file, or give --force.");
            }

            context.Terminal.Report(template.Diagnostics);
            pending.Add(PendingFile.Render(path, [localizer.Localize(template, language, format.Features)], new() { Format = format }));
        }

        PendingFile.WriteAll(context.Terminal, pending, starts.Select(start => start.Template));
        pending.ForEach(file => context.Terminal.Summarize(file.Path, $"made up the language {language}"));
        return ExitStatus.Success;
    }

    private static bool HoldsRealTranslations(string path, ICatalogFormat format) =>
        Paths.HasContent(path)
        && CatalogFile.ReadAll(path, new ReadOptions { Format = format }).Any(catalog => !PseudoLocalizer.IsMadeUp(catalog));
}
