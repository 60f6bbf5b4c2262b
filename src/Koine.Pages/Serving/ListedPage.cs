namespace Koine.Pages;

/// <summary>A published page in a list.</summary>
public sealed class ListedPage
{
    internal ListedPage(Page page, string url, DateTime modifiedAt)
    {
        Page = page;
        Url = url;
        ModifiedAt = new DateTimeOffset(modifiedAt.Ticks, TimeSpan.Zero);
    }

    /// <summary>The page as it was published, of its own type. No context tracks it, and it must not be saved.</summary>
    public Page Page { get; }

    /// <summary>The page's URL, in the request's language.</summary>
    public string Url { get; }

    /// <summary>When a publication last changed it in this language.</summary>
    public DateTimeOffset ModifiedAt { get; }
}
