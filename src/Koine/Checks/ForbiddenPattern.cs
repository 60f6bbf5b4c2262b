namespace Koine.Checks;

/// <summary>Something that texts must not contain: a banned word, or a slip of typography.</summary>
/// <param name="Pattern">A .NET regular expression.</param>
/// <param name="Message">What to tell the translator.</param>
public sealed record ForbiddenPattern(string Pattern, string? Message = null)
{
    /// <summary>The language it holds for, with its regional variants; null for all languages.</summary>
    public Language? Language { get; init; }

    /// <summary>Whether letter case matters.</summary>
    public bool IsCaseSensitive { get; init; }

    /// <summary>The keys that it does not apply to. A <c>*</c> stands for any characters.</summary>
    public IReadOnlyList<string> ExemptKeys { get; init; } = [];
}
