using System.Data.Common;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.Strings.Tests;

/// <summary>Counts the instructions that SQLite runs, which tells an index from a scan without a clock.</summary>
public sealed class QueryPlanTests
{
    [Fact]
    public async Task Work_on_a_few_keys_costs_the_same_in_a_larger_project()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        var counter = new InstructionCounter();
        await using var node = new Node(options => options.UseSqlite(database.ConnectionString).AddInterceptors(counter));
        var (store, cache) = (node.Store, node.Cache);
        var small = await FillAsync(store, "small", 500);
        var large = await FillAsync(store, "large", 3000);
        await cache.RefreshAsync();
        var page = new UnitQuery { Languages = [German] };
        (string Name, Func<IStringProject, Task> Run)[] operations =
        [
            ("a page", project => project.QueryAsync(page)),
            ("a key by name", project => project.QueryAsync(page with { Name = "key7" })),
            ("keys by id", project => project.QueryAsync(page with { Ids = ["7", "8"] })),
            ("a namespace", project => project.QueryAsync(page with { Group = "last" })),
            ("a state that many have", project => project.QueryAsync(page with { States = [TranslationState.Translated] })),
            ("the latest changes", project => project.ListChangesAsync(new HistoryQuery())),
            ("a key's history", project => project.GetHistoryAsync(new HistoryQuery { UnitId = "7" })),
            ("a text's history", project => project.GetHistoryAsync(new HistoryQuery { UnitId = "7", Language = German })),
            ("a new key", project => project.EditAsync(new KeyEdit { Key = new MessageKey("new") })),
            ("a default from code", project => project.ApplyDefaultsAsync([new CodeText("", new MessageKey("key9"), "Nine")], "code")),
            ("an import into a namespace", project => project.ImportAsync("de", """{"a": "Eins"}""", new() { Namespace = "last" })),
            ("an edit", project => project.SetAsync("key7", German, "Sieben")),
            ("a revert", async project => await project.RevertAsync((await project.LastChangeAsync()).Id, new(), "admin")),
            ("progress after an edit", project => project.GetProgressAsync()),
            ("publishing an edit", async project =>
            {
                await cache.RefreshAsync();
                counter.Count = 0;
                await project.SetAsync("key8", German, "Acht");
                await cache.RefreshAsync();
            }),
        ];

        var scans = new List<string>();
        foreach (var (name, run) in operations)
        {
            var inSmall = await counter.MeasureAsync(() => run(small));
            var inLarge = await counter.MeasureAsync(() => run(large));
            Assert.True(inSmall > 0, name);
            if (inLarge > inSmall * 1.5)
            {
                scans.Add($"{name}: {inSmall} instructions, then {inLarge}");
            }
        }

        Assert.True(scans.Count == 0, string.Join('\n', scans));
    }

    private static async Task<IStringProject> FillAsync(IStringStore store, string name, int keys)
    {
        var project = await store.SaveProjectAsync(name, new ProjectSettings { Languages = ["en", "de"] }, "admin");
        var file = JsonSerializer.Serialize(Enumerable.Range(1, keys).ToDictionary(number => $"key{number}", number => $"Text {number}"));
        await project.ImportAsync([.. Parse("en", file), .. Parse("de", file)], new ImportOptions(), "importer");
        await project.ImportAsync("en", """{"a": "One"}""", new ImportOptions { Namespace = "last" });
        await project.GetProgressAsync();
        return project;
    }

    private sealed class InstructionCounter : DbConnectionInterceptor
    {
        public long Count { get; set; }

        public async Task<long> MeasureAsync(Func<Task> work)
        {
            Count = 0;
            await work();
            return Count;
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection,
            ConnectionEndEventData eventData,
            CancellationToken cancellationToken = default)
        {
            SQLitePCL.raw.sqlite3_progress_handler(((SqliteConnection)connection).Handle, 10, CountTen, null);
            return Task.CompletedTask;
        }

        private int CountTen(object state)
        {
            Count += 10;
            return 0;
        }
    }
}
