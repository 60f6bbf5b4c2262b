using System.Buffers;

namespace Koine.Messages;

/// <summary>Reads vue-i18n's <c>{name}</c>, <c>{'literal'}</c>, <c>@:key</c> and the pipes between plural forms.</summary>
internal sealed class VueParser(string text)
{
    // Keeps a text full of unclosed openers from taking quadratic time.
    private const int MaxPlaceholderLength = 500;

    private static readonly SearchValues<char> KeyEnds = SearchValues.Create(" \n{@|()");

    private readonly PartList _parts = new(text);
    private int _lastPartEnd;

    public MessagePart[] Parse()
    {
        var position = 0;
        while (position < text.Length)
        {
            var rest = text.AsSpan(position, Math.Min(MaxPlaceholderLength, text.Length - position));
            var end = rest switch
            {
                ['{', ..] => ReadBraces(rest, position),
                ['@', ':' or '.', ..] => ReadReference(rest, position),
                ['|', ..] => ReadPipe(position),
                _ => null,
            };
            _lastPartEnd = end ?? _lastPartEnd;
            position = end ?? position + 1;
        }

        return _parts.Finish(text.Length);
    }

    private int? ReadBraces(ReadOnlySpan<char> rest, int start)
    {
        // A literal may hold the closing brace itself: {'}'}
        var isLiteral = rest[1..].TrimStart() is ['\'', ..];
        var searchFrom = isLiteral ? rest.IndexOf('\'') + 1 : 0;
        searchFrom += isLiteral ? Math.Max(0, rest[searchFrom..].IndexOf('\'')) : 0;
        var close = rest[searchFrom..].IndexOf('}');
        if (close < 0)
        {
            return null;
        }

        var length = searchFrom + close + 1;
        var inside = rest[1..(length - 1)].Trim();
        if (inside is ['\'', .. var literal, '\''])
        {
            _parts.AddEscape(start, start + length, literal);
            return start + length;
        }

        return CompositeParser.IsName(inside) ? Add(new Placeholder(inside.ToString(), PlaceholderKind.Value, start, length)) : null;
    }

    private int? ReadReference(ReadOnlySpan<char> rest, int start)
    {
        var colon = rest.IndexOf(':');
        if (colon < 0 || (colon > 1 && !CompositeParser.IsName(rest[2..colon])))
        {
            return null;
        }

        var after = rest[(colon + 1)..];
        var length = after switch
        {
            ['{', ..] => after.IndexOf('}') + 1,
            ['(', ..] => after.IndexOf(')') + 1,
            _ => after.IndexOfAny(KeyEnds) is >= 0 and var end ? end : after.Length,
        };
        var key = after[..length].Trim("{}()' ");
        var modifier = colon > 1 ? rest[2..colon].ToString() : null;
        return key.IsEmpty ? null : Add(new Placeholder(key.ToString(), PlaceholderKind.Reference, start, colon + 1 + length, modifier));
    }

    private int ReadPipe(int position)
    {
        var start = _lastPartEnd + text.AsSpan(_lastPartEnd..position).TrimEnd().Length;
        var end = text.Length - text.AsSpan(position + 1).TrimStart().Length;
        _parts.Add(new PipePart(start, end));
        return end;
    }

    private int Add(Placeholder placeholder)
    {
        _parts.Add(new ArgumentPart(placeholder));
        return placeholder.Start + placeholder.Length;
    }
}
