namespace Koine.Extraction;

/// <summary>Splits TypeScript, JSX and template expressions into tokens. .NET has a parser for none of them.</summary>
internal sealed class ScriptTokenizer
{
    private const int MaxDepth = 500;

    private readonly string _text;

    private ScriptTokenizer(Region region, bool allowsJsx)
    {
        _text = region.Text;
        Tokens = new TokenList(region);
        Jsx = allowsJsx ? new JsxReader(this, _text) : null;
    }

    public TokenList Tokens { get; }

    public int Position { get; set; }

    private JsxReader? Jsx { get; }

    private bool StopsWhenDeep { get; init; }

    private static string TooDeep => $"The code nests more than {MaxDepth} deep";

    /// <summary>Gives up on objects that nest too deep for any catalog, without holding the tokens of the rest.</summary>
    public static TokenList TokenizeCatalog(Region region) =>
        new ScriptTokenizer(region, allowsJsx: false) { StopsWhenDeep = true }.ReadAll();

    public static TokenList Tokenize(Region region, bool allowsJsx) => Tokenize(region, allowsJsx, out _);

    public static TokenList Tokenize(Region region, bool allowsJsx, out List<MarkupNode> jsx)
    {
        var tokenizer = new ScriptTokenizer(region, allowsJsx);
        jsx = tokenizer.Jsx?.Nodes ?? [];
        return tokenizer.ReadAll();
    }

    private TokenList ReadAll()
    {
        Position = _text.StartsWith("#!", StringComparison.Ordinal) ? EndOfLine() : 0;
        ReadCode(depth: 0);
        return Tokens.Complete();
    }

