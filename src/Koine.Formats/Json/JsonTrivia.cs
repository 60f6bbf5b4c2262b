using Koine.Formats.Text;

namespace Koine.Formats.Json;

/// <summary>The space and comments between the tokens of JSON that has been parsed.</summary>
internal static class JsonTrivia
{
    /// <summary>The offset of the next token, or of the line's end if <paramref name="acrossLines"/> is false.</summary>
    public static int Skip(SourceText source, int position, bool acrossLines)
    {
        var text = source.Text;
        while (true)
        {
            if (text[position] is ' ' or '\t' || (acrossLines && text[position] is '\r' or '\n'))
            {
                position++;
            }
            else if (text[position] != '/')
            {
                return position;
            }
            else
            {
                var isLineComment = text[position + 1] == '/';
                position = isLineComment ? source.LineEnd(position) : text.IndexOf("*/", position + 2, StringComparison.Ordinal) + 2;
            }
        }
    }
}
