namespace Koine.Formats.Xml;

/// <summary>How a new element fits in with its siblings.</summary>
/// <param name="Lead">The line break and indentation before it.</param>
/// <param name="Step">One more level of indentation.</param>
/// <param name="Prefix">The namespace prefix with its colon, if any.</param>
internal sealed record XmlLayout(string Lead, string Step, string Prefix)
{
    public XmlLayout Inner => this with { Lead = Lead + Step };

    /// <summary>An element whose content, which is markup already, stands between its tags with nothing added.</summary>
    public string Inline(string name, string attributes, string content) => $"<{Prefix}{name}{attributes}>{content}</{Prefix}{name}>";

    /// <summary>An element with a line for each child.</summary>
    public string Block(string name, string attributes, IEnumerable<string> children) =>
        Inline(name, attributes, string.Concat(children.Select(child => Lead + Step + child)) + Lead);
}
