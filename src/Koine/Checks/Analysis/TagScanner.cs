namespace Koine.Checks;

/// <summary>Finds tags and their attributes where a browser would.</summary>
internal sealed class TagScanner
{
    private readonly string _text;
    private int _position;

    private TagScanner(string text) => _text = text;

    private bool AtEnd => _position >= _text.Length;

    private char Current => AtEnd ? '\0' : _text[_position];

    public static List<Tag> Scan(string text)
    {
        var scanner = new TagScanner(text);
        var tags = new List<Tag>();
        while (text.IndexOf('<', scanner._position) is >= 0 and var start)
        {
            scanner._position = start + 1;
            if (scanner.ReadTag(start) is { } tag)
            {
                tags.Add(tag);
            }
        }

        return tags;
    }

    private static bool IsSpace(char character) => character is ' ' or '\t' or '\n' or '\r' or '\f';

    private Tag? ReadTag(int start)
    {
        var isClosing = Current == '/';
        _position += isClosing ? 1 : 0;

        // react-i18next numbers its tags. "<5 minutes" is none.
        var afterDigits = _text.AsSpan(_position).TrimStart("0123456789");
        if (!char.IsAsciiLetter(Current) && !(char.IsAsciiDigit(Current) && afterDigits is ['>', ..] or ['/', '>', ..]))
        {
            return null;
        }

        var name = ReadWhile(character => !IsSpace(character) && character is not ('/' or '>'));
        var attributes = new List<KeyValuePair<string, string>>();
        var isSelfClosing = false;
        while (!AtEnd && Current != '>')
        {
            isSelfClosing = Current == '/';
            if (isSelfClosing || IsSpace(Current))
            {
                _position++;
            }
            else
            {
                attributes.Add(ReadAttribute());
            }
        }

        var isUnfinished = AtEnd;
        _position += isUnfinished ? 0 : 1;
        return new Tag(name, start, _position, attributes)
        {
            IsClosing = isClosing,
            IsSelfClosing = isSelfClosing,
            IsUnfinished = isUnfinished,
        };
    }

    private KeyValuePair<string, string> ReadAttribute()
    {
        var name = _text[_position++] + ReadWhile(character => !IsSpace(character) && character is not ('/' or '>' or '='));
        ReadWhile(IsSpace);
        if (Current != '=')
        {
            return new(name, "");
        }

        _position++;
        ReadWhile(IsSpace);
        var quote = Current;
        if (quote is not ('"' or '\''))
        {
            return new(name, ReadWhile(character => !IsSpace(character) && character != '>'));
        }

        _position++;
        var value = ReadWhile(character => character != quote);
        _position += AtEnd ? 0 : 1;
        return new(name, value);
    }

    private string ReadWhile(Func<char, bool> belongs)
    {
        var start = _position;
        while (!AtEnd && belongs(Current))
        {
            _position++;
        }

        return _text[start.._position];
    }
}
