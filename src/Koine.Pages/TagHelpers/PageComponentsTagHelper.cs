using Koine.Pages.Serving;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.Pages.TagHelpers;

/// <summary>Renders <c>&lt;page-components /&gt;</c> as the page's components, each by its template in <c>Views/Components</c>.</summary>
[HtmlTargetElement("page-components")]
public sealed class PageComponentsTagHelper : PageTagHelper
{
    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.TagName = null;
        var html = Http.RequestServices.GetRequiredService<IHtmlHelper>();
        ((IViewContextAware)html).Contextualize(ViewContext);
        foreach (var shown in View?.Components ?? [])
        {
            var data = new ViewDataDictionary<object>(ViewContext.ViewData, shown.Component);
            foreach (var (name, value) in shown.Context)
            {
                data[name] = value;
            }

            var template = HtmlPresenter.FindTemplate(Http, "/Views/Components", View!.Model.KindOf(shown.Component).Class);
            output.Content.AppendHtml(await html.PartialAsync(template, shown.Component, data));
        }
    }
}