    public static bool IsNamePart(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '_' or '$' || (character > '\u007F' && !char.IsWhiteSpace(character));

    /// <summary>Reads to the end of the text, or at a depth, up to the brace that closes the expression.</summary>
    public void ReadCode(int depth)
    {
        if (depth > MaxDepth)
        {
            Tokens.Fail(Position, TooDeep);
            Position = _text.Length;
        }

        var braces = 0;
        var brackets = 0;
        while (SkipSpaceAndComments())
        {
            var character = _text[Position];
            braces += character switch { '{' => 1, '}' => -1, _ => 0 };
            brackets += character switch { '[' => 1, ']' => -1, _ => 0 };
            if (braces < 0 && depth > 0)
            {
                return;
            }

            if (StopsWhenDeep && braces + brackets > MaxDepth)
            {
                Tokens.Fail(Position, TooDeep);
                Position = _text.Length;
                return;
            }

            if (IsNamePart(character))
            {
                ReadWord();
            }
            else if (character is '"' or '\'')
            {
                ReadString();
            }
            else if (character == '`')
            {
                ReadTemplate(depth);
            }
            else if (character is not ('/' or '<')
                || !ExpectsValue()
                || !(character == '/' ? TryReadRegex() : Jsx?.TryRead(depth) ?? false))
            {
                ReadPunctuation();
            }
        }
    }

    /// <summary>Tells whether anything is left.</summary>
    public bool SkipSpaceAndComments()
    {
        while (Position < _text.Length)
        {
            var start = Position;
            if (char.IsWhiteSpace(_text[start]) || _text[start] == '\uFEFF')
            {
                Position++;
            }
            else if (_text[start] != '/' || start + 1 == _text.Length || _text[start + 1] is not ('/' or '*'))
            {
                return true;
            }
            else if (_text[start + 1] == '/')
            {
                Position = EndOfLine();
                Tokens.Comments.Add(new(start, Position, start + 2, Position));
            }
            else if (_text.IndexOf("*/", start + 2, StringComparison.Ordinal) is >= 0 and var end)
            {
                Position = end + 2;
                Tokens.Comments.Add(new(start, Position, start + 2, end));
            }
            else
            {
                Tokens.Fail(start, "This comment is never closed");
                Position = _text.Length;
            }
        }

        return false;
    }

    private int EndOfLine() => _text.AsSpan(Position).IndexOfAny('\n', '\r') is >= 0 and var length ? Position + length : _text.Length;

    private void ReadWord()
    {
        var start = Position;
        var end = start + 1;
        while (end < _text.Length && IsNamePart(_text[end]))
        {
            end++;
        }

        Position = end;
        Tokens.Add(char.IsAsciiDigit(_text[start]) ? TokenKind.Other : TokenKind.Name, start, end);
    }

    private void ReadPunctuation()
    {
        var start = Position;
        Position += _text.AsSpan(start) switch
        {
            ['.', '.', '.', ..] or ['=' or '!', '=', '=', ..] => 3,
            ['?', '.', >= '0' and <= '9', ..] => 1,
            ['|', '|', ..] or ['&', '&', ..] or ['?', '?' or '.', ..] => 2,
            ['+', '+', ..] or ['-', '-', ..] or ['=', '>', ..] or ['<', '<', ..] => 2,
            ['=' or '!' or '<' or '>' or '+' or '-' or '|', '=', ..] => 2,
            _ => 1,
        };
        Tokens.Add(TokenKind.Punctuation, start, Position);
    }

    private void ReadString()
    {
        var start = Position;
        var end = start + 1;
        while (end < _text.Length && _text[end] != _text[start] && _text[end] != '\n')
        {
            end += _text[end] != '\\' ? 1 : _text.AsSpan(end + 1).StartsWith("\r\n") ? 3 : 2;
        }

        if (end < _text.Length && _text[end] != '\n')
        {
            Position = end + 1;
            Tokens.Add(TokenKind.String, start, Position, Escapes.ResolveScript(_text.AsSpan((start + 1)..end)));
            return;
        }

        Position = Math.Min(end, _text.Length);
        Tokens.Fail(start, "This string is never closed");
        Tokens.Add(TokenKind.Other, start, Position);
    }

    private void ReadTemplate(int depth)
    {
        var opening = Position;
        for (var start = opening; Position < _text.Length; start = Position)
        {
            var end = start + 1;
            while (end < _text.Length && _text[end] != '`' && !(_text[end] == '{' && _text[end - 1] == '$' && !IsEscaped(end - 1)))
            {
                end += _text[end] == '\\' ? 2 : 1;
            }

            if (end >= _text.Length)
            {
                break;
            }

            Position = end + 1;
            var isLast = _text[end] == '`';
            var kind = start == opening
                ? (isLast ? TokenKind.String : TokenKind.TemplateStart)
                : (isLast ? TokenKind.TemplateEnd : TokenKind.TemplateMiddle);
            Tokens.Add(kind, start, Position, Escapes.ResolveScript(_text.AsSpan((start + 1)..(isLast ? end : end - 1))));
            if (isLast)
            {
                return;
            }

            ReadCode(depth + 1);
        }

        Tokens.Fail(opening, "This template string is never closed");
        Position = _text.Length;
    }

    private bool IsEscaped(int index) => (index - _text.AsSpan(0, index).TrimEnd('\\').Length) % 2 == 1;

    private bool TryReadRegex()
    {
        var isInSet = false;
        for (var end = Position + 1; end < _text.Length && _text[end] != '\n'; end += _text[end] == '\\' ? 2 : 1)
        {
            isInSet = _text[end] == '[' || (isInSet && _text[end] != ']');
            if (_text[end] == '/' && !isInSet)
            {
                Tokens.Add(TokenKind.Other, Position, end + 1);
                Position = end + 1;
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a value comes next, so that a slash begins a regular expression and an angle bracket an element.</summary>
    private bool ExpectsValue()
    {
        var last = Tokens.Count - 1;

        // TypeScript's "value!" is still a value.
        var isAssertion = Tokens.Is(last, '!') && last > 0 && Tokens.EndOffsetOf(last - 1) == Tokens.OffsetOf(last);
        last -= isAssertion ? 1 : 0;
        return Tokens.KindOf(last) switch
        {
            TokenKind.Name => !Tokens.IsMember(last) && Tokens.TextOf(last)
                is "return" or "typeof" or "case" or "default" or "in" or "of" or "else" or "do" or "void" or "throw" or "yield" or "await",
            TokenKind.Punctuation => Tokens.TextOf(last) switch
            {
                ")" => ClosesCondition(last),
                "}" => _text.AsSpan((Tokens.EndOffsetOf(last) - Tokens.Region.Offset)..Position).Contains('\n'),
                var other => other is not ("]" or "++" or "--"),
            },
            var kind => kind is TokenKind.None or TokenKind.TemplateStart or TokenKind.TemplateMiddle,
        };
    }

    private bool ClosesCondition(int closing)
    {
        const int LongestCondition = 200;
        var open = 0;
        for (var index = closing; index >= Math.Max(0, closing - LongestCondition); index--)
        {
            open += Tokens.Is(index, ')') ? 1 : Tokens.Is(index, '(') ? -1 : 0;
            if (open == 0)
            {
                return Tokens.TextOf(index - 1) is "if" or "while" or "for";
            }
        }

        return false;
    }
}
