using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>A text that is formatted as it is written to the page, with its arguments encoded.</summary>
/// <remarks>The base class's <c>WriteTo</c> is not virtual, but Razor calls it through the interface, which is implemented anew.</remarks>
internal sealed class KoineHtmlString(ResolvedText text, TextCall call)
    : LocalizedHtmlString(text.Plain.Name, text.Plain.Value, text.Plain.ResourceNotFound, call.Positional as object[] ?? []), IHtmlContent
{
    private readonly CultureInfo _culture = CultureInfo.CurrentCulture;

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(encoder);

        // The formatter sees arguments as text, so one that is HTML already travels through it under a name that nobody can guess.
        var fragments = new Dictionary<string, string>();
        var arguments = call.Transform(argument => argument is IHtmlContent html ? SetAside(html) : argument);
        writer.Write(text.Format(arguments, _culture, Encode, Finish));

        string SetAside(IHtmlContent html)
        {
            using var fragment = new StringWriter(_culture);
            html.WriteTo(fragment, encoder);
            var name = Guid.NewGuid().ToString("N");
            fragments[name] = fragment.ToString();
            return name;
        }

        string Encode(string argument) => fragments.GetValueOrDefault(argument.Trim()) ?? encoder.Encode(argument);
    }

    private static string Finish(string html, LocalText source) => source.Origin == TextOrigin.Code ? html : Markup.EncodeQuotes(html);
}
