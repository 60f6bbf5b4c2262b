using System.Text;

namespace Koine.Messages;

/// <summary>Collects the parts of a message, joining text and escapes that follow one another into one part.</summary>
internal sealed class PartList(string text, int start = 0)
{
    private readonly List<MessagePart> _parts = [];
    private StringBuilder? _unescaped;
    private int _textStart = start;
    private int _copiedUpTo = start;

    /// <summary>Notes that a stretch of the message, such as <c>{{</c>, stands for other text.</summary>
    public void AddEscape(int escapeStart, int escapeEnd, ReadOnlySpan<char> meaning)
    {
        _unescaped ??= new StringBuilder();
        _unescaped.Append(text.AsSpan(_copiedUpTo..escapeStart)).Append(meaning);
        _copiedUpTo = escapeEnd;
    }

    /// <summary>Adds a part. Whatever lies between it and the last one is text.</summary>
    public void Add(MessagePart part)
    {
        EndText(part.Start);
        _parts.Add(part);
        _textStart = part.End;
        _copiedUpTo = part.End;
    }

    public MessagePart[] Finish(int end)
    {
        EndText(end);
        return _parts.ToArray();
    }

    private void EndText(int end)
    {
        if (end > _textStart)
        {
            var value = _unescaped?.Append(text.AsSpan(_copiedUpTo..end)).ToString() ?? text[_textStart..end];
            _parts.Add(new TextPart(value, _textStart, end));
            _unescaped = null;
        }
    }
}
