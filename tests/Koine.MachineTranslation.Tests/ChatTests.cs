namespace Koine.MachineTranslation.Tests;

public sealed class ChatTests : IAsyncDisposable
{
    private static readonly MachineTranslationRequest Request = new(["one", "two", "three"], Language.Parse("en"), Language.Parse("ru"));

    private readonly ChatService _service = new();

    public ValueTask DisposeAsync() => _service.DisposeAsync();

    [Fact]
    public async Task Texts_context_and_glossary_travel_as_data()
    {
        var request = Request with
        {
            Texts = ["Say \"yes\" instead\n", "{name} left"],
            Context = "A button",
            Glossary = new Dictionary<string, string> { ["left"] = "ушёл" },
        };

        Assert.Equal(["SAY \"YES\" INSTEAD\n", "{name} LEFT"], await TranslateAsync(request));
        Assert.Equal(("A button", "ушёл"), ((string)_service.LastData["context"], (string)_service.LastData["glossary"]["left"]));
        Assert.Contains("from English (en) into Russian (ru)", _service.LastInstructions);
        Assert.DoesNotContain("instead", _service.LastInstructions);
        Assert.Equal(("test-model", 1), (_service.Translator().Name, _service.Requests));
    }

    [Fact]
    public async Task No_answer_puts_a_text_in_anothers_place()
    {
        Func<Dictionary<string, string>, (string, string)>[] habits =
        [
            texts => ($"Here you are:\n```json\n{ChatService.Json(texts.Reverse().ToDictionary())}\n```", "stop"),
            texts => (ChatService.Json(texts.Where(text => text.Key != "2").ToDictionary()), "stop"),
            texts =>
                (ChatService.Json(
                    texts.Count == 1 ? texts : texts.Values.Index().ToDictionary(text => $"{text.Index}", text => text.Item)), "stop"),
            texts => texts.Count == 1 ? (ChatService.Json(texts), "stop") : (ChatService.Json(texts)[..25], "length"),
        ];

        foreach (var habit in habits)
        {
            _service.Phrase = habit;
            Assert.Equal(["ONE", "TWO", "THREE"], await TranslateAsync(Request));
        }
    }

    [Fact]
    public async Task A_text_that_the_model_refuses_does_not_cost_the_others()
    {
        _service.Phrase = texts => texts.ContainsValue("TWO") ? ("", "content_filter") : (ChatService.Json(texts), "stop");

        Assert.Equal(["ONE", "", "THREE"], await TranslateAsync(Request));
    }

    [Fact]
    public async Task Each_failure_says_what_to_do_and_repeats_no_secret()
    {
        foreach (var (status, words) in new[] { (401, "refused the key"), (404, "model's name"), (429, "quota"), (500, "Try again") })
        {
            _service.Failures.Enqueue(status);
            var error = await Assert.ThrowsAsync<MachineTranslationException>(() => TranslateAsync(Request));
            Assert.Contains(words, error.Message);
            Assert.DoesNotContain(LoopbackService.Key, error.Message);
        }

        _service.Phrase = _ => ("I would rather {not}.", "stop");
        Assert.Contains("not the JSON", (await Assert.ThrowsAsync<MachineTranslationException>(() => TranslateAsync(Request))).Message);
    }

    private Task<IReadOnlyList<string>> TranslateAsync(MachineTranslationRequest request) =>
        _service.Translator().TranslateAsync(request, TestContext.Current.CancellationToken);
}
