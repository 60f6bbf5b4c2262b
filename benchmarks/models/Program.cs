using System.Diagnostics;
using System.Globalization;
using ModelBenchmarks;

var isQuick = args is ["--quick", ..];
if (args[(isQuick ? 1 : 0)..] is not [var kind and ("sqlite" or "postgresql"), var rowCount, var languageCount, var folder, .. var only])
{
    Console.Error.WriteLine("Usage: ModelBenchmarks [--quick] sqlite|postgresql ROWS LANGUAGES FOLDER [SCENARIO...]. run.sh runs all.");
    return 2;
}

var rows = int.Parse(rowCount, CultureInfo.InvariantCulture);
var database = new ShopDatabase(kind, rows, int.Parse(languageCount, CultureInfo.InvariantCulture), folder);
database.Prepare();

using var german = new LanguageScope("de");
List<(string Name, Dictionary<string, Func<Cost>> Scenarios)> contestants =
[
    ("Plain EF Core", new Scenarios<Plain>(database.OpenPlain, "en", rows).All),
    ("Untranslated", new Scenarios<Plain>(database.OpenTranslated, "en", rows).All),
    ("Json", new Scenarios<InJson>(database.OpenTranslated, "de", rows).All),
    ("Columns", new Scenarios<InColumns>(database.OpenTranslated, "de", rows).All),
    ("Table", new Scenarios<InTable>(database.OpenTranslated, "de", rows).All),
    ("SharedTable", new Scenarios<InSharedTable>(database.OpenTranslated, "de", rows).All),
];
if (kind == "sqlite")
{
    contestants.Insert(3, ("Json, binary", new Scenarios<InBinaryJson>(database.OpenBinaryJson, "de", rows).All));
}

Console.WriteLine($"\n{kind}, {rowCount} rows, {languageCount} languages: time (allocations) as a ratio to plain EF Core\n");
Console.WriteLine($"| | {string.Join(" | ", contestants.Select(contestant => contestant.Name))} |");
Console.WriteLine($"| --- |{string.Concat(contestants.Select(_ => " --- |"))}");
foreach (var (position, scenario) in contestants[0].Scenarios.Keys.Where(name => only.Length == 0 || only.Contains(name)).Index())
{
    // The first round is thrown away: it lets the JIT compiler finish and the caches fill.
    Race(scenario, TimeSpan.FromSeconds(position == 0 ? 8 : 2));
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
    var order = Enumerable.Range(0, contestants.Count).ToArray();
    var random = new Random(1);
    for (var clock = Stopwatch.StartNew(); samples[0].Count < (isQuick ? 1 : 9) || (!isQuick && clock.Elapsed < duration);)
    {
        random.Shuffle(order);
        foreach (var contestant in order)
        {
            samples[contestant].Add(contestants[contestant].Scenarios[scenario]());
        }
    }

    return [.. samples.Select(costs => costs.OrderBy(cost => cost.Milliseconds).ElementAt(costs.Count / 2))];
}
