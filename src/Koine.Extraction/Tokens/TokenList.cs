namespace Koine.Extraction;

/// <summary>The tokens of a region, with each opening bracket tied to its closing one. Any index may be asked about.</summary>
internal sealed class TokenList(Region region)
{
    // The array of a file's tokens is large, and fresh memory costs more than tokenizing does.
    [ThreadStatic]
    private static Token[]? _spare;

    private Token[] _tokens = TakeSpare() ?? new Token[(region.Text.Length / 12) + 4];

    public Region Region => region;

    public int Count { get; private set; }

    /// <summary>Comments, as offsets in the region.</summary>
    public List<Comment> Comments { get; } = [];

    /// <summary>The first thing found malformed.</summary>
    public SyntaxFault? Fault { get; set; }

    /// <summary>The texts of names that are constants.</summary>
    public Dictionary<string, string?>? Constants { get; set; }

    public void Add(TokenKind kind, int start, int end, string? value = null)
    {
        if (Count == _tokens.Length)
        {
            Array.Resize(ref _tokens, Count * 2);
        }

        _tokens[Count] = new Token { Kind = kind, Start = start, End = end, Value = value, Partner = Count };
        Count++;
    }

    public void Fail(int start, string cause) => Fault ??= new SyntaxFault(region.Offset + start, cause);

    /// <summary>Empties the list, and lets the next one on this thread have its memory.</summary>
    public void Release()
    {
        _spare = _tokens;
        _tokens = new Token[1];
        Count = 0;
    }

    /// <summary>Forgets the tokens from an index on.</summary>
    public void Truncate(int count) => Count = count;

    public TokenKind KindOf(int index) => (uint)index < (uint)Count ? _tokens[index].Kind : TokenKind.None;

    /// <summary>The token as written.</summary>
    public ReadOnlySpan<char> TextOf(int index) =>
        (uint)index < (uint)Count ? region.Text.AsSpan(_tokens[index].Start, _tokens[index].End - _tokens[index].Start) : default;

    /// <summary>The text of a string, or of a part of an interpolated one; otherwise null.</summary>
    public string? ValueOf(int index) => (uint)index < (uint)Count ? _tokens[index].Value : null;

    /// <summary>The offset in the file.</summary>
    public int OffsetOf(int index) => region.Offset + (index < Count ? _tokens[index].Start : region.Text.Length);

    public int EndOffsetOf(int index) => region.Offset + (index < Count ? _tokens[index].End : region.Text.Length);

    public bool Is(int index, char punctuation) =>
        KindOf(index) == TokenKind.Punctuation
            && _tokens[index].End - _tokens[index].Start == 1
            && region.Text[_tokens[index].Start] == punctuation;

    /// <summary>Whether the token is this name or operator.</summary>
    public bool Is(int index, string text) => KindOf(index) is TokenKind.Name or TokenKind.Punctuation && TextOf(index).SequenceEqual(text);

    /// <summary>The index after the token, or after the closing bracket if it is an opening one.</summary>
    public int Skip(int index) => index < Count ? Math.Max(index, _tokens[index].Partner) + 1 : index + 1;

    /// <summary>The other bracket of a pair; the token itself if it is none; <see cref="Count"/> for one that is never closed.</summary>
    public int PartnerOf(int index) => _tokens[index].Partner;

    /// <summary>The name before the dot before a name, as in <c>receiver.name</c>; empty if there is none.</summary>
    public ReadOnlySpan<char> ReceiverOf(int index)
    {
        var receiver = Is(index - 2, '!') ? index - 3 : index - 2;
        return IsMember(index) && KindOf(receiver) == TokenKind.Name ? TextOf(receiver) : default;
    }

    public bool IsMember(int index) => Is(index - 1, '.') || Is(index - 1, "?.");

    /// <summary>What stands between the commas inside a pair of brackets.</summary>
    public List<TokenRange> Items(int opening)
    {
        var items = Split(new TokenRange(opening + 1, PartnerOf(opening)), ",");
        if (items[^1].Length == 0)
        {
            items.RemoveAt(items.Count - 1);
        }

        return items;
    }

    /// <summary>Splits at each separator that is outside brackets.</summary>
    public List<TokenRange> Split(TokenRange range, string separator)
    {
        var parts = new List<TokenRange>();
        var start = range.Start;
        while (Find(start, range.End, separator) is >= 0 and var found)
        {
            parts.Add(new TokenRange(start, found));
            start = found + 1;
        }

        parts.Add(new TokenRange(start, range.End));
        return parts;
    }

    /// <summary>The first such name or operator outside brackets; -1 if there is none.</summary>
    public int Find(int start, int end, string text)
    {
        for (var index = start; index < end; index = Skip(index))
        {
            if (Is(index, text))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Ties brackets together, and notes the first that has no partner.</summary>
    public TokenList Complete()
    {
        // While a bracket is open, its partner is the open bracket around it, which makes a stack without another collection.
        var open = -1;
        for (var index = 0; index < Count; index++)
        {
            var bracket = _tokens[index].Kind == TokenKind.Name ? ' ' : BracketOf(index);
            if (bracket is '(' or '[' or '{' or '<')
            {
                _tokens[index].Partner = open;
                open = index;
            }
            else if (bracket != ' ')
            {
                open = Close(open, index, bracket);
            }
        }

        while (open >= 0)
        {
            Fail(_tokens[open].Start, $"This '{region.Text[_tokens[open].Start]}' is never closed");
            var outer = _tokens[open].Partner;
            _tokens[open].Partner = Count;
            open = outer;
        }

        return this;
    }

    private static Token[]? TakeSpare()
    {
        var spare = _spare;
        _spare = null;
        return spare;
    }

    /// <summary>Returns the bracket that is open afterwards.</summary>
    private int Close(int open, int index, char bracket)
    {
        if (open < 0 || (BracketOf(open), bracket) is not (('(', ')') or ('[', ']') or ('{', '}') or ('<', '>')))
        {
            Fail(_tokens[index].Start, $"This '{region.Text[_tokens[index].Start]}' does not match the bracket before it");
        }

        if (open < 0)
        {
            return open;
        }

        // After a mismatch the pair is tied all the same, so that the damage stays near its cause.
        var outer = _tokens[open].Partner;
        _tokens[open].Partner = index;
        _tokens[index].Partner = open;
        return outer;
    }

    // Angle brackets stand for the ends of an interpolated string, and a space for what is no bracket.
    private char BracketOf(int index) => _tokens[index].Kind switch
    {
        TokenKind.TemplateStart => '<',
        TokenKind.TemplateEnd => '>',
        TokenKind.Punctuation when region.Text[_tokens[index].Start] is ('(' or ')' or '[' or ']' or '{' or '}') and var bracket => bracket,
        _ => ' ',
    };

    /// <summary>A comment, with the place of the text between its delimiters.</summary>
    internal sealed record Comment(int Start, int End, int TextStart, int TextEnd);

    internal sealed record SyntaxFault(int Offset, string Cause);

    private struct Token
    {
        public string? Value;
        public int Start;
        public int End;
        public int Partner;
        public TokenKind Kind;
    }
}
