namespace Koine;

/// <summary>Options of <c>AddKoineMachineTranslation</c>. The limits and the cache are each process's own.</summary>
public sealed class MachineTranslationOptions
{
    /// <summary>The most characters that one text may have. A longer one is not sent.</summary>
    public int MaxTextLength { get; set; } = 10_000;

    /// <summary>How many uncached texts one caller of <see cref="IUserTextTranslator"/> may have translated in a minute.</summary>
    public int TextsPerCallerPerMinute { get; set; } = 20;

    /// <summary>How many characters all callers of <see cref="IUserTextTranslator"/> together may have translated in an hour.</summary>
    public int CharactersPerHour { get; set; } = 100_000;

    /// <summary>How long <see cref="IUserTextTranslator"/> remembers a translation.</summary>
    public TimeSpan CacheDuration { get; set; } = TimeSpan.FromDays(1);

    /// <summary>Roughly how many characters it remembers.</summary>
    public int CacheSize { get; set; } = 10_000_000;
}
