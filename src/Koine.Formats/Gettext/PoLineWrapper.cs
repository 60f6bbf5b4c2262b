using System.Globalization;
using System.Text;

namespace Koine.Formats.Gettext;

/// <summary>Writes a keyword and its text, wrapped much as gettext does it, so that other tools rewrap little.</summary>
internal sealed class PoLineWrapper(StringBuilder output, string newLine, int width)
{
    private const int Quotes = 2;

    /// <summary>Appends the lines, each with its line ending. A prefix is <c>#~ </c> or the like.</summary>
    public void Append(string prefix, string keyword, string text)
    {
        var room = width <= 0 ? int.MaxValue : width - prefix.Length - Quotes;
        output.Append(prefix).Append(keyword).Append(' ');
        if (LineLength(text, room - keyword.Length - 1) == text.Length)
        {
            AppendQuoted(text);
            return;
        }

        AppendQuoted("");
        for (var rest = text.AsSpan(); rest.Length > 0;)
        {
            var length = LineLength(rest, room);
            output.Append(prefix);
            AppendQuoted(rest[..length]);
            rest = rest[length..];
        }
    }

    private static int LineLength(ReadOnlySpan<char> text, int room)
    {
        var columns = 0;
        var lastBreak = 0;
        for (var index = 0; index < text.Length; index++)
        {
            if (index > 0 && CanBreak(text[index - 1], text[index]))
            {
                lastBreak = index;
            }

            columns += Columns(text[index]);
            if (columns > room && lastBreak > 0)
            {
                return lastBreak;
            }

            if (text[index] == '\n')
            {
                return index + 1;
            }
        }

        return text.Length;
    }

    private static bool CanBreak(char before, char after)
    {
        if (after is ' ' or '\n' or '.' or ',' or ':' or ';' or '!' or '?' or ')' or ']' or '}' or '/')
        {
            return false;
        }

        return before == ' '
            || (before is '-' or '/' && char.IsLetter(after))
            || (IsWide(before) && char.GetUnicodeCategory(before) != UnicodeCategory.OpenPunctuation && char.IsLetter(after))
            || (IsWide(after) && char.IsLetter(after) && char.IsLetterOrDigit(before));
    }

    private static int Columns(char character) => character switch
    {
        < '\u0300' => PoString.NeedsEscape(character) ? 2 : 1,
        _ when IsWide(character) => 2,
        _ => char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
    };

    private static bool IsWide(char character) =>
        character is (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3') or (>= '\uFF01' and <= '\uFF60');

    private void AppendQuoted(ReadOnlySpan<char> text)
    {
        PoString.AppendEscaped(output.Append('"'), text);
        output.Append('"').Append(newLine);
    }
}
