namespace Koine;

/// <summary>
/// Translates units by machine, and rejects output whose placeholders or markup changed. The editor offers machine translation
/// exactly when this is registered as a service. It does not check permissions; its caller does.
/// </summary>
public interface IMachineTranslationService
{
    /// <summary>The <see cref="IMachineTranslator.Name"/>.</summary>
    string Name { get; }

    /// <summary>Proposes a text, with every plural form that the language needs. It saves nothing.</summary>
    /// <param name="unit">A unit with a source text.</param>
    /// <param name="sourceLanguage">The language of the source text.</param>
    /// <param name="targetLanguage">The language wanted.</param>
    /// <param name="glossary">As <see cref="MachineTranslationRequest.Glossary"/>; null for none.</param>
    /// <param name="cancellationToken">Gives up.</param>
    /// <exception cref="MachineTranslationException">The service failed, or its output was rejected.</exception>
    Task<UnitText> SuggestAsync(
        Unit unit,
        Language sourceLanguage,
        Language targetLanguage,
        IReadOnlyDictionary<string, string>? glossary = null,
        CancellationToken cancellationToken = default);

    /// <summary>
    /// Translates the units that have no text in a language, or an outdated one by a machine, and saves them batch by batch as
    /// <see cref="TranslationState.Machine"/>. It never replaces a person's text, not even one that is saved meanwhile.
    /// </summary>
    /// <param name="source">What to fill.</param>
    /// <param name="request">Which language and units.</param>
    /// <param name="progress">Told at the start and after each batch.</param>
    /// <param name="cancellationToken">Stops. The batches that were saved stay.</param>
    /// <returns>The last progress.</returns>
    /// <exception cref="MachineTranslationException">The service failed. The batches that were saved stay.</exception>
    Task<FillProgress> FillAsync(
        IUnitSource source,
        FillRequest request,
        IProgress<FillProgress>? progress = null,
        CancellationToken cancellationToken = default);
}
