using System.Globalization;
using System.Text;

namespace Koine.Messages;

/// <summary>Reads ICU MessageFormat, accepting and refusing what intl-messageformat does. Tags such as &lt;b&gt; are text.</summary>
internal sealed class IcuParser(string text)
{
    private const int MaxDepth = 64;

    private int _position;

    private char Current => _position < text.Length ? text[_position] : '\0';

    public MessagePart[] Parse() => ParseMessage(depth: 0, isInPlural: false);

    private MessagePart[] ParseMessage(int depth, bool isInPlural)
    {
        var parts = new PartList(text, _position);
        while (_position < text.Length && (Current != '}' || depth == 0))
        {
            if (Current == '{')
            {
                parts.Add(ParseArgument(depth));
            }
            else if (Current == '#' && isInPlural)
            {
                parts.Add(new PoundPart(_position++));
            }
            else if (Current == '\'')
            {
                ParseApostrophe(parts, isInPlural);
            }
            else
            {
                _position++;
            }
        }

        return parts.Finish(_position);
    }

    // An apostrophe is itself unless it is doubled or stands before syntax, where it quotes up to the next single apostrophe.
    private void ParseApostrophe(PartList parts, bool isInPlural)
    {
        var start = _position++;
        if (Accept('\''))
        {
            parts.AddEscape(start, _position, "'");
        }
        else if (Current is '{' or '}' or '<' or '>' || (Current == '#' && isInPlural))
        {
            var quoted = new StringBuilder();
            while (_position < text.Length && (!Accept('\'') || Current == '\''))
            {
                quoted.Append(text[_position++]);
            }

            parts.AddEscape(start, _position, quoted.ToString());
        }
    }

    private ArgumentPart ParseArgument(int depth)
    {
        var start = _position++;
        var name = ReadWord();
        if (name.Length == 0)
        {
            throw Expected("the name of an argument", "To show a brace, write '{'.");
        }

        var kind = Accept(',') ? ReadKind() : PlaceholderKind.Value;
        if (kind is PlaceholderKind.Plural or PlaceholderKind.Ordinal or PlaceholderKind.Select)
        {
            Expect(',');
            return ParseChoice(new Placeholder(name, kind, start, 0), depth);
        }

        var style = kind != PlaceholderKind.Value && Accept(',') ? ReadStyle() : null;
        Expect('}');
        return new ArgumentPart(new Placeholder(name, kind, start, _position - start, style));
    }

    private PlaceholderKind ReadKind()
    {
        SkipSpace();
        var start = _position;
        return ReadWord() switch
        {
            "number" => PlaceholderKind.Number,
            "date" => PlaceholderKind.Date,
            "time" => PlaceholderKind.Time,
            "plural" => PlaceholderKind.Plural,
            "selectordinal" => PlaceholderKind.Ordinal,
            "select" => PlaceholderKind.Select,
            var other => throw new MessageFormatException(
                $"'{other}' at character {start + 1} is no argument type. Write number, date, time, plural, selectordinal or select, "
                + "untranslated.",
                start),
        };
    }

    private string ReadStyle()
    {
        var start = _position;
        var isQuoted = false;
        while (_position < text.Length && (isQuoted || Current != '}'))
        {
            isQuoted ^= text[_position++] == '\'';
        }

        var style = text[start.._position].Trim();
        return style is "" or "::" ? throw Expected("a style such as 'short' or 'percent'") : style;
    }

    private ChoicePart ParseChoice(Placeholder placeholder, int depth)
    {
        if (depth == MaxDepth)
        {
            throw new MessageFormatException($"The message is nested more than {MaxDepth} deep. Split it up.", placeholder.Start);
        }

        var isPlural = placeholder.Kind != PlaceholderKind.Select;
        var offset = isPlural ? ReadOffset() : 0;
        var selectors = new List<string>();
        var seen = new HashSet<string>();
        var branches = new List<MessagePart[]>();
        while (ReadSelector(isPlural) is { Length: > 0 } selector)
        {
            if (!seen.Add(selector))
            {
                throw new MessageFormatException($"'{placeholder.Name}' has the branch '{selector}' twice. Remove one.", _position);
            }

            Expect('{');
            selectors.Add(selector);
            branches.Add(ParseMessage(depth + 1, isPlural));
            Expect('}');
        }

        Expect('}');
        if (!seen.Contains("other"))
        {
            throw new MessageFormatException(
                $"'{placeholder.Name}' at character {placeholder.Start + 1} has no 'other' branch. Add other {{…}}, untranslated.",
                placeholder.Start);
        }

        return new ChoicePart(placeholder with { Length = _position - placeholder.Start, Selectors = selectors }, [.. branches], offset);
    }

    private decimal ReadOffset()
    {
        var start = _position;
        if (ReadWord() == "offset")
        {
            Expect(':');
            SkipSpace();
            return decimal.Parse(ReadInteger(), CultureInfo.InvariantCulture);
        }

        _position = start;
        return 0;
    }

    private string ReadSelector(bool isPlural)
    {
        var word = ReadWord();
        if (word.Length == 0 && isPlural && Accept('='))
        {
            word = "=" + ReadInteger();
            SkipSpace();
        }

        return word;
    }

    private string ReadInteger()
    {
        var start = _position;
        _position += Current is '+' or '-' ? 1 : 0;
        while (char.IsAsciiDigit(Current))
        {
            _position++;
        }

        var digits = text[start.._position];
        return long.TryParse(digits, CultureInfo.InvariantCulture, out _) ? digits : throw Expected("a whole number");
    }

    // A word ends at white space or at what Unicode calls pattern syntax, which is all ASCII punctuation but the underscore.
    private string ReadWord()
    {
        SkipSpace();
        var start = _position;
        while (char.IsAscii(Current) ? char.IsAsciiLetterOrDigit(Current) || Current == '_' : !IsWideDelimiter(Current))
        {
            _position++;
        }

        var word = text[start.._position];
        SkipSpace();
        return word;
    }

    private static bool IsWideDelimiter(char character) =>
        char.IsWhiteSpace(character) || character is '«' or '»' or (>= '\u2010' and <= '\u205E') or (>= '\u3001' and <= '\u3003');

    private void SkipSpace()
    {
        while (Current is ' ' or (>= '\t' and <= '\r') or '\u0085' or '\u200E' or '\u200F' or '\u2028' or '\u2029')
        {
            _position++;
        }
    }

    private bool Accept(char character)
    {
        var isNext = Current == character;
        _position += isNext ? 1 : 0;
        return isNext;
    }

    private void Expect(char character)
    {
        if (!Accept(character))
        {
            throw Expected($"'{character}'");
        }
    }

    private MessageFormatException Expected(string what, string? remedy = null) => new(
        (_position < text.Length
            ? $"The message needs {what} at character {_position + 1}, but has '{Current}'. {remedy}"
            : $"The message ends where it needs {what}. {remedy}").TrimEnd(),
        _position);
}
