using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>Respells the inline codes of one XLIFF version in the other, where it has their like.</summary>
internal static class InlineCodeConverter
{
    private static readonly (string First, string Second)[] Names = [("x", "ph"), ("g", "pc"), ("mrk", "mrk")];

    /// <summary>Returns the converted text, and tells whether a code lost an attribute or had to stay as text.</summary>
    public static string Convert(string text, XliffVersion from, XmlEscaper escaper, ref bool isLossy)
    {
        var output = new StringBuilder();
        var position = 0;
        var ids = new HashSet<string>();
        foreach (var (start, end) in InlineCodes.FindTags(text, from.InlineNames))
        {
            var converted = ConvertTag(text[start..end], from.IsSecond, escaper, ids, ref isLossy);
            isLossy |= converted is null;
            output.Append(text, position, start - position).Append(converted ?? text[start..end]);
            position = end;
        }

        return output.Append(text.AsSpan(position)).ToString();
    }

    private static string? ConvertTag(string tag, bool toFirst, XmlEscaper escaper, HashSet<string> ids, ref bool isLossy)
    {
        var name = tag.TrimStart('<', '/').Split(' ', '\n', '\t', '/', '>')[0];
        var pair = Array.Find(Names, names => (toFirst ? names.Second : names.First) == name);
        if ((toFirst ? pair.First : pair.Second) is not { } newName)
        {
            return null;
        }

        if (tag[1] == '/')
        {
            return $"</{newName}>";
        }

        var isEmpty = tag[^2] == '/';
        if (Parse(isEmpty ? tag : $"{tag}</{name}>") is not { } code)
        {
            return null;
        }

        if (name == "mrk")
        {
            // The versions share the name of an annotation, but none of its attributes. In the first, a "mid" must be a segment's.
            isLossy = true;
            var required = toFirst
                ? escaper.Attribute("mtype", "x-annotation")
                : escaper.Attribute("id", UniqueToken(code["mid"] ?? "", ids));
            return $"<mrk{required}{(isEmpty ? "/" : "")}>";
        }

        // Angular names a placeholder in "id" in the first version, and in "equiv" in the second.
        var isPlaceholder = pair.First == "x";
        var attributes = toFirst
            ? escaper.Attribute("id", code["equiv"] is { Length: > 0 } equiv ? equiv : code["id"])
                + escaper.Attribute("equiv-text", code["disp"])
            : escaper.Attribute("id", UniqueToken(code["id"] ?? "", ids))
                + (isPlaceholder ? escaper.Attribute("equiv", code["id"]) + escaper.Attribute("disp", code["equiv-text"]) : "");
        isLossy |= code.Attributes.Exists(attribute =>
            attribute.Name != "id" && !(isPlaceholder && attribute.Name is "equiv" or "disp" or "equiv-text"));
        return $"<{newName}{attributes}{(isEmpty ? "/" : "")}>";
    }

    // The first version lets codes share an id of any characters, as Angular's do. The second does not.
    private static string UniqueToken(string id, HashSet<string> taken)
    {
        var token = string.Concat(id.Select(character => System.Xml.XmlConvert.IsNCNameChar(character) ? character : '_'));
        var unique = token;
        for (var number = taken.Count + 1; unique.Length == 0 || !taken.Add(unique); number++)
        {
            unique = $"{token}-{number}";
        }

        return unique;
    }

    private static XmlNode? Parse(string element)
    {
        try
        {
            return new XmlTreeParser(SourceText.New(element), Limits.Default).Parse();
        }
        catch (CatalogException)
        {
            return null;
        }
    }
}
