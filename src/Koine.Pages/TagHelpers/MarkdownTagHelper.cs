using Koine.Pages.Serving;
using Koine.Pages.Text;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>Fills any element that has a <c>markdown</c> attribute with that text as sanitized HTML.</summary>
[HtmlTargetElement(Attributes = "markdown")]
public sealed class MarkdownTagHelper : PageTagHelper
{
    /// <summary>The text. If there is none, the element is left out.</summary>
    public string? Markdown { get; set; }

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (string.IsNullOrWhiteSpace(Markdown))
        {
            output.SuppressOutput();
            return;
        }

        output.TagMode = TagMode.StartTagAndEndTag;
        output.Content.SetHtmlContent(RichText.ToHtml(Markdown, (View?.Urls ?? SiteUrls.Of(Http)).Root));
    }
}
