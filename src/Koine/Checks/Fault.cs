namespace Koine.Checks;

/// <summary>What a rule has to say. The checker adds the rule, severity, file and language, and so makes a <see cref="Finding"/>.</summary>
/// <param name="Message">The cause and the remedy, in full sentences.</param>
public sealed record Fault(string Message)
{
    /// <summary>Lowers the rule's default severity for a case that may be deliberate. A severity from the options overrides it.</summary>
    public DiagnosticSeverity AtMost { get; init; } = DiagnosticSeverity.Error;

    /// <summary>The message it concerns. A <see cref="MessageRule"/> need not set it.</summary>
    public MessageKey? Key { get; init; }

    /// <summary>The place in the file. A <see cref="MessageRule"/> need not set it.</summary>
    public FileSpan Span { get; init; }

    /// <summary>Mends the message's text, where that takes no judgement. It is applied to each plural form.</summary>
    public Func<string, string>? Fix { get; init; }

    internal static Fault Doubtful(string message) => new(message) { AtMost = DiagnosticSeverity.Warning };
}
