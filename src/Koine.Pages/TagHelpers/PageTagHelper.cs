using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>What the tag helpers of pages share.</summary>
public abstract class PageTagHelper : TagHelper
{
    private protected PageTagHelper()
    {
    }

    /// <summary>The view being rendered; set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    private protected HttpContext Http => ViewContext.HttpContext;

    private protected PageView? View => Http.GetPageView();

    /// <summary>Makes the element a labelled landmark, unless the template has given it a label.</summary>
    private protected static void BecomeNavigation(TagHelperOutput output, string label)
    {
        output.TagName = "nav";
        output.TagMode = TagMode.StartTagAndEndTag;
        if (!output.Attributes.ContainsName("aria-label"))
        {
            output.Attributes.Add("aria-label", label);
        }
    }

    private protected static TagBuilder Element(string name, string? text, params (string Name, string? Value)[] attributes)
    {
        var element = new TagBuilder(name) { TagRenderMode = name is "meta" or "link" ? TagRenderMode.StartTag : TagRenderMode.Normal };
        foreach (var (attribute, value) in attributes.Where(attribute => attribute.Value is not null))
        {
            element.Attributes[attribute] = value;
        }

        element.InnerHtml.Append(text ?? "");
        return element;
    }

    private protected static TagBuilder ListOf(string name, IEnumerable<PageLink> links)
    {
        var list = new TagBuilder(name);
        foreach (var link in links)
        {
            var current = link.IsCurrent ? "page" : link.IsAncestor && name == "ul" ? "true" : null;
            list.InnerHtml.AppendHtml("<li>").AppendHtml(Element("a", link.Title, ("href", link.Url), ("aria-current", current)));
            if (link.Children.Count > 0)
            {
                list.InnerHtml.AppendHtml(ListOf(name, link.Children));
            }

            list.InnerHtml.AppendHtml("</li>");
        }

        return list;
    }
}
