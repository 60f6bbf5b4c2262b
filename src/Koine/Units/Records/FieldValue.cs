namespace Koine;

/// <summary>What a field holds in one language.</summary>
/// <param name="Value">The language's own value, never a fallback; null if it has none.</param>
/// <param name="Version">Changes whenever the value does. For a text it is the <see cref="UnitTranslation.Version"/>.</param>
internal sealed record FieldValue(string? Value, string Version)
{
    /// <summary>For a choice, the label of the value in this language.</summary>
    public string? Label { get; init; }

    /// <summary>What readers of this language see while it has no value (for a choice, the label); null if they see nothing.</summary>
    public string? Fallback { get; init; }

    /// <summary>The language that the <see cref="Fallback"/> comes from.</summary>
    public Language? FallbackLanguage { get; init; }
}
