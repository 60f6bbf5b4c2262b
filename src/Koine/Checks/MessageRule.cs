namespace Koine.Checks;

/// <summary>A rule that looks at one message in one language, and so can run while a translator types.</summary>
/// <param name="name">The name that reports and settings use.</param>
/// <param name="severity">The default severity; null for off.</param>
/// <param name="description">What the rule finds, in a sentence.</param>
public abstract class MessageRule(string name, DiagnosticSeverity? severity, string description) : CheckRule(name, severity, description)
{
    /// <summary>Finds the faults of a message. It may be called from several threads at once.</summary>
    public abstract IEnumerable<Fault> Check(CheckedMessage message);
}
