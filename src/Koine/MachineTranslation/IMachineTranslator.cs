namespace Koine;

/// <summary>A service that translates text. <see cref="IMachineTranslationService"/> guards its output.</summary>
public interface IMachineTranslator
{
    /// <summary>What the editor calls it, such as <c>DeepL</c>.</summary>
    string Name { get; }

    /// <summary>Translates texts, and returns one translation for each, in order.</summary>
    /// <exception cref="MachineTranslationException">The service refused, or could not be reached.</exception>
    Task<IReadOnlyList<string>> TranslateAsync(MachineTranslationRequest request, CancellationToken cancellationToken = default);
}
