using System.Globalization;
using Koine.Pages.Text;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>
/// Renders <c>&lt;page-pager list="…" /&gt;</c> as links to a list's previous and next part, or as nothing if it has one.
/// </summary>
[HtmlTargetElement("page-pager", Attributes = "list")]
public sealed class PagePagerTagHelper : PageTagHelper
{
    /// <summary>The part that is being shown.</summary>
    public PageList? List { get; set; }

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (List is not { LastNumber: > 1 } list)
        {
            output.SuppressOutput();
            return;
        }

        var words = new SiteWording(Http);
        BecomeNavigation(output, words["More pages"]);
        if (list.Number > 1)
        {
            output.Content.AppendHtml(Element("a", words["Previous"], ("rel", "prev"), ("href", UrlOf(list.Number - 1))));
        }

        var place = string.Create(CultureInfo.CurrentCulture, $"{list.Number:N0} / {list.LastNumber:N0}");
        output.Content.Append(" ").AppendHtml(Element("span", place, ("dir", "ltr"))).Append(" ");
        if (list.Number < list.LastNumber)
        {
            output.Content.AppendHtml(Element("a", words["Next"], ("rel", "next"), ("href", UrlOf(list.Number + 1))));
        }
    }

    private string UrlOf(int number)
    {
        var request = Http.Request;
        var others = QueryString.Create(request.Query.Where(parameter => parameter.Key != "page"));
        return request.PathBase + request.Path + (number == 1 ? others : others.Add("page", number.ToString(CultureInfo.InvariantCulture)));
    }
}
