using System.Text.Json;
using System.Text.Json.Nodes;
using Xunit;

namespace Koine.Testing;

/// <summary>Runs the real JavaScript libraries listed in tests/clients/package.json.</summary>
public static class NodeClients
{
    public static string Root { get; } = Repository.PathOf("tests/clients");

    /// <summary>The folder of an installed npm package. Skips the test if it is absent.</summary>
    public static string PathOf(string package)
    {
        var path = Path.Combine(Root, "node_modules", package);
        Assert.SkipUnless(Directory.Exists(path), $"The npm package {package} is not installed. ./test.sh installs it.");
        return path;
    }

    /// <summary>
    /// Runs a script in tests/clients that needs a package. Its argument is the path of a file with the input as JSON,
    /// and what it prints is read as JSON.
    /// </summary>
    public static async Task<JsonNode> RunAsync(string package, string script, object input)
    {
        PathOf(package);
        using var folder = new TemporaryFolder();
        var inputPath = folder.Write("input.json", JsonSerializer.Serialize(input, JsonSerializerOptions.Web));
        var result = await ExternalProgram.RunAsync("node", [script, inputPath], Root, new Dictionary<string, string> { ["TZ"] = "UTC" });
        Assert.True(result.ExitCode == 0, $"{script} failed:\n{result.Error}");
        return JsonNode.Parse(result.Output);
    }
}
