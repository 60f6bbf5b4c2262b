using System.ClientModel;
using System.ClientModel.Primitives;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.AI;
using OpenAI;
using OpenAI.Chat;

namespace Koine.MachineTranslation.Tests;

/// <summary>Answers <c>POST /v1/chat/completions</c> in the shape of OpenAI's API, which many providers share.</summary>
public sealed partial class ChatService : LoopbackService
{
    public string LastInstructions { get; private set; }

    public JsonNode LastData { get; private set; }

    /// <summary>Turns the translations by number into the model's answer and the reason why it ended.</summary>
    public Func<Dictionary<string, string>, (string Content, string Finish)> Phrase { get; set; } = texts => (Json(texts), "stop");

    public static string Json(Dictionary<string, string> translations) => JsonSerializer.Serialize(new { translations });

    public override IMachineTranslator Translator(string key = Key)
    {
        var options = new OpenAIClientOptions { Endpoint = new Uri($"{Url}/v1"), RetryPolicy = new ClientRetryPolicy(maxRetries: 0) };
        return new ChatMachineTranslator(new ChatClient("test-model", new ApiKeyCredential(key), options).AsIChatClient());
    }

    protected override async Task AnswerAsync(HttpContext http)
    {
        var request = await JsonNode.ParseAsync(http.Request.Body);
        var messages = request["messages"].AsArray()
            .ToDictionary(message => (string)message["role"], message => (string)message["content"]);
        var status = http.Request switch
        {
            { Path.Value: not "/v1/chat/completions" } => 404,
            _ when http.Request.Headers.Authorization != $"Bearer {Key}" => 401,
            _ when Failures.TryDequeue(out var failure) => failure,

            // JSON mode demands that the messages ask for JSON.
            _ when (string)request["response_format"]?["type"] == "json_object" && !messages["system"].Contains("JSON") => 400,
            _ => 200,
        };
        if (status != 200)
        {
            var error = new { message = $"Refused for {http.Request.Headers.Authorization}", type = "invalid_request_error" };
            await ReplyAsync(http, status, new { error });
            return;
        }

        LastInstructions = messages["system"];
        LastData = JsonNode.Parse(messages["user"]);
        var texts = LastData["texts"].Deserialize<Dictionary<string, string>>();
        Texts.AddRange(texts.Values);
        var (content, finish) = Phrase(texts.ToDictionary(text => text.Key, text => Distort(Translate(text.Value))));
        var choice = new { index = 0, message = new { role = "assistant", content }, finish_reason = finish };
        await ReplyAsync(
            http,
            200,
            new { id = "1", @object = "chat.completion", created = 1, model = "test-model", choices = (object[])[choice] });
    }

    private static string Translate(string text) =>
        CodeOrLetter().Replace(text, match => match.Length == 1 ? match.Value.ToUpperInvariant() : match.Value);

    [GeneratedRegex(@"<[^>]*>|\{[^}]*\}|%\w|https://[\w./]+|\p{L}")]
    private static partial Regex CodeOrLetter();
}
