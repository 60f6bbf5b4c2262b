namespace Koine;

/// <summary>Texts for a machine to translate.</summary>
/// <param name="Texts">The texts.</param>
/// <param name="From">Their language; null to let the service find out.</param>
/// <param name="To">The language wanted.</param>
public sealed record MachineTranslationRequest(IReadOnlyList<string> Texts, Language? From, Language To)
{
    /// <summary>What helps to translate them and is not itself translated.</summary>
    public string? Context { get; init; }

    /// <summary>Terms, and the translations that they should get.</summary>
    public IReadOnlyDictionary<string, string> Glossary { get; init; } = new Dictionary<string, string>();
}
