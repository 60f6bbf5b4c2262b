namespace Koine.Pages;

/// <summary>An item of a menu or of the breadcrumbs.</summary>
public sealed class PageLink
{
    internal PageLink(string title, string url)
    {
        Title = title;
        Url = url;
    }

    /// <summary>The page's title.</summary>
    public string Title { get; }

    /// <summary>The page's URL, in the request's language.</summary>
    public string Url { get; }

    /// <summary>Whether this is the page that is being shown.</summary>
    public bool IsCurrent { get; internal init; }

    /// <summary>Whether the page that is being shown is below this one. That never holds for the home page of a menu.</summary>
    public bool IsAncestor { get; internal init; }

    /// <summary>The next level of a menu.</summary>
    public IReadOnlyList<PageLink> Children { get; internal init; } = [];
}
