using System.Globalization;

namespace Koine.Messages;

/// <summary>Reads <c>{0,8:N2}</c> strictly, as .NET does, or with names and forgiving stray braces.</summary>
internal sealed class CompositeParser(string text, bool allowsNames)
{
    // .NET allows widths and precisions in the millions, with which one translation could exhaust a server's memory.
    private const int MaxWidth = 999;

    private int _unnamedCount;

    public static bool IsName(ReadOnlySpan<char> name)
    {
        foreach (var character in name)
        {
            if (!char.IsLetterOrDigit(character) && character is not ('_' or '.' or '-' or '$' or '[' or ']'))
            {
                return false;
            }
        }

        return name.ContainsAnyExcept('.', '-');
    }

    public MessagePart[] Parse()
    {
        var parts = new PartList(text);
        var position = 0;
        while ((position = NextBrace(position)) >= 0)
        {
            if (position + 1 < text.Length && text[position + 1] == text[position])
            {
                parts.AddEscape(position, position + 2, text.AsSpan(position, 1));
                position += 2;
            }
            else if (ReadArgument(position) is { } argument)
            {
                parts.Add(argument);
                position = argument.End;
            }
            else
            {
                position = allowsNames ? position + 1 : throw Malformed(position);
            }
        }

        return parts.Finish(text.Length);
    }

    private static bool IsIndex(ReadOnlySpan<char> name) => name.Length is > 0 and < 7 && !name.ContainsAnyExceptInRange('0', '9');

    private static bool HasHugePrecision(ReadOnlySpan<char> format) =>
        format.Length > 4 && char.IsAsciiLetter(format[0]) && !format[1..].ContainsAnyExceptInRange('0', '9')
        && format[1..].TrimStart('0').Length > 3;

    private static bool TryParseWidth(ReadOnlySpan<char> digits, out int width) =>
        int.TryParse(digits.Trim(' '), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out width)
        && !digits.Contains('+')
        && width is >= -MaxWidth and <= MaxWidth;

    private int NextBrace(int start) => text.AsSpan(start).IndexOfAny('{', '}') is >= 0 and var offset ? start + offset : -1;

    private ArgumentPart? ReadArgument(int start)
    {
        var close = text[start] == '{' ? NextBrace(start + 1) : -1;
        if (close < 0 || text[close] != '}')
        {
            return null;
        }

        var inside = text.AsSpan((start + 1)..close);
        var colon = inside.IndexOf(':');
        var format = colon < 0 ? [] : inside[(colon + 1)..];
        var head = colon < 0 ? inside : inside[..colon];
        var comma = head.IndexOf(',');
        var width = 0;
        if ((comma >= 0 && !TryParseWidth(head[(comma + 1)..], out width)) || HasHugePrecision(format))
        {
            return null;
        }

        // "{ name }" is a placeholder, but "{ color: red }" is CSS.
        if (head is [' ', ..] && colon >= 0)
        {
            return null;
        }

        var name = ReadName(comma < 0 ? head : head[..comma]);
        var shownAs = format.IsEmpty ? null : format.ToString();
        var length = close + 1 - start;
        return name is null ? null : new ArgumentPart(new Placeholder(name, PlaceholderKind.Value, start, length, shownAs), width);
    }

    private string? ReadName(ReadOnlySpan<char> written)
    {
        if (IsIndex(written.TrimEnd(' ')))
        {
            return int.Parse(written, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
        }

        if (!allowsNames)
        {
            return null;
        }

        // Python writes {name!r}, and {} for the next argument.
        var name = written is [.. var converted, '!', 'r' or 's' or 'a'] ? converted : written;
        if (name.IsEmpty)
        {
            return (_unnamedCount++).ToString(CultureInfo.InvariantCulture);
        }

        return IsName(name.Trim(' ')) ? name.Trim(' ').ToString() : null;
    }

    private MessageFormatException Malformed(int position) => new(
        text[position] == '}'
            ? $"The '}}' at character {position + 1} closes nothing. Write '}}}}' to show a brace."
            : $"The '{{' at character {position + 1} begins no placeholder such as {{0}} or {{0,8:N2}}, with a width and precision of at "
                + $"most {MaxWidth}. Write '{{{{' to show a brace.",
        position);
}
