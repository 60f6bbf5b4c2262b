namespace Koine.MachineTranslation.Tests;

public sealed class UserTextTests : IAsyncDisposable
{
    private static readonly Language De = Language.Parse("de");

    private readonly DeepLService _service = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public ValueTask DisposeAsync() => _service.DisposeAsync();

    [Fact]
    public async Task Readers_of_one_text_share_one_request_which_none_of_them_can_cancel()
    {
        var translator = _service.Get<IUserTextTranslator>();
        var mayAnswer = new TaskCompletionSource();
        _service.BeforeAnswer = () => mayAnswer.Task;
        using var impatient = new CancellationTokenSource();

        var first = translator.TranslateAsync("Nice hut", De, "ann", cancellationToken: impatient.Token);
        var second = translator.TranslateAsync("Nice hut", De, "bob", cancellationToken: Token);
        await impatient.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        mayAnswer.SetResult();

        Assert.Equal(new MachineText("NICE HUT", "DeepL"), await second);
        Assert.Equal(await second, await translator.TranslateAsync("Nice hut", De, "cid", cancellationToken: Token));
        Assert.Equal(1, _service.Requests);
        await translator.TranslateAsync("Nice hut", Language.Parse("fr"), "cid", cancellationToken: Token);
        Assert.Equal(2, _service.Requests);
    }

    [Fact]
    public async Task Each_caller_and_all_together_are_limited_but_the_cache_is_free()
    {
        var translator = _service.Get<IUserTextTranslator>(options =>
        {
            options.TextsPerCallerPerMinute = 2;
            options.CharactersPerHour = 12;
        });
        Task<MachineText> Ask(string text, string caller) => translator.TranslateAsync(text, De, caller, cancellationToken: Token);

        var answers = Task.WhenAll(Ask("one", "ann"), Ask("two", "ann"));
        var own = await Assert.ThrowsAsync<MachineTranslationLimitException>(() => Ask("six", "ann"));
        await answers;
        Assert.Equal("ONE", (await Ask("one", "ann")).Text);
        Assert.Equal("THREE", (await Ask("three", "bob")).Text);
        var shared = await Assert.ThrowsAsync<MachineTranslationLimitException>(() => Ask("four", "cid"));

        Assert.Equal((TimeSpan.FromMinutes(1), TimeSpan.FromHours(1), 3), (own.RetryAfter, shared.RetryAfter, _service.Requests));
    }

    [Fact]
    public async Task A_failure_or_a_rejected_answer_is_not_remembered()
    {
        var translator = _service.Get<IUserTextTranslator>();
        Task<MachineText> Ask() => translator.TranslateAsync("See https://example.com", De, "ann", cancellationToken: Token);

        _service.Failures.Enqueue(500);
        await Assert.ThrowsAsync<MachineTranslationException>(Ask);
        _service.Distort = _ => "SEE";
        Assert.Contains("rejected", (await Assert.ThrowsAsync<MachineTranslationException>(Ask)).Message);
        _service.Distort = text => text;

        Assert.Equal("SEE https://example.com", (await Ask()).Text);
    }
}
