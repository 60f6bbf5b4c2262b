using System.Diagnostics;
using System.Globalization;
using ModelBenchmarks;

if (args is not [var kind and ("sqlite" or "postgresql"), var rowCount, var languageCount, var folder, .. var only])
{
    Console.Error.WriteLine("Usage: ModelBenchmarks sqlite|postgresql ROWS LANGUAGES FOLDER [SCENARIO...]. run.sh runs them all.");
    return 2;
}

var rows = int.Parse(rowCount, CultureInfo.InvariantCulture);
var database = new ShopDatabase(kind, rows, int.Parse(languageCount, CultureInfo.InvariantCulture), folder);
database.Prepare();

using var german = new LanguageScope("de");
Dictionary<string, Func<Cost>>[] contestants =
[
    new Scenarios<Plain>(database.OpenPlain, "en", rows).All,
    new Scenarios<Plain>(database.OpenTranslated, "en", rows).All,
    new Scenarios<InJson>(database.OpenTranslated, "de", rows).All,
    new Scenarios<InColumns>(database.OpenTranslated, "de", rows).All,
    new Scenarios<InTable>(database.OpenTranslated, "de", rows).All,
    new Scenarios<InSharedTable>(database.OpenTranslated, "de", rows).All,
];

Console.WriteLine($"\n{kind}, {rowCount} rows, {languageCount} languages: time (allocations) as a ratio to plain EF Core\n");
Console.WriteLine("| | Plain EF Core | Untranslated | Json | Columns | Table | SharedTable |");
Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
foreach (var scenario in contestants[0].Keys.Where(name => only.Length == 0 || only.Contains(name)))
{
    // The first round is thrown away: it lets the JIT compiler finish and the caches fill.
    Race(scenario, TimeSpan.FromSeconds(scenario == "by id" ? 8 : 2));
    var costs = Race(scenario, TimeSpan.FromSeconds(2));
    var plain = costs[0];
    var ratios = costs[1..].Select(cost => $"{cost.Milliseconds / plain.Milliseconds:F2} ({(double)cost.Bytes / plain.Bytes:F2})");
    Console.WriteLine($"| {scenario} | {plain.Milliseconds:G3} ms, {plain.Bytes / 1024} KB | {string.Join(" | ", ratios)} |");
}

return 0;

// The contestants take turns, in an order that keeps changing, so that drift and a neighbour's garbage hit all alike.
Cost[] Race(string scenario, TimeSpan duration)
{
    var samples = contestants.Select(_ => new List<Cost>()).ToArray();
    var order = Enumerable.Range(0, contestants.Length).ToArray();
    var random = new Random(1);
    for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration || samples[0].Count < 9;)
    {
        random.Shuffle(order);
        foreach (var contestant in order)
        {
            samples[contestant].Add(contestants[contestant][scenario]());
        }
    }

    return [.. samples.Select(costs => costs.OrderBy(cost => cost.Milliseconds).ElementAt(costs.Count / 2))];
}
