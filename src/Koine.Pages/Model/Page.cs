namespace Koine.Pages;

/// <summary>
/// The base of all page types. A row is a page's draft: visitors see what <see cref="PageTree.PublishAsync"/> last took from it.
/// Its place in the tree and its settings are changed through <see cref="PageTree"/>, and take effect at once.
/// </summary>
public abstract class Page
{
    /// <summary>The page's key, which is the same in all languages.</summary>
    public int Id { get; internal set; }

    /// <summary>The page above it; null at the top.</summary>
    public int? ParentId { get; internal set; }

    /// <summary>Orders the page among its siblings. The numbers have gaps.</summary>
    public int Position { get; internal set; }

    /// <summary>The heading, and the text of links to the page.</summary>
    public string Title { get; set; } = "";

    /// <summary>The page's part of the URL. It does not fall back: a language without one gets a proposal from its title.</summary>
    public string? Slug { get; set; }

    /// <summary>The title for browsers and search engines. Without one, a <see cref="SeoTemplate"/> or the title serves.</summary>
    public string? SeoTitle { get; set; }

    /// <summary>The summary for search engines and link previews.</summary>
    public string? SeoDescription { get; set; }

    /// <summary>Keywords, separated by commas.</summary>
    public string? SeoKeywords { get; set; }

    /// <summary>Who wrote the page.</summary>
    public string? SeoAuthor { get; set; }

    /// <summary>The Open Graph type, such as <c>article</c>.</summary>
    public string? OpenGraphType { get; set; }

    /// <summary>The URL of the picture for link previews. One that starts with a slash is on the site's own host.</summary>
    public string? OpenGraphImage { get; set; }

    internal bool IsHome { get; set; }

    internal bool IsInMenu { get; set; }

    /// <summary>Null if the page asks nothing of its visitors, empty if they must sign in, or else a policy's name.</summary>
    internal string? Policy { get; set; }

    /// <summary>The page whose deletion put this one in the trash, which may be itself.</summary>
    internal int? DeletedWith { get; set; }

    internal DateTime? DeletedAt { get; set; }

    /// <summary>Adds to <see cref="PageView.Context"/> what the template or a front end needs beside the page's fields.</summary>
    public virtual Task AddContextAsync(PageView view) => Task.CompletedTask;
}
