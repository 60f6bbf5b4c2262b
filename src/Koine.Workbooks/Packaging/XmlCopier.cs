using System.Xml;

namespace Koine.Workbooks.Packaging;

/// <summary>Copies XML from a reader to a writer. Values pass through one buffer, since a sheet has millions.</summary>
internal sealed class XmlCopier(XmlReader reader, XmlWriter writer)
{
    private readonly char[] _buffer = new char[1024];

    public XmlReader Reader => reader;

    public XmlWriter Writer => writer;

    /// <summary>Writes the start tag that the reader is on, and stays there. One attribute, if present, may get a new value.</summary>
    public void CopyStartTag((string Name, string Value) replaced = default)
    {
        writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        while (reader.MoveToNextAttribute())
        {
            if (replaced.Name is not null && reader.Name == replaced.Name)
            {
                writer.WriteAttributeString(replaced.Name, replaced.Value);
            }
            else
            {
                CopyAttribute();
            }
        }

        reader.MoveToElement();
    }

    public void CopyAttribute()
    {
        writer.WriteStartAttribute(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        while (reader.ReadValueChunk(_buffer, 0, _buffer.Length) is > 0 and var count)
        {
            writer.WriteChars(_buffer, 0, count);
        }

        writer.WriteEndAttribute();
    }

    /// <summary>Writes the element that the reader is on, and passes it.</summary>
    public void CopyElement()
    {
        CopyStartTag();
        if (reader.Enter())
        {
            while (reader.NodeType != XmlNodeType.EndElement)
            {
                CopyNode();
            }

            reader.Read();
        }

        writer.WriteEndElement();
    }

    private void CopyNode()
    {
        if (reader.NodeType == XmlNodeType.Element)
        {
            CopyElement();
        }
        else
        {
            writer.WriteNode(reader, defattr: false);
        }
    }
}
