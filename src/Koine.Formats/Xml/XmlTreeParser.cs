using System.Xml;
using Koine.Formats.Text;

namespace Koine.Formats.Xml;

/// <summary>Parses XML into nodes that know where they stand. A DTD is skipped, so no entity is resolved and nothing is fetched.</summary>
internal sealed class XmlTreeParser(SourceText source, Limits limits)
{
    private const int DeclarationLength = 400;

    public static SourceText Decode(CatalogInput input, ReadOptions options, IList<Diagnostic> warnings)
    {
        var start = TextDecoder.Peek(input.Content.Span, DeclarationLength).TrimStart();
        var declaration = start.StartsWith("<?xml", StringComparison.Ordinal) ? start.Split("?>")[0] : "";
        var charset = declaration.Split("encoding") is [_, var rest] && rest.Split('"', '\'') is [_, var value, ..] ? value : null;
        return TextDecoder.Decode(input, options, charset, warnings);
    }

    public XmlNode Parse()
    {
        // Blank lines before the declaration are illegal, but editors and templates leave them.
        var skipped = source.Text.Length - source.Text.AsSpan().TrimStart(" \t\r\n").Length;
        if (skipped == source.Text.Length)
        {
            throw source.Error(DiagnosticKind.Syntax, "The file is empty. Restore it, or delete it and make a new one.", 0);
        }

        var origin = source.Span(skipped, skipped);
        int Offset(int line, int column) => source.Offset(origin.Line + line - 1, line <= 1 ? origin.Column + column - 1 : column);

        // .NET's own RESX writer spells control characters as references, which XML forbids.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            CheckCharacters = false,
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(source.Text[skipped..]), settings);
            var position = (IXmlLineInfo)reader;
            return Read(reader, () => Offset(position.LineNumber, position.LinePosition));
        }
        catch (XmlException error)
        {
            var cause = error.Message.Replace($" Line {error.LineNumber}, position {error.LinePosition}.", "");
            var offset = error.LineNumber > 0 ? Offset(error.LineNumber, error.LinePosition) : 0;
            throw source.Error(DiagnosticKind.Syntax, $"{cause} Close every tag, and write & and < in a text as &amp; and &lt;.", offset);
        }
    }

    private XmlNode Read(XmlReader reader, Func<int> offset)
    {
        var document = new XmlNode();
        var parent = document;
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    ReadLimits.CheckDepth(reader.Depth + 1, source, offset() - 1, limits);
                    var element = ReadStartTag(reader, offset, parent);
                    parent.Children.Add(element);
                    parent = reader.IsEmptyElement ? parent : element;
                    break;
                case XmlNodeType.EndElement:
                    parent.ContentEnd = offset() - "</".Length;
                    parent.End = source.Text.IndexOf('>', parent.ContentEnd) + 1;
                    parent = parent.Parent!;
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace:
                    parent.Children.Add(new XmlNode { Text = reader.Value });
                    break;
            }
        }

        return document.AllElements.Single();
    }

    private XmlNode ReadStartTag(XmlReader reader, Func<int> offset, XmlNode parent)
    {
        var text = source.Text;
        var start = offset() - 1;
        var attributes = new List<XmlAttributeNode>();
        while (reader.MoveToNextAttribute())
        {
            var nameStart = offset();
            var quote = nameStart + text.AsSpan(nameStart).IndexOfAny('"', '\'');
            ReadLimits.CheckText(reader.Value.Length, source, nameStart, limits);
            attributes.Add(
                new(reader.Name, reader.LocalName, reader.NamespaceURI, reader.Value, nameStart, text.IndexOf(text[quote], quote + 1) + 1));
        }

        reader.MoveToElement();
        var end = text.IndexOf('>', attributes.Count > 0 ? attributes[^1].End : start) + 1;
        return new XmlNode
        {
            Name = reader.Name,
            LocalName = reader.LocalName,
            Namespace = reader.NamespaceURI,
            Parent = parent,
            Start = start,
            ContentStart = end,
            ContentEnd = end,
            End = end,
            Attributes = attributes,
        };
    }
}
