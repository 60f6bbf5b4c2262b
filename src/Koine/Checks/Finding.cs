namespace Koine.Checks;

/// <summary>A fault that a rule found.</summary>
/// <param name="Rule">The rule's name.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">The cause and the remedy, in full sentences.</param>
public sealed record Finding(string Rule, DiagnosticSeverity Severity, string Message)
{
    /// <summary>The path or name of the catalog or source file, if there is one.</summary>
    public string? File { get; init; }

    /// <summary>The place in the file, if the fault has one.</summary>
    public FileSpan Span { get; init; }

    /// <summary>The language of the faulty text.</summary>
    public Language? Language { get; init; }

    /// <summary>The message it concerns, if just one.</summary>
    public MessageKey? Key { get; init; }

    /// <inheritdoc cref="Fault.Fix" />
    public Func<string, string>? Fix { get; init; }

    /// <summary>Returns <c>file:line:column: message [rule]</c>, leaving out what is unknown.</summary>
    public override string ToString() => $"{new Diagnostic(Severity, DiagnosticKind.Syntax, Message, File, Span)} [{Rule}]";
}
