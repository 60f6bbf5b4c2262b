using System.Text.Encodings.Web;
using System.Text.Json;

namespace Koine.Server.Tests;

/// <summary>Files that tests compare with, and write when KOINE_RECORD is 1.</summary>
internal static class Recording
{
    public static bool IsAskedFor => Environment.GetEnvironmentVariable("KOINE_RECORD") == "1";

    public static JsonSerializerOptions Json { get; } =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string CommandFor(Type tests) =>
        $"KOINE_RECORD=1 ./test.sh --project tests/Koine.Server.Tests --filter-class '*{tests.Name}'";
}
