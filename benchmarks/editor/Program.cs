// Times the editor's pages over HTTP in a project of 1,000 keys and in one of 100,000.
// Usage: dotnet run -c Release --project benchmarks/editor [CONNECTION], to an empty PostgreSQL database; without one, on SQLite.
using System.Diagnostics;
using Koine;
using Koine.Strings;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

const int Rounds = 21;
int[] sizes = [1_000, 100_000];
var folder = Directory.CreateTempSubdirectory("koine-editor-");

var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
builder.Services.AddRouting().AddDataProtection().UseEphemeralDataProtectionProvider();
builder.Services.AddKoineStrings(database => _ = args is [var connection]
    ? database.UseNpgsql(connection)
    : database.UseSqlite($"Data Source={Path.Combine(folder.FullName, "strings.db")}"));
builder.Services.AddAuthorizationBuilder().AddPolicy("Everyone", policy => policy.RequireAssertion(_ => true));
builder.Services.AddKoineAuthorization(access => access.Allow("Everyone")).AddKoineAdmin();
await using var app = builder.Build();
app.MapKoineAdmin();

foreach (var size in sizes)
{
    await FillAsync(app.Services.GetRequiredService<IStringStore>(), size);
}

await app.StartAsync();
using var http = new HttpClient { BaseAddress = new Uri($"{app.Urls.Single()}/koine/") };

Console.WriteLine("| Request | 1,000 keys | 100,000 keys |\n| --- | ---: | ---: |");
await ReportAsync("First page", _ => "texts?target=de");
await ReportAsync("Last page", size => $"texts?target=de&after={size - 50}");
await ReportAsync("Missing texts", _ => "texts?target=de&state=missing");
await ReportAsync("A tag", _ => "texts?target=de&tag=checkout");
await ReportAsync("Search, one hit, before the index", _ => "texts?target=de&search=number+777+for", rounds: 5, times: 1);
await ReportAsync("Failing texts, first time", _ => "texts?target=de&check=any", rounds: 1);
await ReportAsync("Failing texts", _ => "texts?target=de&check=any");

await ReportAsync("Search, many hits", _ => "texts?target=de&search=order");
await ReportAsync("Search, one hit", _ => "texts?target=de&search=number+777+for", times: 1);
await ReportAsync("The panel of a text", _ => "details?unit=777&in=de", shown: "key777", times: 1);
await ReportAsync("Its similar texts, from both projects", _ => "details/memory?unit=777&in=de", rounds: 5, shown: "data-use", times: 5);
await ReportAsync("The history", _ => "history?target=de", shown: "<time", times: 50);
await ReportAsync("The overview of both projects", _ => "?", shown: "<tr data-language", times: 2);
await app.StopAsync();
folder.Delete(recursive: true);

// The two projects take turns, so that both meet the same disturbances.
async Task ReportAsync(string name, Func<int, string> address, int rounds = Rounds, string shown = "<tr data-unit", int times = 50)
{
    var durations = sizes.ToDictionary(size => size, _ => new List<double>());
    for (var round = 0; round < rounds; round++)
    {
        foreach (var size in sizes)
        {
            var start = Stopwatch.GetTimestamp();
            var page = await http.GetStringAsync($"{address(size)}&source=keys{size}");
            durations[size].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            if (page.AsSpan().Count(shown) != times)
            {
                throw new InvalidOperationException($"'{name}' did not show the rows that it should at {size} keys.");
            }
        }
    }

    var medians = sizes.Select(size => $"{durations[size].Order().ElementAt(rounds / 2):N1} ms");
    Console.WriteLine($"| {name} | {string.Join(" | ", medians)} |");
}

// A tenth of the keys lack German, a tenth have it with a wrong placeholder, and a tenth have a tag.
static async Task FillAsync(IStringStore store, int size)
{
    var project = await store.SaveProjectAsync($"keys{size}", new ProjectSettings { Languages = ["en", "de"] }, "benchmark", "0");
    foreach (var numbers in Enumerable.Range(1, size).Chunk(1000))
    {
        await project.EditKeysAsync([.. numbers.Select(Key)], "benchmark");
    }

    KeyEdit Key(int number) => new()
    {
        Key = new MessageKey($"key{number}"),
        Tags = number % 10 == 3 ? ["checkout"] : [],
        Texts =
        [
            new UnitEdit("", project.Languages[0], $"We have sent order number {number} for {{name}}."),
            .. number % 10 == 0 ? [] : new[] { German(number, number % 10 == 5 ? "{Name}" : "{name}") },
        ],
    };

    UnitEdit German(int number, string name) => new("", project.Languages[1], $"Wir haben Bestellung {number} für {name} verschickt.");
}
