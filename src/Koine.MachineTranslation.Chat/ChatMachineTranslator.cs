using Koine.MachineTranslation;
using Microsoft.Extensions.AI;

namespace Koine;

/// <summary>Translates with a language model. The texts travel as JSON data, apart from the instructions.</summary>
/// <param name="client">Any provider's client. It stays the caller's to dispose.</param>
/// <param name="options">
/// The options of each request. Further instructions, such as a tone, go in <see cref="ChatOptions.Instructions"/>.
/// </param>
public sealed class ChatMachineTranslator(IChatClient client, ChatOptions? options = null) : IMachineTranslator
{
    /// <summary>What the editor calls it; by default, the model's name.</summary>
    public string Name { get; init; } = options?.ModelId ?? client.GetService<ChatClientMetadata>()?.DefaultModelId ?? "the language model";

    /// <summary>
    /// Translates texts, and returns one translation for each. It is empty for a text that the model would not translate.
    /// </summary>
    /// <exception cref="MachineTranslationException">The service refused, could not be reached, or gave no usable answer.</exception>
    public async Task<IReadOnlyList<string>> TranslateAsync(
        MachineTranslationRequest request,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (request.Texts.Count == 0)
        {
            return [];
        }

        // An answer can be cut off, or refused because of one text. Asked one at a time, the others still get theirs.
        var translations = await AskAsync(request, cancellationToken);
        for (var position = 0; position < translations.Length && translations.Length > 1; position++)
        {
            translations[position] ??= (await AskAsync(request with { Texts = [request.Texts[position]] }, cancellationToken))[0];
        }

        return translations.Length > 1 && Array.TrueForAll(translations, translation => translation is null)
            ? throw new MachineTranslationException(
                $"The answers of {Name} are not the JSON that was asked for. Choose a more capable model.")
            : Array.ConvertAll(translations, translation => translation ?? "");
    }

    // Providers' exceptions share no type. Those built on System.ClientModel or Azure.Core have a Status.
    private static int? StatusOf(Exception error) =>
        (int?)(error as HttpRequestException)?.StatusCode ?? error.GetType().GetProperty("Status")?.GetValue(error) as int?;

    private async Task<string?[]> AskAsync(MachineTranslationRequest request, CancellationToken cancellationToken)
    {
        var chosen = options?.Clone() ?? new ChatOptions();
        chosen.ResponseFormat ??= ChatResponseFormat.Json;
        ChatResponse response;
        try
        {
            response = await client.GetResponseAsync(TranslationPrompt.For(request), chosen, cancellationToken);
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            throw new MachineTranslationException(Explain(error), error);
        }

        var isWhole = response.FinishReason != ChatFinishReason.Length && response.FinishReason != ChatFinishReason.ContentFilter;
        return TranslationPrompt.ReadAnswer(isWhole ? response.Text : "", request.Texts.Count);
    }

    private string Explain(Exception error) => StatusOf(error) switch
    {
        401 or 403 => $"The service of {Name} refused the key. Ask an administrator to check it.",
        404 => $"The service does not know {Name}. Ask an administrator to check its address and the model's name.",
        429 => $"The service of {Name} is getting too many requests, or the account's quota is used up. Try again later.",
        _ => $"The service of {Name} failed or could not be reached. Try again shortly; the server's log has the cause.",
    };
}
