using System.Globalization;
using System.Text;
using System.Xml;
using Koine.Formats.Text;

namespace Koine.Formats.Xml;

/// <summary>Spells text for a particular XML file, so that a parser gives back exactly that text.</summary>
internal sealed class XmlEscaper(SourceText file, WriteReport report)
{
    /// <summary>The message being written, which an error names.</summary>
    public MessageKey? Key { get; set; }

    /// <param name="text">The characters.</param>
    /// <param name="spellIllegal">Spells a character that XML forbids, if the format has a way.</param>
    public string Text(string text, Func<char, string>? spellIllegal = null) => Escape(text, isAttribute: false, spellIllegal);

    /// <summary>A remark about a message, which is not worth refusing the file for.</summary>
    public string Note(string text) => Text(text, _ =>
    {
        report.Drop("control characters in comments", Key!, "XML forbids them");
        return " ";
    });

    /// <summary>An attribute with a space in front; nothing for null.</summary>
    public string Attribute(string name, string? value) => value is null ? "" : $" {name}=\"{Escape(value, isAttribute: true, null)}\"";

    /// <summary>Markup with references for the characters that the file's encoding lacks.</summary>
    public string Markup(string markup) => Ascii.IsValid(markup) || TextEncoder.CanEncode(markup, file.Encoding)
        ? markup
        : string.Concat(markup.EnumerateRunes().Select(
            rune => TextEncoder.CanEncode(rune.ToString(), file.Encoding) ? rune.ToString() : Reference(rune.Value)));

    public static string Reference(int codePoint) => string.Create(CultureInfo.InvariantCulture, $"&#x{codePoint:X};");

    private string Escape(string text, bool isAttribute, Func<char, string>? spellIllegal)
    {
        var output = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            _ = character switch
            {
                '&' => output.Append("&amp;"),
                '<' => output.Append("&lt;"),
                '>' => output.Append("&gt;"),
                '"' when isAttribute => output.Append("&quot;"),

                // A parser turns a literal CR into LF, and all three into spaces in an attribute.
                '\n' when !isAttribute => output.Append(file.NewLine),
                '\r' or '\n' => output.Append(Reference(character)),
                '\t' when isAttribute => output.Append(Reference(character)),
                _ when XmlConvert.IsXmlChar(character) => output.Append(character),
                _ when char.IsSurrogatePair(text, index) => output.Append(character).Append(text[++index]),
                _ => output.Append(spellIllegal?.Invoke(character) ?? throw report.Error(
                    DiagnosticKind.Unsupported,
                    $"'{Key}' holds the character U+{(int)character:X4}, which XML forbids. Remove it, or use another format.",
                    Key)),
            };
        }

        return Markup(output.ToString());
    }
}
