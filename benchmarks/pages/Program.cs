// Times a site of 1,000 and one of 100,000 pages over HTTP, and counts their statements.
// dotnet run -c Release --project benchmarks/pages [-- POSTGRES_CONNECTION_STRING]
using System.Diagnostics;
using PageBenchmarks;

var postgres = args.FirstOrDefault();
var cells = new OrderedDictionary<string, List<string>>();
foreach (var width in (int[])[10, 100])
{
    await using var site = new Site(postgres);
    await site.StartAsync(width);
    using var handler = new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false };
    using var http = new HttpClient(handler) { BaseAddress = new Uri(site.Url) };
    var random = new Random(1);
    var topics = 10 * width;
    var deep = "/de" + string.Concat(Enumerable.Repeat("/deep", 12));

    // The final slash is redirected, so that the request does nothing but resolve its URL.
    await RequestAsync("Resolve a URL", 2000, 301, () => AnyArticle() + "/");
    await RequestAsync("Render any article", 500, 200, AnyArticle);
    await RequestAsync("Render at depth 1, 1 component", 500, 200, () => "/de/top");
    await RequestAsync("Render at depth 12, 20 components", 500, 200, () => deep);
    await RequestAsync("The same from the output cache", 1000, 200, () => deep + "?cached");
    await RequestAsync("The same as JSON", 500, 200, () => "/api/v1/pages" + deep);
    await RequestAsync("List of children", 200, 200, () => "/de/section-3");
    await RequestAsync("Search, one hit", 5, 200, () => "/de/search?q=x1500x");
    await RequestAsync("sitemap.xml", 1, 200, () => "/sitemap.xml");
    await MeasureAsync("Publish a page", 21, run => site.ActAsync(async (db, tree) =>
    {
        await db.Set<Page>()
            .Where(page => page.Id == site.DeepPage)
            .ExecuteUpdateAsync(page => page.SetProperty(p => p.Title, $"Deep {run}"));
        await tree.PublishAsync(site.DeepPage, ["en"]);
    }));
    await MeasureAsync("Move a tenth of the pages", 3, run =>
        site.ActAsync((_, tree) => tree.MoveAsync(site.Sections[0], site.Sections[run + 1])));

    string AnyArticle()
    {
        var number = random.Next(topics, topics * width);
        return $"/de/section-{number % 10}/page-{number % topics}/page-{number}";
    }

    Task RequestAsync(string name, int runs, int status, Func<string> nextUrl) => MeasureAsync(name, runs, async _ =>
    {
        var url = nextUrl();
        using var response = await http.GetAsync(new Uri(url, UriKind.Relative));
        if ((int)response.StatusCode != status)
        {
            throw new InvalidOperationException($"{url} answered {response.StatusCode}.");
        }
    });

    // As many runs again come first, to warm up.
    async Task MeasureAsync(string name, int runs, Func<int, Task> act)
    {
        var samples = new List<(double Time, int Statements)>();
        for (var run = 0; run < 2 * runs; run++)
        {
            var (before, started) = (site.Statements, Stopwatch.GetTimestamp());
            await act(run);
            samples.Add((Stopwatch.GetElapsedTime(started).TotalMilliseconds, site.Statements - before));
        }

        var (time, statements) = samples.Skip(runs).Order().ElementAt(runs / 2);
        cells.TryAdd(name, []);
        cells[name].Add(FormattableString.Invariant($"{time.ToString(time < 10 ? "N2" : "N0", null)} ms, {statements}"));
    }
}

Console.WriteLine($"| {(postgres is null ? "SQLite" : "PostgreSQL")}: median, statements | 1,000 pages | 100,000 pages |");
Console.WriteLine("| --- | ---: | ---: |");
foreach (var (name, row) in cells)
{
    Console.WriteLine($"| {name} | {string.Join(" | ", row)} |");
}
