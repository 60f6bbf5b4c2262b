using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Koine.MachineTranslation;

/// <summary>A text to translate, and what a translator would be told about it.</summary>
internal sealed record SourceText(string Text, string? Note = null);

/// <summary>The only caller of the translator. It sends what is worth sending, in batches, and passes back one text for each.</summary>
internal sealed partial class GuardedTranslator(
    IMachineTranslator translator,
    IOptions<MachineTranslationOptions> options,
    ILogger<IMachineTranslationService>? logger = null)
{
    public const int TextsPerBatch = 25;

    // A language model's answer has a limited length.
    private const int CharactersPerBatch = 6000;
    private const int LongestNote = 300;
    private const int LongestQuote = 40;

    public string Name => translator.Name;

    /// <summary>Why a text may not be sent; null if it may.</summary>
    public string? FindFault(string text) => text.Length > options.Value.MaxTextLength
        ? $"The text has {text.Length} characters, but a machine is given at most {options.Value.MaxTextLength}. Translate it in parts."
        : null;

    public string Rejection(string fault) => $"The answer of {Name} was rejected. {fault}";

    /// <summary>The answers, which have yet to pass <see cref="OutputGuard"/>. Equal texts are paid for once.</summary>
    public async Task<Dictionary<SourceText, string>> TranslateAsync(
        IEnumerable<SourceText> texts,
        MachineTranslationRequest template,
        CancellationToken cancellationToken)
    {
        var answers = texts.Distinct().ToDictionary(source => source, source => source.Text);
        foreach (var batch in Batches([.. answers.Keys.Where(source => TextPieces.HasWords(source.Text))]))
        {
            var translations = await SendAsync(Describe(batch, template), cancellationToken);
            foreach (var (source, translation) in batch.Zip(translations))
            {
                // Space at the ends is layout, which machines drop or add at will.
                var text = source.Text;
                answers[source] = text[..^text.TrimStart().Length] + translation?.Trim() + text[text.TrimEnd().Length..];
            }
        }

        return answers;
    }

    private static IEnumerable<List<SourceText>> Batches(List<SourceText> texts)
    {
        List<SourceText> batch = [];
        foreach (var source in texts)
        {
            if (batch.Count == TextsPerBatch
                || (batch.Count > 0 && batch.Append(source).Sum(item => item.Text.Length) > CharactersPerBatch))
            {
                yield return batch;
                batch = [];
            }

            batch.Add(source);
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private static MachineTranslationRequest Describe(List<SourceText> batch, MachineTranslationRequest template)
    {
        var notes = batch
            .Where(source => !string.IsNullOrWhiteSpace(source.Note))
            .Select(source => $"\"{Start(source.Text.Trim(), LongestQuote)}\": {Start(source.Note!, LongestNote)}");
        var terms =
            template.Glossary.Where(term => batch.Exists(source => source.Text.Contains(term.Key, StringComparison.OrdinalIgnoreCase)));
        return template with
        {
            Texts = batch.ConvertAll(source => source.Text.Trim()),
            Context = string.Join('\n', notes) is { Length: > 0 } context ? context : null,
            Glossary = terms.ToDictionary(),
        };
    }

    private static string Start(string text, int length) => string.Concat(text.ReplaceLineEndings(" ").EnumerateRunes().Take(length));

    [LoggerMessage(Level = LogLevel.Warning, Message = "Machine translation by {Translator} failed.")]
    private static partial void LogFailure(ILogger logger, string translator, Exception error);

    private async Task<IReadOnlyList<string>> SendAsync(MachineTranslationRequest request, CancellationToken cancellationToken)
    {
        try
        {
            // With one text too few, every later one would be saved in another's place.
            var translations = await translator.TranslateAsync(request, cancellationToken);
            return translations.Count == request.Texts.Count
                ? translations
                : throw new MachineTranslationException(
                    $"{Name} answered {request.Texts.Count} texts with {translations.Count}. Try again.");
        }
        catch (MachineTranslationException error) when (logger is not null)
        {
            // The message is for translators. The cause, which can name hosts and accounts, goes to the log alone.
            LogFailure(logger, Name, error);
            throw;
        }
    }
}
