using System.Text;
using System.Xml;
using Koine.Formats.Text;

namespace Koine.Formats.Xml;

/// <summary>Parses XML into nodes that know where they stand. A DTD is skipped, so no entity is resolved and nothing is fetched.</summary>
internal sealed class XmlTreeParser(SourceText source, Limits limits)
{
    private const int DeclarationLength = 400;
    private const string Declarations = "http://www.w3.org/2000/xmlns/";

    /// <summary>The elements whose content is one text. Others may be of any length, as an embedded image is.</summary>
    public string[] TextElements { get; init; } = [];

    public static SourceText Decode(CatalogInput input, ReadOptions options, IList<Diagnostic> warnings)
    {
        var start = TextDecoder.Peek(input.Content.Span, DeclarationLength).TrimStart();
        var declaration = start.StartsWith("<?xml", StringComparison.Ordinal) ? start.Split("?>")[0] : "";
        var charset = declaration.Split("encoding") is [_, var rest] && rest.Split('"', '\'') is [_, var value, ..] ? value : null;
        var source = TextDecoder.Decode(input, options, charset, warnings);

        // A file that declares ASCII, or something unknown, stays readable only while new letters are written as references.
        var staysAscii = charset is not null
            && TextDecoder.Find(charset) is null or ASCIIEncoding
            && source.Encoding is UTF8Encoding
            && Ascii.IsValid(input.Content.Span);
        return staysAscii ? new SourceText(source.Text, source.Name, TextDecoder.Find("US-ASCII")!, hasByteOrderMark: false) : source;
    }

    /// <param name="onComplete">Gets each element at its end tag, so that a large file need not be held as a tree all at once.</param>
    public XmlNode Parse(Action<XmlNode>? onComplete = null)
    {
        // Blank lines before the declaration are illegal, but editors and templates leave them.
        var skipped = source.Text.Length - source.Text.AsSpan().TrimStart(" \t\r\n").Length;
        if (skipped == source.Text.Length)
        {
            throw source.Error(DiagnosticKind.Syntax, "The file is empty. Restore it, or delete it and make a new one.", 0);
        }

        return Parse(skipped, source.Text.Length, context: null, new XmlNode(), onComplete);
    }

    /// <summary>A twin of an element, with the children that it has forgotten.</summary>
    public XmlNode ParseAgain(XmlNode element)
    {
        var namespaces = new XmlNamespaceManager(new NameTable());
        foreach (var declaration in element.Parent!.AttributesInScope.Where(attribute => attribute.Namespace == Declarations).Reverse())
        {
            namespaces.AddNamespace(declaration.Name == "xmlns" ? "" : declaration.LocalName, declaration.Value);
        }

        var context = new XmlParserContext(namespaces.NameTable, namespaces, xmlLang: null, XmlSpace.None);
        return Parse(element.Start, element.End, context, element.Parent, onComplete: null);
    }

    private XmlNode Parse(int start, int end, XmlParserContext? context, XmlNode parent, Action<XmlNode>? onComplete)
    {
        var origin = source.Span(start, start);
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
            using var reader = XmlReader.Create(new StringReader(source.Text[start..end]), settings, context);
            var position = (IXmlLineInfo)reader;
            return Read(reader, () => Offset(position.LineNumber, position.LinePosition), parent, onComplete);
        }
        catch (XmlException error)
        {
            var cause = error.Message.Replace($" Line {error.LineNumber}, position {error.LinePosition}.", "");
            var offset = error.LineNumber > 0 ? Offset(error.LineNumber, error.LinePosition) : 0;
            throw source.Error(DiagnosticKind.Syntax, $"{cause} Close every tag, and write & and < in a text as &amp; and &lt;.", offset);
        }
    }

    private XmlNode Read(XmlReader reader, Func<int> offset, XmlNode parent, Action<XmlNode>? onComplete)
    {
        XmlNode? top = null;
        XmlNode? text = null;
        while (reader.Read())
        {
            if (text is not null)
            {
                CheckMarkupLength(text, offset());
            }

            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    ReadLimits.CheckDepth(reader.Depth + 1, source, offset() - 1, limits);
                    var element = ReadStartTag(reader, offset, parent);
                    top ??= element;
                    if (element != top)
                    {
                        parent.Children.Add(element);
                    }

                    if (reader.IsEmptyElement)
                    {
                        onComplete?.Invoke(element);
                        break;
                    }

                    parent = element;
                    text ??= TextElements.Contains(element.LocalName) ? element : null;
                    break;
                case XmlNodeType.EndElement:
                    parent.ContentEnd = offset() - "</".Length;
                    parent.End = source.Text.IndexOf('>', parent.ContentEnd) + 1;
                    onComplete?.Invoke(parent);
                    text = text == parent ? null : text;
                    parent = parent.Parent!;
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace:
                    parent.Children.Add(new XmlNode { Text = reader.Value });
                    break;
            }
        }

        return top!;
    }

    // No character takes more than a reference such as &#x10FFFF; does, so far longer markup is refused without being read.
    private void CheckMarkupLength(XmlNode text, int position)
    {
        const int LongestReference = 10;
        var nextTag = source.Text.IndexOf('<', position);
        ReadLimits.CheckText((nextTag - text.ContentStart) / LongestReference, source, text.Start, limits);
    }

    private XmlNode ReadStartTag(XmlReader reader, Func<int> offset, XmlNode parent)
    {
        var text = source.Text;
        var start = offset() - 1;
        var attributes = new List<XmlAttributeNode>(reader.AttributeCount);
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
