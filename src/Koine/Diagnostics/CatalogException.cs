namespace Koine;

/// <summary>A catalog could not be read or written. No file has been changed.</summary>
public sealed class CatalogException : Exception
{
    /// <summary>Creates the exception for one error.</summary>
    public CatalogException(DiagnosticKind kind, string message, string? file = null, FileSpan span = default, MessageKey? key = null)
        : this([new Diagnostic(DiagnosticSeverity.Error, kind, message, file, span, key)])
    {
    }

    /// <summary>Creates the exception for everything that was found, of which at least one is an error.</summary>
    public CatalogException(IReadOnlyList<Diagnostic> diagnostics, Catalog? partial = null)
        : base(string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)))
    {
        Diagnostics = diagnostics;
        Partial = partial;
    }

    /// <summary>The errors, and any warnings found on the way.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The entries that could be read in spite of the errors, if any. They are for checking, not for writing back.</summary>
    public Catalog? Partial { get; }
}
