using System.Xml;
using System.Xml.Linq;
using Koine.Formats;

namespace Koine.Workbooks.Packaging;

/// <summary>Loads XML into a tree, within the limits on depth and text length.</summary>
internal sealed class TreeReader(Limits limits, string? fileName)
{
    /// <summary>Reads the element that the reader is on, and passes it.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="stream">Reads an element that is too large for a tree and returns true; that element is then left empty.</param>
    public XElement Read(XmlReader reader, Func<XmlReader, bool>? stream = null)
    {
        if (reader.Depth >= limits.MaxDepth)
        {
            var message = $"The workbook's XML nests deeper than the limit of {limits.MaxDepth} levels. "
                + "Save it again in Excel, or raise the limit on depth.";
            throw new CatalogException(DiagnosticKind.Limit, message, fileName);
        }

        var element = new XElement(XName.Get(reader.LocalName, reader.NamespaceURI));
        while (reader.MoveToNextAttribute())
        {
            element.Add(new XAttribute(XName.Get(reader.LocalName, reader.Prefix.Length == 0 ? "" : reader.NamespaceURI), reader.Value));
        }

        reader.MoveToElement();
        if (stream?.Invoke(reader) == true || !reader.Enter())
        {
            return element;
        }

        while (reader.NodeType != XmlNodeType.EndElement)
        {
            element.Add(reader.NodeType == XmlNodeType.Element ? Read(reader, stream) : XNode.ReadFrom(reader));
        }

        reader.Read();
        return element;
    }

    public string Checked(string text) =>
        text.Length <= limits.MaxTextLength
            ? text
            : throw new CatalogException(DiagnosticKind.Limit, ReadLimits.TextTooLong(limits), fileName);
}
