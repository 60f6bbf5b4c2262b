namespace Koine.Cli;

/// <summary>The arguments ask for something that cannot be done. The message says why, and what to type instead.</summary>
internal sealed class UsageException(string message) : Exception(message);
