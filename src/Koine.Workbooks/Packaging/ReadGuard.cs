using System.Xml;
using Koine.Formats;

namespace Koine.Workbooks.Packaging;

/// <summary>Enforces the limits while a workbook is read, so that a small archive cannot take much memory before it is refused.</summary>
internal sealed class ReadGuard(Limits limits, string? fileName)
{
    // A character takes up to eight bytes, as "&#x4E2D;" does. The slack covers its tags and what the XML reader reads ahead.
    private readonly long _maxNodeSize = (8L * limits.MaxTextLength) + (64 * 1024);
    private readonly int _maxDepth = Math.Min(limits.MaxDepth, ReadLimits.DeepestPossible);
    private long _nodeSize;
    private long _held;

    /// <summary>The part that is being read, for messages.</summary>
    public string? Part { get; set; }

    /// <summary>Counts what the XML reader takes in. It holds a whole text, comment or tag before anyone can ask for its length.</summary>
    public void CountInput(int bytes)
    {
        _nodeSize += bytes;
        if (_nodeSize > _maxNodeSize)
        {
            throw TextTooLong($"the part {Part}");
        }
    }

    /// <summary>Notes that the reader has reached another node, and checks how deep that lies.</summary>
    public void Reach(XmlReader reader)
    {
        _nodeSize = 0;
        if (reader.Depth >= _maxDepth && reader.NodeType == XmlNodeType.Element)
        {
            throw TooDeep($"The XML of the part {Part} nests");
        }
    }

    /// <summary>Checks the length of a chain of parts that link to each other.</summary>
    public void CheckLinkDepth(int depth, string part)
    {
        if (depth > _maxDepth)
        {
            throw TooDeep($"The links that lead to the part {part} nest");
        }
    }

    public void CheckTextLength(long length)
    {
        if (length > limits.MaxTextLength)
        {
            throw TextTooLong($"the part {Part}");
        }
    }

    public string Checked(string text, Model.Place place) => text.Length <= limits.MaxTextLength ? text : throw TextTooLong($"{place}");

    /// <summary>Counts what stays in memory, which may be many times the size of its XML, against the limit on unpacked size.</summary>
    public void Hold(long characters = 0, long records = 1)
    {
        const int RecordSize = 64;
        _held += (records * RecordSize) + (characters * sizeof(char));
        if (_held > limits.MaxUnpackedSize)
        {
            throw Refusal($"The workbook's cells and drawings unpack to more than the limit of {limits.MaxUnpackedSize} bytes "
                + "in memory. Split it, or raise the limit on unpacked size.");
        }
    }

    /// <summary>Passes the element that the reader is on. <see cref="XmlReader.Skip"/> would follow it to any depth.</summary>
    public void Skip(XmlReader reader)
    {
        var depth = reader.Depth;
        Reach(reader);
        if (!reader.Enter())
        {
            return;
        }

        while (reader.Depth > depth)
        {
            Reach(reader);
            reader.Read();
        }

        reader.Read();
    }

    /// <summary>Reads the element that the reader is on as a text with escapes, and passes it.</summary>
    public string ReadText(XmlReader reader)
    {
        var text = EscapedText.Decode(reader.ReadElementContentAsString());
        CheckTextLength(text.Length);
        return text;
    }

    private CatalogException TooDeep(string what) =>
        Refusal($"{what} deeper than the limit of {_maxDepth} levels. Save the workbook again in Excel, or raise the limit on depth.");

    private CatalogException TextTooLong(string where) => Refusal(
        $"A text in {where} is longer than the limit of {limits.MaxTextLength} characters. Shorten it, or raise the limit on text length.");

    private CatalogException Refusal(string message) => new(DiagnosticKind.Limit, message, fileName);
}
