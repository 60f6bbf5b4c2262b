namespace Koine.Checks;

/// <summary>Which rules a <see cref="Checker"/> runs, and how.</summary>
public sealed record CheckOptions
{
    /// <summary>Severities by rule name. Null turns a rule off, and any severity turns on a rule that is off by default.</summary>
    public IReadOnlyDictionary<string, DiagnosticSeverity?> Severities { get; init; } = new Dictionary<string, DiagnosticSeverity?>();

    /// <summary>Rules to run besides Koine's own.</summary>
    public IReadOnlyList<CheckRule> Rules { get; init; } = [];

    /// <summary>How placeholders are written. If null, the texts tell. A flag such as <c>c-format</c> overrides it.</summary>
    public MessageSyntax? Syntax { get; init; }

    /// <summary>The most characters that any text may have. A flag such as <c>max-length:20</c> overrides it.</summary>
    public int? MaxLength { get; init; }

    /// <summary>How many times longer than its source a translation may be before it looks like a mistake.</summary>
    public double MaxLengthRatio { get; init; } = 3;

    /// <summary>What texts must not contain.</summary>
    public IReadOnlyList<ForbiddenPattern> ForbiddenPatterns { get; init; } = [];

    /// <summary>A regular expression that each whole key must match. Setting it turns on <c>key-pattern</c>.</summary>
    public string? KeyPattern { get; init; }

    /// <summary>The order of keys. Setting it turns on <c>key-order</c>, which otherwise asks for alphabetical order.</summary>
    public KeyOrder? KeyOrder { get; init; }

    /// <summary>One level of indentation. Setting it turns on <c>indentation</c>, which otherwise asks for two spaces.</summary>
    internal string? Indent { get; init; }

    /// <summary>The limits, of which <see cref="Limits.PatternTimeout"/> applies.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}
