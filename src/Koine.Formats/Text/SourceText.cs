using System.Text;

namespace Koine.Formats.Text;

/// <summary>A decoded file: its text, how it was saved, and the line and column of each offset.</summary>
internal sealed class SourceText(string text, string? name, Encoding encoding, bool hasByteOrderMark)
{
    private List<int>? _lineStarts;

    public string Text => text;

    public string? Name => name;

    public Encoding Encoding => encoding;

    public bool HasByteOrderMark => hasByteOrderMark;

    /// <summary>The file's first line ending, which new lines imitate.</summary>
    public string NewLine => field ??= text.AsSpan().IndexOfAny('\r', '\n') switch
    {
        < 0 => "\n",
        var index when text[index] == '\n' => "\n",
        var index => index + 1 < text.Length && text[index + 1] == '\n' ? "\r\n" : "\r",
    };

    public List<int> LineStarts => _lineStarts ??= FindLineStarts();

    /// <summary>Makes the text of a file that does not exist yet.</summary>
    public static SourceText New(string text, string? name = null) => new(text, name, TextDecoder.Utf8, hasByteOrderMark: false);

    public FileSpan Span(int start, int end)
    {
        var line = LineOf(start);
        var endLine = LineOf(Math.Max(start, end - 1));
        return new FileSpan(line + 1, start - LineStarts[line] + 1, endLine + 1, end - LineStarts[endLine] + 1);
    }

    public int Offset(int line, int column) =>
        Math.Clamp(LineStarts[Math.Clamp(line - 1, 0, LineStarts.Count - 1)] + column - 1, 0, text.Length);

    public int LineStart(int offset) => LineStarts[LineOf(offset)];

    /// <summary>The offset after the line ending that follows <paramref name="offset"/>, or the end of the text.</summary>
    public int NextLineStart(int offset) => LineOf(offset) + 1 is var next && next < LineStarts.Count ? LineStarts[next] : text.Length;

    /// <summary>The offset of the line ending that follows <paramref name="offset"/>, or the end of the text.</summary>
    public int LineEnd(int offset) => text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var length ? offset + length : text.Length;

    /// <summary>Whether only spaces and tabs precede <paramref name="offset"/> on its line.</summary>
    public bool StartsLine(int offset) => text.AsSpan(0, offset).TrimEnd(" \t") is [] or [.., '\r' or '\n'];

    /// <summary>The spaces and tabs that begin the line of <paramref name="offset"/>.</summary>
    public string IndentAt(int offset)
    {
        var line = text.AsSpan(LineStart(offset));
        return line[..^line.TrimStart(" \t").Length].ToString();
    }

    /// <summary>An error at a place. A syntax error on a stray line names that cause, of which no parser knows.</summary>
    public CatalogException Error(DiagnosticKind kind, string message, int start, int? end = null)
    {
        var stray = kind == DiagnosticKind.Syntax ? StrayLines.Explain(this, LineStart(start)) : null;
        return new CatalogException(kind, stray ?? message, name, Span(start, end ?? start));
    }

    private int LineOf(int offset)
    {
        var index = LineStarts.BinarySearch(offset);
        return index >= 0 ? index : ~index - 1;
    }

    private List<int> FindLineStarts()
    {
        var starts = new List<int> { 0 };
        var position = 0;
        while (text.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and var length)
        {
            position += length + 1;
            if (text[position - 1] == '\r' && position < text.Length && text[position] == '\n')
            {
                position++;
            }

            starts.Add(position);
        }

        return starts;
    }
}
