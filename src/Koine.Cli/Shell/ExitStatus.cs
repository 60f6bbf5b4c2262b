namespace Koine.Cli;

/// <summary>What every command tells the shell.</summary>
internal enum ExitStatus
{
    Success = 0,

    /// <summary>The command worked, and found what it was asked to look for.</summary>
    Findings = 1,

    /// <summary>Bad usage or unreadable input.</summary>
    BadInput = 2,
}
