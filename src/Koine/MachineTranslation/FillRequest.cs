namespace Koine;

/// <summary>What a machine should fill.</summary>
/// <param name="Language">The language to fill.</param>
/// <param name="Actor">Who asks, as the history will name them.</param>
public sealed record FillRequest(Language Language, string Actor)
{
    /// <summary>Only these units; null for all.</summary>
    public IReadOnlyList<string>? UnitIds { get; init; }

    /// <summary>As <see cref="MachineTranslationRequest.Glossary"/>.</summary>
    public IReadOnlyDictionary<string, string> Glossary { get; init; } = new Dictionary<string, string>();
}
