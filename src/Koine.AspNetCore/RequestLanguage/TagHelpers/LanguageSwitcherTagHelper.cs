using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.AspNetCore.TagHelpers;

/// <summary>Renders <c>&lt;language-switcher /&gt;</c> as a list of links to the current page, each named in its own language.</summary>
[HtmlTargetElement("language-switcher")]
public sealed class LanguageSwitcherTagHelper : TagHelper
{
    /// <summary>The view being rendered; set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.TagName = "ul";
        output.TagMode = TagMode.StartTagAndEndTag;
        foreach (var link in ViewContext.HttpContext.GetLanguageLinks())
        {
            output.Content.AppendHtml("<li>").AppendHtml(CreateAnchor(link)).AppendHtml("</li>");
        }
    }

    private static TagBuilder CreateAnchor(LanguageLink link)
    {
        var anchor = new TagBuilder("a");
        anchor.Attributes["href"] = link.SwitchUrl;
        anchor.Attributes["hreflang"] = link.Language.Tag;
        anchor.Attributes["lang"] = link.Language.Tag;
        if (link.IsCurrent)
        {
            anchor.Attributes["aria-current"] = "true";
        }

        if (link.SwitchUrl != link.Url)
        {
            anchor.Attributes["rel"] = "nofollow";
        }

        // Isolated, so that a name keeps its own direction while the list keeps the page's.
        anchor.InnerHtml.AppendHtml("<bdi>").Append(link.Language.NativeName).AppendHtml("</bdi>");
        return anchor;
    }
}
