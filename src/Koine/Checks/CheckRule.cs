namespace Koine.Checks;

/// <summary>
/// One kind of fault that has a name and a severity. To add one, derive from <see cref="MessageRule"/> or <see cref="CatalogRule"/>.
/// </summary>
public class CheckRule
{
    internal CheckRule(string name, DiagnosticSeverity? severity, string description)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(description);
        Name = name;
        Severity = severity;
        Description = description;
    }

    /// <summary>The name that reports and settings use, such as <c>missing-key</c>.</summary>
    public string Name { get; }

    /// <summary>The severity unless the options set another; null for a rule that is off until they do.</summary>
    public DiagnosticSeverity? Severity { get; }

    /// <summary>What the rule finds, in a sentence.</summary>
    public string Description { get; }

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>Whether the options hold a setting that only this rule reads, which turns it on.</summary>
    internal virtual bool IsAskedFor(CheckOptions options) => false;
}
