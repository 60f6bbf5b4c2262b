using Koine.Pages.Text;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>Renders <c>&lt;page-menu /&gt;</c> as nested lists of the pages that are marked for the menu. It works in any view.</summary>
[HtmlTargetElement("page-menu")]
public sealed class PageMenuTagHelper : PageTagHelper
{
    /// <summary>How many levels to show.</summary>
    public int Depth { get; set; } = 1;

    /// <summary>The id of a page to start below; null for the whole site.</summary>
    public int? Below { get; set; }

    /// <summary>Renders the menu, with the element's own content after the list.</summary>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        var links = await Http.GetPublishedPages().GetMenuAsync(Depth, Below);
        BecomeNavigation(output, new SiteWording(Http)["Menu"]);
        if (links.Count > 0)
        {
            output.PreContent.AppendHtml(ListOf("ul", links));
        }
    }
}
