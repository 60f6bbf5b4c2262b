namespace Koine;

/// <summary>The call behind a "translate this" button on a comment or a review. It is cached and rate-limited, and saves nothing.</summary>
public interface IUserTextTranslator
{
    /// <summary>Translates a text. An answer from the cache counts against no limit.</summary>
    /// <param name="text">The text.</param>
    /// <param name="targetLanguage">The language wanted.</param>
    /// <param name="caller">Whose limit it counts against, such as a user's id or address.</param>
    /// <param name="sourceLanguage">The language of the text; null to let the service find out.</param>
    /// <param name="cancellationToken">Stops waiting.</param>
    /// <exception cref="MachineTranslationLimitException">The caller, or all callers together, have reached a limit.</exception>
    /// <exception cref="MachineTranslationException">The text is too long, the service failed, or its output was rejected.</exception>
    Task<MachineText> TranslateAsync(
        string text,
        Language targetLanguage,
        string caller,
        Language? sourceLanguage = null,
        CancellationToken cancellationToken = default);
}

/// <summary>A text that a machine made. Tell its readers so, and encode it like any text from a user.</summary>
/// <param name="Text">The translation.</param>
/// <param name="TranslatedBy">The <see cref="IMachineTranslator.Name"/>.</param>
public sealed record MachineText(string Text, string TranslatedBy);
