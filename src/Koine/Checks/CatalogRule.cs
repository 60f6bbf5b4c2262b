namespace Koine.Checks;

/// <summary>A rule that looks at a whole catalog, beside the catalog of the source language.</summary>
/// <param name="name">The name that reports and settings use.</param>
/// <param name="severity">The default severity; null for off.</param>
/// <param name="description">What the rule finds, in a sentence.</param>
public abstract class CatalogRule(string name, DiagnosticSeverity? severity, string description) : CheckRule(name, severity, description)
{
    /// <summary>Finds the faults of a catalog. It may be called from several threads at once.</summary>
    public abstract IEnumerable<Fault> Check(CheckedCatalog catalog);
}
