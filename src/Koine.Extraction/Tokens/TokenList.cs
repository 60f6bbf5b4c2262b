namespace Koine.Extraction;

/// <summary>The tokens of a region, with each opening bracket tied to its closing one. Any index may be asked about.</summary>
internal sealed class TokenList(Region region)
{
    private Token[] _tokens = new Token[(region.Text.Length / 12) + 4];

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
        var open = new Stack<int>();
        for (var index = 0; index < Count; index++)
        {
            var bracket = BracketOf(index);
            if (bracket is '(' or '[' or '{' or '<')
            {
                open.Push(index);
                _tokens[index].Partner = Count;
            }
            else if (bracket != ' ')
            {
                Close(open, index, bracket);
            }
        }

        if (open.TryPeek(out var unclosed))
        {
            Fail(_tokens[unclosed].Start, $"This '{region.Text[_tokens[unclosed].Start]}' is never closed");
        }

        return this;
    }

    private void Close(Stack<int> open, int index, char bracket)
    {
        if (!open.TryPeek(out var opening) || (BracketOf(opening), bracket) is not (('(', ')') or ('[', ']') or ('{', '}') or ('<', '>')))
        {
            Fail(_tokens[index].Start, $"This '{region.Text[_tokens[index].Start]}' does not match the bracket before it");
        }

        // After a mismatch the pair is tied all the same, so that the damage stays near its cause.
        if (open.TryPop(out opening))
        {
            _tokens[opening].Partner = index;
            _tokens[index].Partner = opening;
        }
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
