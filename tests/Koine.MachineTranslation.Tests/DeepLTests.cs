using CsCheck;

namespace Koine.MachineTranslation.Tests;

public sealed class DeepLTests : IAsyncDisposable
{
    private static readonly Language En = Language.Parse("en");
    private static readonly Language De = Language.Parse("de");

    private readonly DeepLService _service = new();

    public ValueTask DisposeAsync() => _service.DisposeAsync();

    [Theory]
    [InlineData("Hello {name}, 1 < 2 & \"so\"", "HELLO {name}, 1 < 2 & \"SO\"")]
    [InlineData("Read <a href=\"/terms?a=1&b=2\">the terms</a>&nbsp;now<br>", "READ <a href=\"/terms?a=1&b=2\">THE TERMS</a>&nbsp;NOW<br>")]
    [InlineData("%1$s sent %2$d files to https://example.com/in", "%1$s SENT %2$d FILES TO https://example.com/in")]
    [InlineData("{n, plural, one {# file} other {# files}}", "{n, plural, one {# FILE} other {# FILES}}")]
    [InlineData("one\r\ntwo\u0007 <x i=\"0\"/> {{count}}", "ONE\r\nTWO\u0007 <x i=\"0\"/> {{count}}")]
    public async Task Only_words_reach_DeepL(string source, string expected) => Assert.Equal([expected], await TranslateAsync([source]));

    [Fact]
    public async Task Any_text_comes_back_as_it_was_if_no_word_changes()
    {
        var pieces = "A,Ö,😀, ,\n,\r,&,&amp;,&#60;,<,>,<b>,</b>,\",',{,},{0},%s,%,#,|,\u0001".Split(',');
        var anyText = Gen.Int[0, pieces.Length - 1].Array[0, 12].Select(picks => string.Concat(picks.Select(pick => pieces[pick])));
        var texts = Seeded.Samples(anyText, 400).ToList();

        var translations = await TranslateAsync(texts);

        Assert.Equal(texts, translations, StringComparer.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task Requests_stay_within_the_limits_on_texts_and_size()
    {
        List<string> texts =
            [.. Enumerable.Range(0, 60).Select(number => $"t{number}"), .. Enumerable.Repeat(new string('語', 6000), 4), ""];

        Assert.Equal(texts.Select(text => text.ToUpperInvariant()), await TranslateAsync(texts));
        var error = await Assert.ThrowsAsync<MachineTranslationException>(() => TranslateAsync([new string('語', 20_000)]));
        Assert.Contains("in parts", error.Message);
    }

    [Fact]
    public async Task Languages_get_DeepLs_names()
    {
        foreach (var pair in "en=en-US en-AU=en-GB pt=pt-BR pt-AO=pt-PT zh-TW=zh-Hant zh-CN=zh-Hans es-MX=es-419 fr-CA=fr no=nb".Split(' '))
        {
            var language = Language.Parse(pair.Split('=')[0]);
            await _service.Translator().TranslateAsync(new(["a"], De, language), TestContext.Current.CancellationToken);
            Assert.Equal(pair.Split('=')[1], _service.Last["target_lang"], ignoreCase: true);
        }

        Assert.Contains("into Welsh", (await FailureAsync(to: "cy")).Message);
        Assert.Contains("script", (await FailureAsync(to: "sr-Latn")).Message);
    }

    [Fact]
    public async Task Context_and_glossary_go_along_as_far_as_DeepL_takes_them()
    {
        var glossary = Enumerable.Range(0, 12).ToDictionary(number => $"cart{number}", _ => "Warenkorb");
        var request = new MachineTranslationRequest(["cart"], null, De) { Context = "A button", Glossary = glossary };

        await _service.Translator().TranslateAsync(request, TestContext.Current.CancellationToken);
        Assert.Equal(("A button", false), (_service.Last["context"].ToString(), _service.Last.ContainsKey("source_lang")));
        Assert.Contains("Translate \"cart0\" as \"Warenkorb\".", _service.Last["custom_instructions"].ToString());

        await _service.Translator()
            .TranslateAsync(request with { TargetLanguage = Language.Parse("ru") }, TestContext.Current.CancellationToken);
        Assert.False(_service.Last.ContainsKey("custom_instructions"));
    }

    [Fact]
    public async Task Long_terms_and_a_long_context_leave_less_room_for_texts()
    {
        var glossary = Enumerable.Range(0, 10).ToDictionary(number => $"t{number}", _ => new string('語', 270));
        var request = new MachineTranslationRequest([.. Enumerable.Repeat(new string('語', 5500), 2)], En, De)
        {
            Context = new string('語', 1000),
            Glossary = glossary,
        };

        Assert.Equal(request.Texts, await _service.Translator().TranslateAsync(request, TestContext.Current.CancellationToken));
        Assert.Equal(10, _service.Last["custom_instructions"].Count);
    }

    [Fact]
    public async Task Options_that_DeepL_refuses_together_are_not_sent_together()
    {
        _service.Configure = (options, request) =>
        {
            options.ModelType = DeepL.ModelType.LatencyOptimized;
            options.GlossaryId = $"shop-{request.TargetLanguage}";
        };
        var request = new MachineTranslationRequest(["cart"], En, De) { Glossary = new Dictionary<string, string> { ["cart"] = "Korb" } };

        Assert.Equal(["CART"], await _service.Translator().TranslateAsync(request, TestContext.Current.CancellationToken));
        Assert.Equal("shop-de", _service.Last["glossary_id"]);
        request = request with { SourceLanguage = null };
        Assert.Equal(["CART"], await _service.Translator().TranslateAsync(request, TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task Nothing_is_paid_for_between_variants_of_one_language()
    {
        var british = new MachineTranslationRequest(["color"], En, Language.Parse("en-GB"));
        var traditional = new MachineTranslationRequest(["颜色"], Language.Parse("zh-CN"), Language.Parse("zh-TW"));

        Assert.Equal(["color"], await _service.Translator().TranslateAsync(british, TestContext.Current.CancellationToken));
        var error = await Assert.ThrowsAsync<MachineTranslationException>(
            () => _service.Translator().TranslateAsync(traditional, TestContext.Current.CancellationToken));
        Assert.Contains("between scripts", error.Message);
        Assert.Null(_service.Last);
    }

    [Fact]
    public async Task Each_failure_says_what_to_do()
    {
        foreach (var (status, words) in new[] { (456, "used up"), (429, "too many"), (500, "Try again"), (503, "Try again"), (413, "log") })
        {
            _service.Failures.Enqueue(status);
            Assert.Contains(words, (await FailureAsync()).Message);
        }

        Assert.Contains("refused the key", (await FailureAsync(key: "wrong")).Message);
        _service.Retries = 1;
        _service.Failures.Enqueue(429);
        Assert.Equal(["A"], await TranslateAsync(["a"]));

        _service.Retries = 0;
        var translator = _service.Translator();
        await _service.StopAsync();
        var error = await Assert.ThrowsAsync<MachineTranslationException>(
            () => translator.TranslateAsync(new(["a"], En, De), TestContext.Current.CancellationToken));
        Assert.Contains("could not be reached", error.Message);
    }

    private Task<IReadOnlyList<string>> TranslateAsync(IReadOnlyList<string> texts) =>
        _service.Translator().TranslateAsync(new(texts, En, De), TestContext.Current.CancellationToken);

    private Task<MachineTranslationException> FailureAsync(string to = "de", string key = LoopbackService.Key) =>
        Assert.ThrowsAsync<MachineTranslationException>(
            () => _service.Translator(key).TranslateAsync(new(["a"], En, Language.Parse(to)), TestContext.Current.CancellationToken));
}
