namespace Koine.Formats.Xml;

/// <summary>An XML element or a run of text, and where it stands in its file.</summary>
internal sealed class XmlNode
{
    private List<XmlNode>? _children;

    /// <summary>The name with any prefix; empty for text.</summary>
    public string Name { get; init; } = "";

    public string LocalName { get; init; } = "";

    public string Namespace { get; init; } = "";

    /// <summary>The characters of a run of text, with references resolved; null for an element.</summary>
    public string? Text { get; init; }

    public XmlNode? Parent { get; init; }

    public List<XmlAttributeNode> Attributes { get => field ??= []; init; }

    public List<XmlNode> Children => _children ??= [];

    public int Start { get; init; }

    /// <summary>The offset after the start tag.</summary>
    public int ContentStart { get; init; }

    /// <summary>The offset of the end tag.</summary>
    public int ContentEnd { get; set; }

    public int End { get; set; }

    /// <summary>Whether this is a tag such as <c>&lt;target/&gt;</c>, which has no place for content.</summary>
    public bool IsSelfClosing => ContentStart == End;

    /// <summary>The prefix with its colon, which new children need to be in this element's namespace.</summary>
    public string Prefix => Name[..^LocalName.Length];

    public IEnumerable<XmlNode> AllElements => Children.Where(child => child.Text is null);

    public string InnerText => Text ?? string.Concat(Children.Select(child => child.InnerText));

    /// <summary>The element's own <c>xml:space</c>.</summary>
    public XmlAttributeNode? Space => Attribute("space", "http://www.w3.org/XML/1998/namespace");

    /// <summary>The attributes of this element and of those around it, the nearest first.</summary>
    public IEnumerable<XmlAttributeNode> AttributesInScope => Attributes.Concat(Parent?.AttributesInScope ?? []);

    public string? this[string attribute, string ns = ""] => Attribute(attribute, ns)?.Value;

    public XmlAttributeNode? Attribute(string localName, string ns = "")
    {
        foreach (var attribute in Attributes)
        {
            if (attribute.LocalName == localName && attribute.Namespace == ns)
            {
                return attribute;
            }
        }

        return null;
    }

    /// <summary>Lets go of the content, which <see cref="XmlTreeParser.ParseAgain"/> can bring back.</summary>
    public void ForgetChildren() => _children = null;

    /// <summary>The children of that name in this element's own namespace.</summary>
    public IEnumerable<XmlNode> Elements(string localName) =>
        Children.Where(child => child.LocalName == localName && child.Namespace == Namespace);

    public XmlNode? Element(string localName)
    {
        foreach (var child in Children)
        {
            if (child.LocalName == localName && child.Namespace == Namespace)
            {
                return child;
            }
        }

        return null;
    }
}
