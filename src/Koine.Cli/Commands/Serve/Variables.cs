namespace Koine.Cli.Commands;

/// <summary>The environment variables that stand in for the options of the server's commands.</summary>
internal static class Variables
{
    /// <summary>Null for one that is empty, which is how container files and build systems often spell "not set".</summary>
    public static string? Read(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
