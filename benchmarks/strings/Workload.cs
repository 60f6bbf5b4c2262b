using System.Diagnostics;
using System.Text.Json;
using Koine.Formats;
using Koine.Strings;

namespace Koine.Benchmarks.Strings;

/// <summary>Seeded JSON files, with keys in groups of 50 and texts of 2 to 9 made-up words, and the clock that times them.</summary>
internal static class Workload
{
    private const int KeysPerGroup = 50;

    public static byte[] MakeFile(string language, int keys, int seed = 0)
    {
        var random = new Random(seed + language.Sum(letter => letter));
        var letters = language == "en" ? "etaoinshrdlucmfwypvbg" : "enisratdhulcgmobwfkäöü";
        var words = Enumerable.Range(0, 3000).Select(_ => random.GetString(letters, random.Next(2, 10))).ToArray();
        return JsonSerializer.SerializeToUtf8Bytes(Enumerable.Range(0, keys).Chunk(KeysPerGroup).ToDictionary(
            group => $"PAGE_{group[0] / KeysPerGroup}",
            group => group.ToDictionary(key => $"LABEL_{key}", _ => string.Join(' ', random.GetItems(words, random.Next(2, 10))))));
    }

    /// <summary>Parses a file and imports it, as the HTTP endpoint does.</summary>
    public static Task<ImportReport> ImportAsync(this IStringProject project, string language, byte[] file, string namespaceName = "")
    {
        var catalogs =
            CatalogFile.ReadAll(new CatalogInput(file), new() { Format = CatalogFormats.Json, Language = Language.Parse(language) });
        return project.ImportAsync(catalogs, new ImportOptions { Namespace = namespaceName }, "benchmark");
    }

    /// <summary>How long something takes, in milliseconds.</summary>
    public static async Task<double> TimeAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static double Median(this List<double> times) => times.Order().ElementAt(times.Count / 2);
}
