using System.Xml;
using System.Xml.Linq;

namespace Koine.Workbooks.Packaging;

/// <summary>Loads XML into a tree, within the limits.</summary>
internal static class TreeReader
{
    // No element of the format has a hundred, and a tree compares each with all before it.
    private const int MaxAttributes = 1000;

    /// <summary>Reads the element that the reader is on, and passes it.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="guard">The limits.</param>
    /// <param name="stream">Reads an element that is too large for a tree and returns true; that element is then left empty.</param>
    public static XElement Read(XmlReader reader, ReadGuard guard, Func<XmlReader, bool>? stream = null)
    {
        guard.Reach(reader);
        var element = ReadStartTag(reader, guard);
        if (stream?.Invoke(reader) == true || !reader.Enter())
        {
            return element;
        }

        while (reader.NodeType != XmlNodeType.EndElement)
        {
            element.Add(reader.NodeType == XmlNodeType.Element ? Read(reader, guard, stream) : ReadLeaf(reader, guard));
        }

        reader.Read();
        return element;
    }

    private static XElement ReadStartTag(XmlReader reader, ReadGuard guard)
    {
        if (reader.AttributeCount > MaxAttributes)
        {
            throw new InvalidDataException($"An element has more than {MaxAttributes} attributes.");
        }

        guard.Hold();
        var element = new XElement(XName.Get(reader.LocalName, reader.NamespaceURI));
        while (reader.MoveToNextAttribute())
        {
            guard.Hold(reader.Value.Length);
            element.Add(new XAttribute(XName.Get(reader.LocalName, reader.Prefix.Length == 0 ? "" : reader.NamespaceURI), reader.Value));
        }

        reader.MoveToElement();
        return element;
    }

    private static XNode ReadLeaf(XmlReader reader, ReadGuard guard)
    {
        guard.Reach(reader);
        guard.Hold(reader.Value.Length);
        return XNode.ReadFrom(reader);
    }
}
