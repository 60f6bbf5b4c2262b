namespace Koine.Pages;

/// <summary>
/// Supplies the SEO fields that pages leave empty. Its texts are translated, and may hold keys such as <c>{title}</c>.
/// It applies to the pages that meet all the conditions which it has.
/// </summary>
public sealed class SeoTemplate
{
    /// <summary>The template's key.</summary>
    public int Id { get; internal set; }

    /// <summary>The name of a page type. Types derived from it count too.</summary>
    public string? PageType { get; set; }

    /// <summary>The key, such as <c>countryCode</c>, that must have <see cref="Value"/>.</summary>
    public string? Field { get; set; }

    /// <summary>What <see cref="Field"/> must be, in any letter case.</summary>
    public string? Value { get; set; }

    /// <summary>The name of a site.</summary>
    public string? Site { get; set; }

    /// <summary>The highest wins, field by field. Among equals, the template with more conditions does, and then the newer.</summary>
    public int Priority { get; set; }

    /// <summary>For <see cref="Page.SeoTitle"/>.</summary>
    public string? Title { get; set; }

    /// <summary>For <see cref="Page.SeoDescription"/>.</summary>
    public string? Description { get; set; }

    /// <summary>For <see cref="Page.SeoKeywords"/>.</summary>
    public string? Keywords { get; set; }

    /// <summary>For <see cref="Page.SeoAuthor"/>.</summary>
    public string? Author { get; set; }

    /// <summary>For <see cref="Page.OpenGraphType"/>.</summary>
    public string? OpenGraphType { get; set; }

    /// <summary>For <see cref="Page.OpenGraphImage"/>.</summary>
    public string? OpenGraphImage { get; set; }
}
