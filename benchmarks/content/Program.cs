using System.Diagnostics;
using System.Globalization;
using ContentBenchmarks;

// Times a content source: dotnet run -c Release --project benchmarks/content -- [--keep] [rows] [layout...]
// PostgreSQL is measured too if KOINE_POSTGRES holds a connection string. --keep leaves the databases for the next run.
var keeps = args.Contains("--keep");
args = [.. args.Where(argument => argument != "--keep")];
var rows = args is [var count, ..] ? int.Parse(count, CultureInfo.InvariantCulture) : 100_000;
var layouts = args.Length > 1 ? Array.ConvertAll(args[1..], Enum.Parse<TranslationStorage>) : Enum.GetValues<TranslationStorage>();
var german = Language.Parse("de");
var page = new UnitQuery { Languages = [german] };
var saves = 0;
(string Name, Func<IUnitSource, Task> Run)[] scenarios =
[
    ("First page", source => source.QueryAsync(page)),
    ("Last page", source => source.QueryAsync(page with { After = $"{rows - 50}/Name" })),
    ("Missing", source => source.QueryAsync(page with { States = [TranslationState.Missing] })),
    ("Outdated", source => source.QueryAsync(page with { OutdatedOnly = true })),
    ("Save", source => source.WriteAsync([new UnitEdit("1/Name", german, $"Artikel {saves++}")], "benchmark")),
    ("Progress", source => source.GetProgressAsync()),
    ("Search, no match", source => source.QueryAsync(page with { Search = "nowhere" })),
    ("Drafts, no match", source => source.QueryAsync(page with { States = [TranslationState.Draft] })),
];

Console.WriteLine($"| {rows:N0} rows, median ms | {string.Join(" | ", scenarios.Select(scenario => scenario.Name))} |");
foreach (var server in new[] { null, Environment.GetEnvironmentVariable("KOINE_POSTGRES") }.Distinct())
{
    foreach (var layout in layouts)
    {
        using var database = new ProductDatabase(server, layout, rows, keeps);
        var medians = new List<string>();
        foreach (var (_, run) in scenarios)
        {
            medians.Add($"{await MedianAsync(database, run):F0}");
        }

        Console.WriteLine($"| {(server is null ? "SQLite" : "PostgreSQL")}, `{layout}` | {string.Join(" | ", medians)} |");
    }
}

// The first run compiles the queries, and is not counted.
static async Task<double> MedianAsync(ProductDatabase database, Func<IUnitSource, Task> run)
{
    var times = new List<double>();
    for (var round = 0; round < 4; round++)
    {
        await using var db = database.Open();
        var start = Stopwatch.GetTimestamp();
        await run(db.GetContentSource<Product>());
        times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }

    return times.Skip(1).Order().ElementAt(1);
}
