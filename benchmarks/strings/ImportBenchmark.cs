namespace Koine.Benchmarks.Strings;

/// <summary>Times an import beside a raw insert of exactly the rows that it wrote, into the same tables with the same indexes.</summary>
internal static class ImportBenchmark
{
    private const int Keys = 100_000;
    private const int Rounds = 3;

    private static readonly string[] Languages = ["en", "de"];

    public static async Task RunAsync(bool isSqlite)
    {
        await RunRoundAsync(isSqlite, Keys / 10);
        var times = new List<(string Language, int Rows, double Koine, double Raw)>();
        for (var round = 0; round < Rounds; round++)
        {
            times.AddRange(await RunRoundAsync(isSqlite, Keys));
        }

        foreach (var step in times.GroupBy(time => time.Language))
        {
            var koine = step.Select(time => time.Koine).ToList().Median();
            var raw = step.Select(time => time.Raw).ToList().Median();
            var name = step.Key == Languages[0] ? "new keys with source texts" : "translations of those keys";
            Console.WriteLine($"{Keys} {name} ({step.First().Rows} rows): Koine {koine:0} ms, raw {raw:0} ms, {koine / raw:0.00}x");
        }
    }

    private static async Task<List<(string, int, double, double)>> RunRoundAsync(bool isSqlite, int keys)
    {
        using var ours = new ScratchStore(isSqlite);
        using var theirs = new ScratchStore(isSqlite);
        await theirs.Store.MigrateAsync();
        var project = await ours.Store.SaveProjectAsync("large", new() { Languages = Languages }, "benchmark");
        var times = new List<(string, int, double, double)>();
        foreach (var language in Languages)
        {
            var file = Workload.MakeFile(language, keys);
            long? batch = null;
            GC.Collect();
            var koine = await Workload.TimeAsync(async () => batch = (await project.ImportAsync(language, file)).Batch);

            using var source = ours.Connect();
            using var target = theirs.Connect();
            RawTable[] tables =
            [
                RawTable.Read(source, "koine_keys", $"version >= {batch} ORDER BY id"),
                RawTable.Read(source, "koine_translations", $"version >= {batch} ORDER BY key_id"),
                RawTable.Read(source, "koine_changes", $"id >= {batch} ORDER BY id"),
            ];
            GC.Collect();
            var raw = await Workload.TimeAsync(async () =>
            {
                await using var transaction = await target.BeginTransactionAsync();
                Array.ForEach(tables, table => table.InsertInto(target));
                await transaction.CommitAsync();
            });
            times.Add((language, tables.Sum(table => table.Rows.Count), koine, raw));
        }

        return times;
    }
}
