using System.CommandLine;

namespace Koine.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    public Option<string> Configuration { get; } = new("--config")
    {
        Description = "The koine.json to use. By default, the nearest in this folder or above it.",
        HelpName = "FILE",
        Recursive = true,
    };

    public Option<bool> Quiet { get; } = new("--quiet", "-q")
    {
        Description = "Print no summaries and no progress; only results, warnings and errors.",
        Recursive = true,
    };
}
