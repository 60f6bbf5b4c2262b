using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>The quoted strings of a PO file, with C's escapes.</summary>
internal static class PoString
{
    private const string Escaped = "\n\t\"\\\r\a\b\f\v";
    private const string EscapeLetters = "nt\"\\rabfv";

    /// <summary>Reads the string whose opening quote is at <paramref name="position"/>, and moves past its closing quote.</summary>
    public static string Read(SourceText source, ref int position)
    {
        var text = source.Text;
        var opening = position++;
        StringBuilder? value = null;
        while (true)
        {
            var rest = text.AsSpan(position);
            var length = rest.IndexOfAny('"', '\\', '\n');
            if (length < 0 || rest[length] == '\n')
            {
                throw source.Error(
                    DiagnosticKind.Syntax,
                    "This text has no closing quote on its line. Close it, and write a line break as \\n and a backslash as \\\\.",
                    opening,
                    source.LineEnd(opening));
            }

            position += length + 1;
            if (rest[length] == '"')
            {
                return value is null ? rest[..length].ToString() : value.Append(rest[..length]).ToString();
            }

            value ??= new StringBuilder();
            ReadEscape(source, ref position, value.Append(rest[..length]));
        }
    }

    public static void AppendEscaped(StringBuilder output, ReadOnlySpan<char> text)
    {
        var plainStart = 0;
        for (var index = 0; index < text.Length; index++)
        {
            if (NeedsEscape(text[index]))
            {
                output.Append(text[plainStart..index]).Append('\\').Append(EscapeLetters[Escaped.IndexOf(text[index])]);
                plainStart = index + 1;
            }
        }

        output.Append(text[plainStart..]);
    }

    public static bool NeedsEscape(char character) => character is '"' or '\\' or (>= '\a' and <= '\r');

    private static void ReadEscape(SourceText source, ref int position, StringBuilder value)
    {
        var rest = source.Text.AsSpan(position);
        if (rest.Length > 0 && EscapeLetters.IndexOf(rest[0]) is >= 0 and var letter)
        {
            value.Append(Escaped[letter]);
            position++;
        }
        else if (rest is ['\n', ..] or ['\r', '\n', ..])
        {
            // A backslash at the end of a line continues the string.
            position += rest[0] == '\r' ? 2 : 1;
        }
        else
        {
            position--;
            value.Append(ReadBytes(source, ref position));
        }
    }

    // Octal and hexadecimal escapes stand for bytes of the file's encoding, so several may make one character.
    private static string ReadBytes(SourceText source, ref int position)
    {
        var start = position;
        var bytes = new List<byte>();
        while (ReadByte(source.Text, ref position) is { } value)
        {
            bytes.Add(value);
        }

        if (bytes.Count == 0)
        {
            throw source.Error(
                DiagnosticKind.Syntax,
                "This backslash begins no escape that PO knows. Write a backslash as \\\\.",
                start,
                Math.Min(start + 2, source.Text.Length));
        }

        try
        {
            return (source.Encoding is UnicodeEncoding or UTF32Encoding ? TextDecoder.Utf8 : source.Encoding).GetString([.. bytes]);
        }
        catch (DecoderFallbackException)
        {
            var message = $"These escaped bytes are not valid {source.Encoding.WebName.ToUpperInvariant()}. Write the character itself.";
            throw source.Error(DiagnosticKind.Encoding, message, start, position);
        }
    }

    private static byte? ReadByte(string text, ref int position)
    {
        var rest = text.AsSpan(position);
        var isHexadecimal = rest is ['\\', 'x', var first, ..] && char.IsAsciiHexDigit(first);
        if (!isHexadecimal && rest is not ['\\', >= '0' and <= '7', ..])
        {
            return null;
        }

        var length = isHexadecimal ? 2 : 1;
        var value = 0;
        while (length < rest.Length
            && (isHexadecimal ? char.IsAsciiHexDigit(rest[length]) : length < 4 && rest[length] is >= '0' and <= '7'))
        {
            var digit = rest[length++];
            value = ((value * (isHexadecimal ? 16 : 8)) + (digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10)) & 0xFF;
        }

        position += length;
        return (byte)value;
    }
}
