using System.Xml;
using System.Xml.Linq;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>A stretch of text in one format. A null format is that of the cell or paragraph.</summary>
internal sealed record TextRun(string Text, XElement? Format);

/// <summary>The text of a shared string, an inline string or a comment, with its runs if it has any.</summary>
internal readonly record struct RichString(string Text, IReadOnlyList<TextRun>? Runs)
{
    /// <summary>Reads the element that the reader is on. Phonetic guides are no part of the text.</summary>
    public static RichString Read(XmlReader reader, ReadGuard guard)
    {
        var text = "";
        var length = 0L;
        List<TextRun>? runs = null;
        guard.Reach(reader);
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            if (reader.LocalName == "t")
            {
                text = guard.ReadText(reader);
            }
            else if (reader.LocalName == "r")
            {
                var run = TreeReader.Read(reader, guard);
                runs ??= text.Length > 0 ? [new TextRun(text, null)] : [];
                runs.Add(new TextRun(EscapedText.Decode(run.Child("t")?.Value ?? ""), run.Child("rPr")));
                length += runs[^1].Text.Length;
                guard.CheckTextLength(text.Length + length);
            }
            else
            {
                guard.Skip(reader);
            }
        }

        return new RichString(runs is null ? text : string.Concat(runs.Select(run => run.Text)), runs);
    }

    /// <summary>What the string's element holds.</summary>
    public IEnumerable<XElement> ToElements(XNamespace space) =>
        Runs?.Select(run => new XElement(space + "r", run.Format, TextElement(space, run.Text))) ?? [TextElement(space, Text)];

    public void Write(XmlWriter writer, string name, string space)
    {
        writer.WriteStartElement(name, space);
        foreach (var element in ToElements(space))
        {
            element.WriteTo(writer);
        }

        writer.WriteEndElement();
    }

    private static XElement TextElement(XNamespace space, string text)
    {
        var hasFragileSpace = text.AsSpan().Trim().Length < text.Length || text.Contains('\n');
        var preserve = hasFragileSpace ? new XAttribute(XNamespace.Xml + "space", "preserve") : null;
        return new XElement(space + "t", preserve, EscapedText.Encode(text));
    }
}
