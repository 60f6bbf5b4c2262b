namespace Koine.MachineTranslation;

internal sealed class MachineTranslationService(GuardedTranslator translator) : IMachineTranslationService
{
    public string Name => translator.Name;

    public async Task<UnitText> SuggestAsync(
        Unit unit,
        Language sourceLanguage,
        Language targetLanguage,
        IReadOnlyDictionary<string, string>? glossary = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(unit);
        var proposals = await For(sourceLanguage, targetLanguage, glossary).TranslateAsync([unit], cancellationToken);
        return proposals[0].Text ?? throw new MachineTranslationException(proposals[0].Reason!);
    }

    public Task<FillProgress> FillAsync(
        IUnitSource source,
        FillRequest request,
        IProgress<FillProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        var targets = source.Languages.Skip(1).ToList();
        if (!targets.Contains(request.Language))
        {
            throw new ArgumentException(
                $"'{source.Id}' is not translated into '{request.Language}'. Use one of: {string.Join(", ", targets)}.",
                nameof(request));
        }

        var units = For(source.Languages.Default, request.Language, request.Glossary);
        return new Fill(source, request, units, cancellationToken).RunAsync(progress);
    }

    private UnitTranslator For(Language from, Language to, IReadOnlyDictionary<string, string>? glossary) =>
        new(translator, new MachineTranslationRequest([], from, to) { Glossary = glossary ?? new Dictionary<string, string>() });
}
