using Koine.Formats.Text;

namespace Koine.Formats.Xml;

/// <summary>Changes to elements that leave the rest of the file as it is.</summary>
internal static class XmlEdits
{
    public static void SetContent(this TextEdits edits, XmlNode element, string content)
    {
        if (!element.IsSelfClosing)
        {
            edits.Replace(element.ContentStart, element.ContentEnd, content);
        }
        else if (content.Length > 0)
        {
            edits.Replace(AttributesEnd(element), element.End, $">{content}</{element.Name}>");
        }
    }

    /// <param name="edits">The changes so far.</param>
    /// <param name="element">The element.</param>
    /// <param name="old">The attribute that it has, if any.</param>
    /// <param name="spelled">The new attribute with a space in front; empty to remove it.</param>
    public static void SetAttribute(this TextEdits edits, XmlNode element, XmlAttributeNode? old, string spelled)
    {
        if (old is null)
        {
            edits.Insert(AttributesEnd(element), spelled);
        }
        else
        {
            edits.Replace(
                spelled.Length > 0 ? old.Start : edits.Source.Text.AsSpan(0, old.Start).TrimEnd().Length,
                old.End,
                spelled.TrimStart());
        }
    }

    public static void Remove(this TextEdits edits, XmlNode element) => edits.RemoveWithLine(element.Start, element.End);

    /// <summary>Inserts a sibling, on a line of its own if the element has one.</summary>
    public static void InsertAfter(this TextEdits edits, XmlNode element, string markup) =>
        edits.Insert(element.End, edits.Lead(element) + markup);

    public static void InsertBefore(this TextEdits edits, XmlNode element, string markup) =>
        edits.Insert(element.Start, markup + edits.Lead(element));

    /// <summary>The line break and indentation before an element; empty if it does not start a line.</summary>
    public static string Lead(this TextEdits edits, XmlNode element) =>
        edits.Source.StartsLine(element.Start) ? edits.Source.NewLine + edits.Source.IndentAt(element.Start) : "";

    private static int AttributesEnd(XmlNode element) =>
        element.Attributes.Count > 0 ? element.Attributes[^1].End : element.Start + 1 + element.Name.Length;
}
