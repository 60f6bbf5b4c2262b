using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>
/// Renders <c>&lt;page-head&gt;</c> as the title, description, canonical and <c>hreflang</c> links and Open Graph tags of the page.
/// When another endpoint uses the layout, the element's own content is rendered instead.
/// </summary>
[HtmlTargetElement("page-head")]
public sealed class PageHeadTagHelper : PageTagHelper
{
    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.TagName = null;
        if (View is not { Seo: var seo } view)
        {
            return;
        }

        output.Content.SetHtmlContent(Element("title", seo.Title));
        Meta("name", "description", seo.Description);
        Meta("name", "keywords", seo.Keywords);
        Meta("name", "author", seo.Author);
        Meta("name", "robots", view.MayBeIndexed ? null : "noindex");
        if (seo.CanonicalUrl is not null)
        {
            output.Content.AppendHtml("\n").AppendHtml(Element("link", null, ("rel", "canonical"), ("href", seo.CanonicalUrl)));
        }

        foreach (var (language, url) in seo.Alternates)
        {
            output.Content.AppendHtml("\n").AppendHtml(Element("link", null, ("rel", "alternate"), ("hreflang", language), ("href", url)));
        }

        Meta("property", "og:title", seo.Title);
        Meta("property", "og:type", seo.OpenGraphType);
        Meta("property", "og:url", seo.CanonicalUrl);
        Meta("property", "og:description", seo.Description);
        Meta("property", "og:image", seo.OpenGraphImage);

        void Meta(string attribute, string name, string? content)
        {
            if (content is not null)
            {
                output.Content.AppendHtml("\n").AppendHtml(Element("meta", null, (attribute, name), ("content", content)));
            }
        }
    }
}
