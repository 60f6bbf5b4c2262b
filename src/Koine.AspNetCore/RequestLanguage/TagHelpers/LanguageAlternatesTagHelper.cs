using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.AspNetCore.TagHelpers;

/// <summary>Renders <c>&lt;language-alternates /&gt;</c> as the <c>hreflang</c> links that search engines read in a page's head.</summary>
[HtmlTargetElement("language-alternates")]
public sealed class LanguageAlternatesTagHelper : TagHelper
{
    /// <summary>The view being rendered; set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.TagName = null;
        var request = ViewContext.HttpContext.Request;
        foreach (var link in ViewContext.HttpContext.GetLanguageLinks())
        {
            if (link.Url is not { } url)
            {
                continue;
            }

            var alternate = new TagBuilder("link") { TagRenderMode = TagRenderMode.StartTag };
            alternate.Attributes["rel"] = "alternate";
            alternate.Attributes["hreflang"] = link.Language.Tag;
            alternate.Attributes["href"] = url.StartsWith('/') ? $"{request.Scheme}://{request.Host.ToUriComponent()}{url}" : url;
            output.Content.AppendHtml(alternate);
        }
    }
}
