using System.Globalization;

namespace Koine.Messages;

/// <summary>Reads <c>%[n$ or (name)][flags][width][.precision][length]conversion</c>. A percent sign that begins none is text.</summary>
internal sealed class PrintfParser(string text)
{
    private const int MaxNameLength = 200;
    private const string Flags = "-+ #0'";

    private readonly List<Placeholder> _directive = [];
    private int _position;
    private int _unnamedCount;

    private char Current => _position < text.Length ? text[_position] : '\0';

    public MessagePart[] Parse()
    {
        var parts = new PartList(text);
        while (text.IndexOf('%', _position) is >= 0 and var start)
        {
            _position = start + 1;
            if (Current == '%')
            {
                parts.AddEscape(start, ++_position, "%");
                continue;
            }

            var unnamedBefore = _unnamedCount;
            _directive.Clear();
            if (!ReadDirective(start))
            {
                (_position, _unnamedCount) = (start + 1, unnamedBefore);
                continue;
            }

            foreach (var placeholder in _directive)
            {
                parts.Add(new ArgumentPart(placeholder with { Length = _position - start }));
            }
        }

        return parts.Finish(text.Length);
    }

    private bool ReadDirective(int start)
    {
        var name = ReadEnclosed('(', ')') ?? ReadPosition();
        Skip(Flags);

        // gettext lets a translator add the flag I to a number, which then gets the language's own digits.
        if (Current == 'I' && text.AsSpan(_position + 1).TrimStart("0123456789l") is ['d' or 'i' or 'u', ..])
        {
            _position++;
        }
        ReadSize(start);
        if (Current == '.')
        {
            _position++;
            ReadSize(start);
        }

        // gettext spells the macros of inttypes.h as %<PRIu64>.
        var conversionStart = _position;
        if (!text.AsSpan(_position).StartsWith("<PRI") || ReadEnclosed('<', '>') is null)
        {
            Skip("hlLqjzt");
            if (!"diouxXeEfFgGaAcspnr@".Contains(Current))
            {
                return false;
            }

            _position++;
        }

        _directive.Add(new Placeholder(name ?? NextName(), PlaceholderKind.Value, start, 0, text[conversionStart.._position]));
        return true;
    }

    // A width or precision of * takes an argument of its own.
    private void ReadSize(int start)
    {
        if (Current != '*')
        {
            Skip("0123456789");
            return;
        }

        _position++;
        _directive.Add(new Placeholder(ReadPosition() ?? NextName(), PlaceholderKind.Value, start, 0, "*"));
    }

    private string? ReadPosition()
    {
        var start = _position;
        Skip("0123456789");
        if (Current == '$' && int.TryParse(text.AsSpan(start.._position), CultureInfo.InvariantCulture, out var number) && number > 0)
        {
            _position++;
            return (number - 1).ToString(CultureInfo.InvariantCulture);
        }

        _position = start;
        return null;
    }

    private string? ReadEnclosed(char opener, char closer)
    {
        var close = Current == opener ? text.IndexOf(closer, _position, Math.Min(MaxNameLength, text.Length - _position)) : -1;
        if (close < 0)
        {
            return null;
        }

        var inside = text[(_position + 1)..close];
        _position = close + 1;
        return inside;
    }

    private string NextName() => (_unnamedCount++).ToString(CultureInfo.InvariantCulture);

    private void Skip(string characters)
    {
        while (characters.Contains(Current))
        {
            _position++;
        }
    }
}
