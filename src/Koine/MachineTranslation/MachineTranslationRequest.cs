namespace Koine;

/// <summary>Texts for a machine to translate.</summary>
/// <param name="Texts">The texts.</param>
/// <param name="SourceLanguage">Their language; null to let the service find out.</param>
/// <param name="TargetLanguage">The language wanted.</param>
public sealed record MachineTranslationRequest(IReadOnlyList<string> Texts, Language? SourceLanguage, Language TargetLanguage)
{
    /// <summary>What helps to translate them and is not itself translated.</summary>
    public string? Context { get; init; }

    /// <summary>Terms, and the translations that they should get.</summary>
    public IReadOnlyDictionary<string, string> Glossary { get; init; } = new Dictionary<string, string>();
}
