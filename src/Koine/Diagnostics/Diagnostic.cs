namespace Koine;

/// <summary>Something to tell the user about a file: where, why, and what to do.</summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Kind">What it is about.</param>
/// <param name="Message">The cause and the remedy, in full sentences.</param>
/// <param name="File">The file's path or name, as it was given.</param>
/// <param name="Span">The place in the file.</param>
/// <param name="Key">The message it concerns, if just one.</param>
public sealed record Diagnostic(
    DiagnosticSeverity Severity,
    DiagnosticKind Kind,
    string Message,
    string? File = null,
    FileSpan Span = default,
    MessageKey? Key = null)
{
    /// <summary>Returns <c>file:line:column: message</c>, leaving out what is unknown.</summary>
    public override string ToString() => (File, Span.IsKnown) switch
    {
        (null, false) => Message,
        (null, true) => $"{Span}: {Message}",
        (_, false) => $"{File}: {Message}",
        _ => $"{File}:{Span}: {Message}",
    };
}
