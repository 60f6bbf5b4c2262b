using Koine.Pages.Text;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>Renders <c>&lt;page-breadcrumbs /&gt;</c> as the way to the page, or as nothing if there is no page above it.</summary>
[HtmlTargetElement("page-breadcrumbs")]
public sealed class PageBreadcrumbsTagHelper : PageTagHelper
{
    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (View is not { Breadcrumbs: { Count: > 1 } links })
        {
            output.SuppressOutput();
            return;
        }

        BecomeNavigation(output, new SiteWording(Http)["You are here"]);
        output.Content.SetHtmlContent(ListOf("ol", links));
    }
}
