using System.Text.RegularExpressions;
using Koine.AspNetCore.Localization;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.AspNetCore.TagHelpers;

/// <summary>Translates an element's content: <c>&lt;h1 localize&gt;Countries&lt;/h1&gt;</c>.</summary>
[HtmlTargetElement(Attributes = AttributeName)]
public sealed partial class LocalizeTagHelper : TagHelper
{
    private const string AttributeName = "localize";

    /// <summary>The view being rendered; set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>The key. Without one, the content is the key, with each run of white space as one space.</summary>
    [HtmlAttributeName("localize-key")]
    public string? Key { get; set; }

    /// <summary>What tells this text from an equal one with another meaning.</summary>
    [HtmlAttributeName("localize-context")]
    public string? Context { get; set; }

    /// <summary>The number that chooses the plural form. It is <c>{0}</c> and <c>{count}</c> in the text.</summary>
    [HtmlAttributeName("localize-count")]
    public long? Count { get; set; }

    /// <summary>The plural of the content.</summary>
    [HtmlAttributeName("localize-plural")]
    public string? Plural { get; set; }

    /// <summary>The values of named placeholders: <c>localize-arg-name="user.Name"</c> fills <c>{name}</c>.</summary>
    [HtmlAttributeName(DictionaryAttributePrefix = "localize-arg-")]
    public IDictionary<string, object?> Arguments { get; } = new Dictionary<string, object?>(StringComparer.Ordinal);

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (ViewContext.HttpContext.RequestServices.GetService<IViewLocalizer>() is not KoineViewLocalizer localizer)
        {
            throw new InvalidOperationException("The localize attribute needs Koine's localizer. Call services.AddKoineLocalization().");
        }

        if (Plural is not null && Count is null)
        {
            throw new InvalidOperationException($"localize-plural=\"{Plural}\" needs a number to choose by. Add localize-count.");
        }

        var content = await output.GetChildContentAsync();
        var source = WhiteSpace().Replace(content.GetContent(), " ").Trim(' ');
        var call = Count is { } count ? TextCall.ForPlural(count, Plural, []) : new TextCall { Named = [] };
        call = call with
        {
            Named = [.. call.Named!, .. Arguments.Select(argument => (argument.Key, argument.Value))],
            Source = source.Length > 0 ? source : null,
        };

        localizer.Contextualize(ViewContext);
        var core = Context is null ? localizer.Core : localizer.Core.InContext(Context);
        output.Attributes.RemoveAll(AttributeName);
        output.TagMode = TagMode.StartTagAndEndTag;
        output.Content.SetHtmlContent(KoineHtmlLocalizer.Localize(core, Key ?? source, call));
    }

    // HTML's own white space; a no-break space is part of the text.
    [GeneratedRegex(@"[ \t\r\n\f]+")]
    private static partial Regex WhiteSpace();
}
