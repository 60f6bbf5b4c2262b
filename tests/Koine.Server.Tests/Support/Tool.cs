using System.Text;
using Koine.Cli;
using Koine.Testing.Browser;

namespace Koine.Server.Tests;

/// <summary>Runs the koine tool.</summary>
internal static class Tool
{
    public static string Assembly { get; } = typeof(KoineTool).Assembly.Location;

    /// <summary>Runs a command in this process. Commands block, so each gets a thread of its own.</summary>
    public static Task<ProgramResult> RunAsync(params string[] arguments) => Task.Factory.StartNew(
        () =>
        {
            var (output, error) = (new MemoryStream(), new MemoryStream());
            using var terminal = new Terminal(() => Stream.Null, () => output, () => error, () => false);
            var status = KoineTool.Run(arguments, terminal);
            return new ProgramResult((int)status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
        },
        TaskCreationOptions.LongRunning);

    public static async Task<ProgramResult> SucceedAsync(params string[] arguments)
    {
        var result = await RunAsync(arguments);
        Assert.True(result.ExitCode == 0, $"koine {arguments[0]} ended with {result.ExitCode}:\n{result.Output}{result.Error}");
        return result;
    }

    /// <summary>Asserts that a command ends with status 2 and one line that gives this reason.</summary>
    public static async Task AssertRefusedAsync(string reason, params string[] arguments)
    {
        var result = await RunAsync(arguments);
        Assert.Contains(reason, Assert.Single(result.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
    }

    /// <summary>Starts <c>koine serve</c> as a real process. Disposing of it is <c>kill -9</c>.</summary>
    public static Task<ServerProcess> ServeAsync(Place place, string[] arguments, Dictionary<string, string>? environment = null) =>
        ServerProcess.StartAsync([Assembly, "serve", .. arguments], place.Folder.Root, new Dictionary<string, string>(environment ?? [])
        {
            ["DOTNET_TieredPGO"] = "0",
        });
}
