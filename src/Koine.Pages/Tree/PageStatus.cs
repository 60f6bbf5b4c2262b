namespace Koine.Pages;

/// <summary>How far a page is published in one language.</summary>
public enum PageState
{
    /// <summary>It has never been published.</summary>
    Draft,

    /// <summary>What was published is what the draft says.</summary>
    Published,

    /// <summary>It is published, and the draft has changed since.</summary>
    Changed,

    /// <summary>It was published, and has been taken offline.</summary>
    Offline,
}

/// <summary>A page's publication in one language.</summary>
public sealed class PageStatus
{
    internal PageStatus(Language language, PageState state, string? path)
    {
        Language = language;
        State = state;
        Path = path;
    }

    /// <summary>The language.</summary>
    public Language Language { get; }

    /// <summary>How far the page is published.</summary>
    public PageState State { get; }

    /// <summary>Where visitors find it, without the language's prefix; null if it or a page above it is not published.</summary>
    public string? Path { get; }

    /// <summary>The slug that publishing the draft would give it, unless a sibling has that.</summary>
    internal string Slug { get; init; } = "";

    internal string? Site { get; init; }
}
