namespace Koine;

/// <summary>How much a <see cref="Diagnostic"/> matters.</summary>
public enum DiagnosticSeverity
{
    /// <summary>Worth knowing; nothing is wrong.</summary>
    Info,

    /// <summary>The work was done, but someone should look.</summary>
    Warning,

    /// <summary>The work could not be done.</summary>
    Error,
}
