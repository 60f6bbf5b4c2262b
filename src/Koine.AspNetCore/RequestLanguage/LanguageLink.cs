namespace Koine.AspNetCore;

/// <summary>How to reach a page in one language. Its URLs start at the root, unless they lead to another of the app's domains.</summary>
public sealed class LanguageLink
{
    internal LanguageLink(Language language, string? url, string switchUrl, bool isCurrent)
    {
        Language = language;
        Url = url;
        SwitchUrl = switchUrl;
        IsCurrent = isCurrent;
    }

    /// <summary>The language that the link leads to.</summary>
    public Language Language { get; }

    /// <summary>
    /// The page's own URL in this language, to share or index; null if the URL does not carry the language or the page lacks it.
    /// </summary>
    public string? Url { get; }

    /// <summary>Where a language switcher links to. If the application has a language cookie, this sets it on the way.</summary>
    public string SwitchUrl { get; }

    /// <summary>Whether this is the language of the current request.</summary>
    public bool IsCurrent { get; }
}
