using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Koine.Server.Tests;

/// <summary>What only real <c>koine serve</c> processes can show.</summary>
public class ProcessTests
{
    private const int KeysPerImport = 2000;

    [Fact]
    public async Task Nodes_share_edits_sessions_and_revocations_and_serve_bundles_through_an_outage()
    {
        using var place = new Place(DatabaseKind.PostgreSql);
        using var relay = new Relay(place.Arguments[1]);
        var metrics = new ConcurrentQueue<string>();
        await using var collector = await StartCollectorAsync(metrics);
        await using var first = await Tool.ServeAsync(place, place.Arguments);
        await using var second = await Tool.ServeAsync(place, ["--log-format", "json"], new()
        {
            ["KOINE_DATABASE"] = relay.ConnectionString,
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single(),
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_METRIC_EXPORT_INTERVAL"] = "1000",
        });
        var browser = new Caller(first.Url);
        await browser.RedeemAsync(Regex.Match(first.Output, @"http\S+code=\w+").Value, "ann");
        await browser.At(second.Url).CreateProjectAsync("shop");
        var reader = await CreateReaderAsync(browser, second.Url);
        var leaked = await CreateReaderAsync(browser, second.Url);

        await browser.ImportAsync("shop", "en", new { title = "one" });
        await Eventually.EqualAsync("one", () => reader.ReadAsync("shop", "en", "title"));

        relay.Cut();
        await Eventually.EqualAsync(503, () => reader.StatusAsync("/healthz/database"));
        await browser.ImportAsync("shop", "en", new { title = "two" });
        (await browser.SendAsync("DELETE", $"/api/v1/tokens/{leaked.Token.Split('_')[1]}")).Succeeded();
        Assert.Equal("one", await reader.ReadAsync("shop", "de", "title"));
        Assert.Equal("one", await browser.At(second.Url).ReadAsync("shop", "fr", "title"));
        Assert.Equal("401", await new Caller(second.Url, "koine_unknown").ReadAsync("shop", "en", "title"));
        Assert.Equal("Degraded", (await reader.GetAsync("/healthz")).Succeeded().Body);
        Assert.Equal(503, await browser.At(second.Url).StatusAsync("/api/v1/users"));
        Assert.Equal(503, await reader.StatusAsync("/api/v1/projects/shop"));

        relay.Mend();
        await Eventually.EqualAsync("two", () => reader.ReadAsync("shop", "en", "title"));
        await Eventually.EqualAsync("401", () => leaked.ReadAsync("shop", "en", "title"));
        await Eventually.EqualAsync(200, () => reader.StatusAsync("/healthz/database"));
        await browser.ImportAsync("shop", "en", new { title = "three" });
        await Eventually.EqualAsync("three", () => reader.ReadAsync("shop", "en", "title"));

        var log = second.Output.Split('\n').Where(line => line.StartsWith('{')).Select(line => JsonNode.Parse(line)["State"]);
        Assert.Contains(log, entry => (string)entry["Actor"] == "ann" && (string)entry["Method"] == "PUT");
        string[] names = ["koine.database.up", "koine.tokens.refused", "http.server.request.duration"];
        await Eventually.EqualAsync(true, () => metrics.Any(export => names.All(export.Contains)));
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task A_killed_server_loses_nothing_acknowledged_and_keeps_no_part_of_an_import(DatabaseKind kind)
    {
        using var place = new Place(kind);
        var token = (await Tool.SucceedAsync(["token", "create", "--role", "admin", .. place.Arguments])).Output.Trim();
        var acknowledged = new int[2];
        var keys = Enumerable.Range(0, KeysPerImport).Select(number => $"key{number}");
        Task[] writers;
        await using (var process = await Tool.ServeAsync(place, place.Arguments))
        {
            var admin = new Caller(process.Url, token);
            await admin.CreateProjectAsync("edits");
            await admin.CreateProjectAsync("imports");
            writers =
            [
                WriteAsync(0, round => admin.ImportAsync("edits", "en", new Dictionary<string, string> { [$"key{round}"] = "text" })),
                WriteAsync(1, round => admin.ImportAsync("imports", "en", keys.ToDictionary(key => key, _ => $"{round}"))),
            ];
            await Eventually.EqualAsync(true, () => acknowledged.Min() >= 3 || writers.Any(writer => writer.IsCompleted));
            await Task.Delay(15);
        }

        foreach (var writer in writers)
        {
            await Assert.ThrowsAsync<HttpRequestException>(() => writer);
        }

        await using var restarted = await TestServer.StartAsync(place);
        var edits = (await restarted.Admin.GetAsync("/bundles/edits/en.json")).Json.AsObject();
        var imports = (await restarted.Admin.GetAsync("/bundles/imports/en.json")).Json.AsObject();
        Assert.All(Enumerable.Range(1, acknowledged[0]), round => Assert.Equal("text", (string)edits[$"key{round}"]));
        Assert.Equal(KeysPerImport, imports.Count);
        var lastImport = Assert.Single(imports.Select(text => (string)text.Value).Distinct());
        Assert.Contains(lastImport, new[] { $"{acknowledged[1]}", $"{acknowledged[1] + 1}" });
        await restarted.Admin.ImportAsync("imports", "en", new { key0 = "after" });

        async Task WriteAsync(int writer, Func<int, Task> write)
        {
            for (var round = 1; round <= 10_000; round++)
            {
                await write(round);
                Volatile.Write(ref acknowledged[writer], round);
            }
        }
    }

    [Fact]
    public async Task The_other_commands_run_without_the_servers_assemblies()
    {
        using var folder = new TemporaryFolder();
        var unwanted = new Regex(@"Koine\.(Server|AspNetCore|Strings)|EntityFramework|Npgsql|OpenTelemetry|CodeAnalysis|Playwright|xunit");
        var files = Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Append(Path.ChangeExtension(Tool.Assembly, "runtimeconfig.json"));
        foreach (var name in files.Select(Path.GetFileName).Where(name => !unwanted.IsMatch(name)))
        {
            File.Copy(Path.Combine(AppContext.BaseDirectory, name), folder.PathOf(name));
        }

        folder.Write("de.json", """{"a": "eins"}""");
        Task<ProgramResult> RunAsync(string line) => ExternalProgram.RunAsync("dotnet", ["Koine.Cli.dll", .. line.Split(' ')], folder.Root);

        Assert.Equal(0, (await RunAsync("--version")).ExitCode);
        Assert.Equal(0, (await RunAsync("convert de.json de.po")).ExitCode);
        Assert.Contains("Koine.Server", (await RunAsync("token list")).Error);
    }

    private static async Task<Caller> CreateReaderAsync(Caller admin, string node)
    {
        var created = await admin.SendAsync("POST", "/api/v1/tokens", new { grants = new[] { new Grant(Role.Reader, "shop") } });
        var reader = new Caller(node, (string)created.Succeeded().Json["secret"]);
        Assert.Equal(200, await reader.StatusAsync("/api/v1/me"));
        return reader;
    }

    private static async Task<WebApplication> StartCollectorAsync(ConcurrentQueue<string> exports)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.Run(async (HttpContext context) =>
        {
            using var body = new StreamReader(context.Request.Body, Encoding.Latin1);
            exports.Enqueue(await body.ReadToEndAsync());
        });
        await app.StartAsync();
        return app;
    }
}
