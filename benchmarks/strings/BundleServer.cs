using System.IO.Compression;
using Koine.Strings;

namespace Koine.Benchmarks.Strings;

/// <summary>
/// An ordinary host with a project for each size of bundle, and beside each a bare endpoint that only sends the same bytes.
/// </summary>
internal static class BundleServer
{
    public static async Task RunAsync(string url)
    {
        using var scratch = new ScratchStore(isSqlite: true);
        var builder = WebApplication.CreateBuilder();
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        builder.Services.AddKoineStrings(scratch.Configure);
        await using var app = builder.Build();
        app.MapKoineBundles();
        foreach (var keys in (int[])[200, 2000])
        {
            var project =
                await scratch.Store.SaveProjectAsync($"keys-{keys}", new() { Languages = ["en", "de"], IsPublic = true }, "benchmark");
            await project.ImportAsync("en", Workload.MakeFile("en", keys));
            await project.ImportAsync("de", Workload.MakeFile("de", keys));
            MapBare(app, project.Name, (await scratch.Cache.GetAsync(project.Name))!.GetBundle("de")!);
        }

        await app.RunAsync(url);
    }

    private static void MapBare(WebApplication app, string project, Bundle bundle)
    {
        using var output = new MemoryStream();
        using (var compressor = new GZipStream(output, CompressionLevel.SmallestSize))
        {
            compressor.Write(bundle.ToJson());
        }

        var content = output.ToArray();
        app.MapGet($"/bare/{project}/de.json", async context =>
        {
            context.Response.ContentLength = content.Length;
            await context.Response.BodyWriter.WriteAsync(content);
        });
    }
}
