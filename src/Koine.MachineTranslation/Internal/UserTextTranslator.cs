using System.Threading.RateLimiting;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Options;

namespace Koine.MachineTranslation;

internal sealed class UserTextTranslator : IUserTextTranslator, IDisposable
{
    // What an entry costs besides its texts, in characters.
    private const int EntryOverhead = 200;

    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly Lock _starting = new();
    private readonly GuardedTranslator _translator;
    private readonly MachineTranslationOptions _options;
    private readonly MemoryCache _cache;
    private readonly PartitionedRateLimiter<string> _callers;
    private readonly FixedWindowRateLimiter _everyone;

    public UserTextTranslator(GuardedTranslator translator, IOptions<MachineTranslationOptions> options)
    {
        _translator = translator;
        _options = options.Value;
        _cache = new MemoryCache(new MemoryCacheOptions { SizeLimit = _options.CacheSize });
        _callers = PartitionedRateLimiter.Create<string, string>(caller => RateLimitPartition.GetFixedWindowLimiter(
            caller,
            _ => new FixedWindowRateLimiterOptions { PermitLimit = _options.TextsPerCallerPerMinute, Window = Minute }));
        _everyone =
            new FixedWindowRateLimiter(new FixedWindowRateLimiterOptions { PermitLimit = _options.CharactersPerHour, Window = Hour });
    }

    public async Task<MachineText> TranslateAsync(
        string text,
        Language targetLanguage,
        string caller,
        Language? sourceLanguage = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(targetLanguage);
        ArgumentNullException.ThrowIfNull(caller);
        cancellationToken.ThrowIfCancellationRequested();
        if (_translator.FindFault(text) is { } fault)
        {
            throw new MachineTranslationException(fault);
        }

        var translation = sourceLanguage == targetLanguage
            ? text
            : await FindOrStart(new Question(text, sourceLanguage, targetLanguage), caller).WaitAsync(cancellationToken);
        return new MachineText(translation, _translator.Name);
    }

    public void Dispose()
    {
        _cache.Dispose();
        _callers.Dispose();
        _everyone.Dispose();
    }

    // The cache holds the work and not its result, so that readers who ask at the same moment share one request.
    private Task<string> FindOrStart(Question question, string caller)
    {
        lock (_starting)
        {
            if (_cache.Get<Task<string>>(question) is { IsFaulted: false, IsCanceled: false } known)
            {
                return known;
            }

            Charge(caller, question.Text.Length);
            var entry = new MemoryCacheEntryOptions
            {
                AbsoluteExpirationRelativeToNow = _options.CacheDuration,
                Size = (2 * question.Text.Length) + EntryOverhead,
            };
            return _cache.Set(question, Task.Run(() => AnswerAsync(question)), entry);
        }
    }

    private void Charge(string caller, int characters)
    {
        using var own = _callers.AttemptAcquire(caller);
        if (!own.IsAcquired)
        {
            throw new MachineTranslationLimitException("You have asked for many translations. Try again in a minute.", Minute);
        }

        using var shared = characters <= _options.CharactersPerHour ? _everyone.AttemptAcquire(characters) : null;
        if (shared is not { IsAcquired: true })
        {
            throw new MachineTranslationLimitException("Too much has been translated in this hour. Try again later.", Hour);
        }
    }

    // No one caller may cancel what others wait for.
    private async Task<string> AnswerAsync(Question question)
    {
        var source = new SourceText(question.Text);
        var answers = await _translator.TranslateAsync(
            [source],
            new MachineTranslationRequest([], question.From, question.To),
            CancellationToken.None);
        return answers[source] != source.Text && OutputGuard.FindFault(source.Text, answers[source], question.To, flags: []) is { } fault
            ? throw new MachineTranslationException(_translator.Rejection(fault))
            : answers[source];
    }

    private sealed record Question(string Text, Language? From, Language To);
}
