using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class StatsCommand : KoineCommand
{
    private readonly Argument<string[]> _catalogs;
    private readonly Option<string> _source;
    private readonly Option<string> _report;
    private readonly Option<string> _minimum;
    private readonly ReadArguments _reading;

    public StatsCommand()
        : base("stats", "Show how much of each catalog is translated.")
    {
        _catalogs = AddPaths("CATALOG", CatalogFinder.ArgumentHelp);
        _source = AddText("--source", "FILE", "The template or source-language file to count against, if it is not beside the catalogs.");
        _report = AddText("--report", "text|json", "How to print the figures. [default: text]");
        _minimum = AddText("--minimum", "PERCENT", "Exit with 1 if a catalog is less translated than this.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine stats locale/
        koine stats de.json --source en.json --report json
        koine stats --minimum 95
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var loader = _reading.CreateLoader(context);
        var source = context.Get(_source);
        var asJson = context.GetChoice(_report) == "json";
        var minimum = context.GetNumber(_minimum, 0, 100) ?? 0;
        var counted = Batch.Run(context.Terminal, "Counting", loader.Find(context.Get(_catalogs)), input => Count(loader, input, source));
        var rows = counted.SelectMany(file => file).ToList();
        context.Terminal.Report(rows.SelectMany(row => row.Diagnostics).Distinct());
        context.Terminal.Output.Write(asJson ? StatsReport.ToJson(rows) : StatsReport.ToTable(rows));

        var behind = rows.FindAll(row => row.Figures.Percent < minimum);
        foreach (var row in behind)
        {
            context.Terminal.Warn(row.Path, $"{row.Language?.Tag ?? "It"} is {row.Figures.Percent}% translated, less than {minimum}%.");
        }

        return behind.Count > 0 ? ExitStatus.Findings : ExitStatus.Success;
    }

    private static List<StatsRow> Count(CatalogLoader loader, CatalogPath input, string? sourcePath)
    {
        var file = loader.Load(input);
        var rows = new List<StatsRow>();
        foreach (var catalog in file.Chosen)
        {
            var source = sourcePath is null ? loader.FindSource(file, catalog) : loader.LoadSource(sourcePath, input);
            rows.Add(new StatsRow(file.Path, catalog.Language, CatalogStatistics.Of(catalog, source), [.. file.Diagnostics]));
        }

        return rows;
    }
}
