using System.Text.Json;
using DeepL;
using Koine.MachineTranslation;

namespace Koine;

/// <summary>Translates with DeepL. Placeholders and markup travel as empty XML elements, which it moves but cannot change.</summary>
/// <param name="client">
/// DeepL's client, such as <c>new DeepLClient(key)</c>. It retries by itself, and stays the caller's to dispose.
/// </param>
/// <param name="configure">Changes the options for a request, to set a formality or a glossary that suits its languages.</param>
public sealed class DeepLMachineTranslator(ITranslator client, Action<TextTranslateOptions, MachineTranslationRequest>? configure = null)
    : IMachineTranslator
{
    private const int MaxTexts = 50;

    // Of DeepL's 128 KiB a request, the rest is left for the short options.
    private const int MaxBytes = 126 * 1024;
    private const int MaxContextLength = 1000;
    private const int MaxInstructions = 10;
    private const int MaxInstructionLength = 300;

    /// <inheritdoc />
    public string Name => "DeepL";

    /// <inheritdoc />
    public async Task<IReadOnlyList<string>> TranslateAsync(
        MachineTranslationRequest request,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        var translations = request.Texts.ToArray();

        // DeepL bills for a translation between variants of one language, and changes nothing.
        if (request.SourceLanguage is { } from && DeepLLanguages.Source(from) == DeepLLanguages.Source(request.TargetLanguage))
        {
            return from.Script == request.TargetLanguage.Script
                ? translations
                : throw new MachineTranslationException("DeepL does not convert between scripts. Use another service for it.");
        }

        var options = OptionsFor(request);
        var room = MaxBytes - options.CustomInstructions.Append(options.Context ?? "").Sum(SizeOf);

        // The client refuses an empty text.
        var texts = request.Texts.Index()
            .Where(text => text.Item.Length > 0)
            .Select(text => (text.Index, Masked: new MaskedText(text.Item)));
        foreach (var batch in Batches(texts, room))
        {
            var results = await SendAsync(batch.ConvertAll(text => text.Masked.Xml), request, options, cancellationToken);
            foreach (var (text, result) in batch.Zip(results))
            {
                translations[text.Index] = text.Masked.Restore(result);
            }
        }

        return translations;
    }

    // The client sends a form, in which a value also takes the longest of the names.
    private static int SizeOf(string value) => "&custom_instructions=".Length + Uri.EscapeDataString(value).Length;

    private static IEnumerable<List<(int Index, MaskedText Masked)>> Batches(IEnumerable<(int Index, MaskedText Masked)> texts, int room)
    {
        List<(int, MaskedText)> batch = [];
        var size = 0;
        foreach (var text in texts)
        {
            var own = SizeOf(text.Masked.Xml);
            if (own > room)
            {
                throw new MachineTranslationException("A text is longer than DeepL takes in one request. Translate it in parts.");
            }

            if (batch.Count == MaxTexts || size + own > room)
            {
                yield return batch;
                (batch, size) = ([], 0);
            }

            batch.Add(text);
            size += own;
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private static string Explain(Exception error, MachineTranslationRequest request) => error switch
    {
        AuthorizationException => "DeepL refused the key. Ask an administrator to check it.",
        QuotaExceededException => "The DeepL account has used up its characters for this period. Ask an administrator to raise the limit.",
        TooManyRequestsException => "DeepL is getting too many requests. Try again in a minute.",
        ConnectionException => "DeepL could not be reached. Try again shortly.",

        // The client has no type for a bad request, only these words.
        DeepLException when error.Message.Contains("target_lang", StringComparison.Ordinal) =>
            $"DeepL does not translate into {request.TargetLanguage.EnglishName}. Use another service for it.",
        DeepLException when error.Message.Contains("source_lang", StringComparison.Ordinal) =>
            $"DeepL does not translate from {request.SourceLanguage?.EnglishName}. Use another service for it.",
        _ => "DeepL failed. Try again shortly; the server's log has the cause.",
    };

    private async Task<List<string>> SendAsync(
        List<string> texts,
        MachineTranslationRequest request,
        TextTranslateOptions options,
        CancellationToken cancellationToken)
    {
        try
        {
            var from = request.SourceLanguage is null ? null : DeepLLanguages.Source(request.SourceLanguage);
            var results = await client.TranslateTextAsync(
                texts,
                from,
                DeepLLanguages.Target(request.TargetLanguage),
                options,
                cancellationToken);
            return results?.Length == texts.Count && Array.TrueForAll(results, result => result?.Text is not null)
                ? [.. results.Select(result => result.Text)]
                : throw new MachineTranslationException("DeepL's answer lacks some of the texts. Try again.");
        }
        catch (Exception error) when (error is DeepLException or JsonException)
        {
            // The client reports some cancellations as failed connections.
            cancellationToken.ThrowIfCancellationRequested();
            throw new MachineTranslationException(Explain(error, request), error);
        }
    }

    private TextTranslateOptions OptionsFor(MachineTranslationRequest request)
    {
        var options = new TextTranslateOptions
        {
            Context = request.Context is null ? null : string.Concat(request.Context.EnumerateRunes().Take(MaxContextLength)),
            PreserveFormatting = true,
            TagHandling = "xml",
            TagHandlingVersion = "v2",
        };
        configure?.Invoke(options, request);

        // DeepL refuses the newer tag handling with its faster models, and a glossary without the source language.
        if (options.ModelType == ModelType.LatencyOptimized)
        {
            options.TagHandlingVersion = "v1";
        }

        if (request.SourceLanguage is null)
        {
            options.GlossaryId = null;
            options.GlossaryIds = [];
        }

        // DeepL's own glossaries are kept in the account. Instructions need nothing stored there.
        if (DeepLLanguages.TakesInstructions(request.TargetLanguage) && options.ModelType != ModelType.LatencyOptimized)
        {
            var terms = request.Glossary.Select(term => $"Translate \"{term.Key}\" as \"{term.Value}\".");
            var room = MaxInstructions - options.CustomInstructions.Count;
            options.CustomInstructions.AddRange(terms.Where(term => term.Length <= MaxInstructionLength).Take(room));
        }

        return options;
    }
}
