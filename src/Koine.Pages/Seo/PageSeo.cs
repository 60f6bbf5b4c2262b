namespace Koine.Pages;

/// <summary>What a page tells search engines and link previews, from its own fields and the SEO templates.</summary>
public sealed class PageSeo
{
    internal PageSeo()
    {
    }

    /// <summary>The title of the document.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>The summary.</summary>
    public string? Description { get; internal init; }

    /// <summary>Keywords, separated by commas.</summary>
    public string? Keywords { get; internal init; }

    /// <summary>Who wrote the page.</summary>
    public string? Author { get; internal init; }

    /// <summary>The Open Graph type, which is <c>website</c> unless something says otherwise.</summary>
    public string OpenGraphType { get; internal init; } = "website";

    /// <summary>The absolute URL of the picture for link previews.</summary>
    public string? OpenGraphImage { get; internal init; }

    /// <summary>The page's absolute URL; null if it is not to be indexed.</summary>
    public string? CanonicalUrl { get; internal init; }

    /// <summary>The page's absolute URLs by <c>hreflang</c>: each language that has it, and <c>x-default</c>.</summary>
    public IReadOnlyDictionary<string, string> Alternates { get; internal init; } = new Dictionary<string, string>();
}
