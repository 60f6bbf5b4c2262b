using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Koine.Workbooks.Packaging;

/// <summary>
/// Finds XML by local name, since strict files, transitional files and extensions put the same things in other namespaces.
/// </summary>
internal static class Xml
{
    public static XmlReader CreateReader(Stream stream) =>
        XmlReader.Create(stream, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });

    public static XmlWriter CreateWriter(Stream stream) =>
        XmlWriter.Create(stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false), NewLineHandling = NewLineHandling.Entitize });

    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements().Where(element => element.Name.LocalName == name) ?? [];

    public static XElement? Child(this XElement? parent, string name) => parent.Children(name).FirstOrDefault();

    public static List<XElement> All(this XElement ancestor, params string[] names) =>
        [.. ancestor.Descendants().Where(element => names.Contains(element.Name.LocalName))];

    /// <summary>An attribute's value with its escapes decoded.</summary>
    public static string? Text(this XElement? element, string attribute) =>
        element?.Attribute(attribute) is { } found ? EscapedText.Decode(found.Value) : null;

    /// <summary>Sets an attribute, unless it has that value: even an idle change would have its part written anew.</summary>
    public static void SetText(this XElement element, string attribute, string value)
    {
        if (element.Text(attribute) != value)
        {
            element.SetAttributeValue(attribute, EscapedText.EncodeAttribute(value));
        }
    }

    public static int? Number(this XElement? element, string attribute) =>
        int.TryParse(element?.Attribute(attribute)?.Value, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static string? RelationshipId(this XElement element) =>
        element.Attributes().FirstOrDefault(found => found.Name.LocalName == "id" && found.Name.Namespace != XNamespace.None)?.Value;

    /// <summary>Enters the element that the reader is on. If that is empty, passes it and returns false.</summary>
    public static bool Enter(this XmlReader reader)
    {
        var isEmpty = reader.IsEmptyElement;
        reader.Read();
        return !isEmpty;
    }

    /// <summary>Moves to the next child of an entered element. If there is none, passes the end tag and returns false.</summary>
    public static bool NextChild(this XmlReader reader)
    {
        while (reader.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement or XmlNodeType.None))
        {
            reader.Read();
        }

        if (reader.NodeType == XmlNodeType.Element)
        {
            return true;
        }

        reader.Read();
        return false;
    }
}
