using System.Globalization;
using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>
/// XLIFF's inline codes, such as <c>&lt;x id="1"/&gt;</c>. In a catalog they stand in the text as their tags, and everything around
/// them is plain text.
/// </summary>
internal sealed class InlineCodes(XliffVersion version, XmlEscaper escaper, IEnumerable<XmlAttributeNode> namespaces)
{
    private const string CharacterType = "x-character";

    private readonly string _declarations = string.Concat(namespaces
        .Where(attribute => attribute.Name.StartsWith("xmlns:", StringComparison.Ordinal))
        .DistinctBy(attribute => attribute.Name)
        .Select(attribute => escaper.Attribute(attribute.Name, attribute.Value)));

    public static string ToText(XmlNode content, SourceText source)
    {
        var text = new StringBuilder();
        AppendContent(text, content, source);
        return text.ToString();
    }

    /// <summary>The tags of a text that have one of these names, as start and end offsets.</summary>
    public static IEnumerable<(int Start, int End)> FindTags(string text, IReadOnlyCollection<string> names)
    {
        for (var start = text.IndexOf('<'); start >= 0; start = text.IndexOf('<', start + 1))
        {
            var end = start + 1 + (text.AsSpan(start) is [_, '/', ..] ? 1 : 0);
            var nameStart = end;
            while (end < text.Length && char.IsAsciiLetterLower(text[end]))
            {
                end++;
            }

            if (!names.Contains(text[nameStart..end]) || text.AsSpan(end) is not [' ' or '\n' or '\t' or '/' or '>', ..])
            {
                continue;
            }

            // A ">" inside an attribute's quotes does not end the tag, and a "<" is legal nowhere in it.
            for (var quote = '\0'; end < text.Length && text[end] != '<' && (quote != '\0' || text[end] != '>'); end++)
            {
                quote = quote == '\0' && text[end] is '"' or '\'' ? text[end] : text[end] == quote ? '\0' : quote;
            }

            if (end < text.Length && text[end] == '>')
            {
                yield return (start, end + 1);
            }
        }
    }

    /// <summary>Spells a text as an element's content. Tags that would not make valid codes stay text, so nothing is lost.</summary>
    public string ToMarkup(string text, out bool hasBrokenCodes)
    {
        var markup = new StringBuilder();
        var position = 0;
        foreach (var (start, end) in FindTags(text, version.InlineNames))
        {
            markup.Append(Escape(text[position..start])).Append(escaper.Markup(text[start..end]));
            position = end;
        }

        var withCodes = markup.Append(Escape(text[position..])).ToString();
        hasBrokenCodes = position > 0 && !AreValid(withCodes, text);
        return hasBrokenCodes ? Escape(text) : withCodes;
    }

    public string Escape(string text) => escaper.Text(text, SpellCharacter);

    /// <summary>The character that an element stands for because XML forbids it; null for any other element.</summary>
    public static char? CharacterOf(XmlNode node)
    {
        var digits =
            node.LocalName == "cp" ? node["hex"]
            : node["ctype"] == CharacterType && node["id"] is ['U', '+', .. var code] ? code
            : null;
        return ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var character) ? (char)character : null;
    }

    // Version 1.2 has no element for this, so it gets a placeholder.
    private string SpellCharacter(char character) =>
        version.IsSecond ? $"<cp hex=\"{(int)character:X4}\"/>" : $"<x id=\"U+{(int)character:X4}\" ctype=\"{CharacterType}\"/>";

    private static void AppendContent(StringBuilder text, XmlNode parent, SourceText source)
    {
        foreach (var node in parent.Children)
        {
            if (node.Text is not null)
            {
                text.Append(node.Text);
            }
            else if (CharacterOf(node) is { } character)
            {
                text.Append(character);
            }
            else if (node.LocalName == "mrk" && node["mtype"] == "seg")
            {
                // Translation tools wrap each sentence like this. It is no part of the message.
                AppendContent(text, node, source);
            }
            else
            {
                text.Append(source.Text[node.Start..node.ContentStart].Replace("\r\n", "\n"));
                AppendContent(text, node, source);
                text.Append(source.Text.AsSpan(node.ContentEnd..node.End));
            }
        }
    }

    // HTML has <sub> too, but no code lacks what identifies it.
    private static bool AreCodes(XmlNode parent) =>
        parent.AllElements.All(node =>
            CharacterOf(node) is not null
            || (
                node.LocalName == "sub"
                    ? parent.LocalName is "ph" or "bpt" or "ept" or "it"
                    : (node["id"] ?? node["mtype"] ?? node["startRef"]) is not null
            ) && AreCodes(node));

    private static bool HasFilledPlaceholder(XmlNode node) =>
        node is { LocalName: "ph", Children.Count: > 0 } || node.AllElements.Any(HasFilledPlaceholder);

    private bool AreValid(string markup, string text)
    {
        try
        {
            var source = SourceText.New($"<text{_declarations}>{markup}</text>");
            var root = new XmlTreeParser(source, Limits.Default).Parse();
            // A <ph> of the first version holds the code that it stands for. In the second it must be empty.
            return AreCodes(root) && !(version.IsSecond && HasFilledPlaceholder(root)) && ToText(root, source) == text;
        }
        catch (CatalogException)
        {
            return false;
        }
    }
}
