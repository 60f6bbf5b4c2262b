using System.Diagnostics;
using Xunit;

namespace Koine.Testing;

public sealed record ProgramResult(int ExitCode, string Output, string Error);

/// <summary>Runs real programs, such as msgfmt or dotnet-ef.</summary>
public static class ExternalProgram
{
    /// <summary>The full path of the first of these programs on PATH. Skips the test if there is none.</summary>
    public static string Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        var path = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name + suffix))).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"{names[0]} is not installed. ./test.sh installs it.");
        return path;
    }

    public static async Task<ProgramResult> RunAsync(
        string program,
        IEnumerable<string> arguments,
        string? workingDirectory = null,
        IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(Path.IsPathRooted(program) ? program : Find(program), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = workingDirectory,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        using var killer = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return new ProgramResult(process.ExitCode, await output, await error);
    }
}
