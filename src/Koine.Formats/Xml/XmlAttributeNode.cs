namespace Koine.Formats.Xml;

/// <summary>An attribute, from the first letter of its name to its closing quote.</summary>
internal sealed record XmlAttributeNode(string Name, string LocalName, string Namespace, string Value, int Start, int End);
