using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Koine.AspNetCore.TagHelpers;

/// <summary>Gives <c>&lt;html request-language&gt;</c> the <c>lang</c> and <c>dir</c> of the request's language.</summary>
[HtmlTargetElement(Attributes = AttributeName)]
public sealed class RequestLanguageTagHelper : TagHelper
{
    private const string AttributeName = "request-language";

    /// <summary>The view being rendered; set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        var language = ViewContext.HttpContext.GetLanguage();
        output.Attributes.RemoveAll(AttributeName);
        output.Attributes.SetAttribute("lang", language.Tag);
        output.Attributes.SetAttribute("dir", language.Direction == TextDirection.RightToLeft ? "rtl" : "ltr");
    }
}
