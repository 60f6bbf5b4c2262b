using System.Xml;
using System.Xml.Linq;
using DeepL;
using Microsoft.AspNetCore.Http;

namespace Koine.MachineTranslation.Tests;

/// <summary>Answers <c>POST /v2/translate</c> with the replies, limits and errors that DeepL documents.</summary>
public sealed class DeepLService : LoopbackService
{
    private static readonly string[] Sources = ["de", "en", "es", "fr", "ja", "nb", "pt", "ru", "zh"];
    private static readonly string[] Targets =
        ["de", "en-gb", "en-us", "es", "es-419", "fr", "ja", "nb", "pt-br", "pt-pt", "ru", "zh-hans", "zh-hant"];

    public IFormCollection Last { get; private set; }

    public Action<TextTranslateOptions, MachineTranslationRequest> Configure { get; set; }

    public int Retries { get; set; }

    public override IMachineTranslator Translator(string key = Key) =>
        new DeepLMachineTranslator(new DeepLClient(key, new DeepLClientOptions
        {
            ServerUrl = Url,
            MaximumNetworkRetries = Retries,
            PerRetryConnectionTimeout = TimeSpan.FromSeconds(90),
        }), Configure);

    protected override async Task AnswerAsync(HttpContext http)
    {
        var form = Last = await http.Request.ReadFormAsync();
        var target = form["target_lang"].ToString().ToLowerInvariant();
        var instructions = form["custom_instructions"];
        var (status, message) = http.Request switch
        {
            { Path.Value: not "/v2/translate" } => (404, "Not found"),
            _ when http.Request.Headers.Authorization != $"DeepL-Auth-Key {Key}" => (403, "Forbidden"),
            _ when Failures.TryDequeue(out var failure) => (failure, "Failure"),
            { ContentLength: > 128 * 1024 } => (413, "Request too large"),
            _ when form["text"].Count is 0 or > 50 => (400, "Parameter 'text' is missing or has too many values."),
            _ when !Targets.Contains(target) => (400, "Value for 'target_lang' not supported."),
            _ when form["source_lang"] is [var source] && !Sources.Contains(source.ToLowerInvariant()) =>
                (400, "Value for 'source_lang' not supported."),
            _ when instructions.Count > 10 || (instructions.Count > 0 && target is "ru" or "nb" or "pt-br") =>
                (400, "Bad custom_instructions."),
            _ when instructions.Any(instruction => instruction.Length > 300) => (400, "Bad custom_instructions."),
            _ when form["model_type"] == "latency_optimized" && (form["tag_handling_version"] == "v2" || instructions.Count > 0) =>
                (400, "Not supported by latency_optimized."),
            _ when form.ContainsKey("glossary_id") && !form.ContainsKey("source_lang") => (400, "Use of a glossary requires source_lang."),
            _ => (200, ""),
        };
        try
        {
            object body = status == 200 ? new { translations = form["text"].Select(Translate).ToList() } : new { message };
            await ReplyAsync(http, status, body);
        }
        catch (XmlException)
        {
            await ReplyAsync(http, 400, new { message = "Tag handling parsing failed, please check input." });
        }
    }

    private object Translate(string text)
    {
        lock (Texts)
        {
            Texts.Add(text);
        }

        var nodes = XElement.Parse($"<r>{text}</r>", LoadOptions.PreserveWhitespace).Nodes().Select(node => node is XText words
            ? System.Security.SecurityElement.Escape(words.Value.ToUpperInvariant())
            : node.ToString().Replace(" />", "/>"));
        return new { detected_source_language = "EN", text = Distort(string.Concat(nodes)), billed_characters = text.Length };
    }
}
