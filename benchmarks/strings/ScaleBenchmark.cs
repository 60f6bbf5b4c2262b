using Koine.Strings;

namespace Koine.Benchmarks.Strings;

/// <summary>Edits and queries in a project of 1,000,000 translations: 100,000 keys in 20 namespaces and 10 languages.</summary>
internal static class ScaleBenchmark
{
    private const int Namespaces = 20;
    private const int Runs = 7;

    private static readonly string[] Languages = ["en", "de", "fr", "es", "it", "nl", "pl", "pt", "sv", "tr"];
    private static readonly Language German = Language.Parse("de");

    public static async Task RunAsync(bool isSqlite)
    {
        using var scratch = new ScratchStore(isSqlite);
        var small = await FillAsync(scratch, "small", 1000);
        var large = await FillAsync(scratch, "large", 100_000);
        var memory = GC.GetTotalMemory(forceFullCollection: true);
        var loading = await Workload.TimeAsync(() => scratch.Cache.RefreshAsync());
        var bundles = await AllBundlesAsync(scratch);
        Console.WriteLine($"Loading all text: {loading:0} ms, {(GC.GetTotalMemory(forceFullCollection: true) - memory) >> 20} MB");
        GC.KeepAlive(bundles);

        await TimeEditsAsync(scratch, large, German);
        await TimeEditsAsync(scratch, large, large.Languages.Default);
        Console.WriteLine($"Progress, the first time: {await Workload.TimeAsync(() => large.GetProgressAsync()):0} ms");
        await TimeQueriesAsync(small, large);
    }

    private static async Task<IStringProject> FillAsync(ScratchStore scratch, string name, int keys)
    {
        var project = await scratch.Store.SaveProjectAsync(name, new() { Languages = Languages }, "benchmark");
        foreach (var language in Languages)
        {
            for (var index = 0; index < Namespaces; index++)
            {
                await project.ImportAsync(language, Workload.MakeFile(language, keys / Namespaces, index), $"area{index}");
            }
        }

        return project;
    }

    private static async Task<List<Bundle>> AllBundlesAsync(ScratchStore scratch)
    {
        var published = (await scratch.Cache.GetAsync("large"))!;
        return [.. from name in published.Namespaces.Skip(1) from language in Languages select published.GetBundle(language, name)!];
    }

    private static async Task TimeEditsAsync(ScratchStore scratch, IStringProject project, Language language)
    {
        List<double> saving = [], publishing = [];
        var before = await AllBundlesAsync(scratch);
        var mostRebuilt = 0;
        for (var run = 0; run < Runs; run++)
        {
            var unit = (await project.QueryAsync(new UnitQuery { Group = $"area{run + 12}", Limit = 1 })).Items[0];
            saving.Add(await Workload.TimeAsync(() => project.WriteAsync([new UnitEdit(unit.Id, language, "Edited")], "benchmark")));
            publishing.Add(await Workload.TimeAsync(async () =>
            {
                var after = await AllBundlesAsync(scratch);
                var rebuilt = after.Except(before).ToList();
                rebuilt.ForEach(bundle => bundle.ToJson());
                mostRebuilt = Math.Max(mostRebuilt, rebuilt.Count);
                before = after;
            }));
            if (before.Single(bundle => bundle.Namespace == unit.Group && bundle.Language == language).Entries[0].Text != "Edited")
            {
                throw new InvalidOperationException("The edit did not reach its bundle.");
            }
        }

        Console.WriteLine(
            $"An edit in {language}: saved in {saving.Median():0.0} ms, new JSON {publishing.Median():0.0} ms later, "
            + $"{mostRebuilt} of {before.Count} bundles rebuilt");
    }

    private static async Task TimeQueriesAsync(IStringProject small, IStringProject large)
    {
        var page = new UnitQuery { Languages = [German] };
        (string Name, Func<IStringProject, Task> Run)[] queries =
        [
            ("first page", project => project.QueryAsync(page)),
            ("last page", project => project.QueryAsync(page with { After = project == small ? "950" : "99950" })),
            ("a namespace", project => project.QueryAsync(page with { Group = "area19" })),
            ("a key by name", project => project.QueryAsync(page with { Name = "PAGE_0.LABEL_7" })),
            ("state, many match", project => project.QueryAsync(page with { States = [TranslationState.Translated] })),
            ("missing, none match", project => project.QueryAsync(page with { States = [TranslationState.Missing] })),
            ("outdated, few match", project => project.QueryAsync(page with { OutdatedOnly = true })),
            ("tag, none match", project => project.QueryAsync(page with { Tag = "absent" })),
            ("search, many match", project => project.QueryAsync(page with { Search = "en" })),
            ("search, few match", project => project.QueryAsync(page with { Search = "edited" })),
            ("a key's history", project => project.GetHistoryAsync(new HistoryQuery { UnitId = "7" })),
            ("a new key", project => project.EditKeysAsync([new KeyEdit { Key = new MessageKey($"{Guid.NewGuid()}") }], "benchmark")),
            ("an edit, then progress", EditAndCountAsync),
        ];
        foreach (var (name, run) in queries)
        {
            List<double> few = [], many = [];
            for (var round = 0; round < Runs; round++)
            {
                few.Add(await Workload.TimeAsync(() => run(small)));
                many.Add(await Workload.TimeAsync(() => run(large)));
            }

            Console.WriteLine($"{name,-24} {few.Median(),7:0.0} ms at 1,000 keys {many.Median(),7:0.0} ms at 100,000");
        }
    }

    private static async Task EditAndCountAsync(IStringProject project)
    {
        await project.WriteAsync([new UnitEdit("9", German, $"{Guid.NewGuid()}")], "benchmark");
        await project.GetProgressAsync();
    }
}
