namespace Koine.Extraction;

/// <summary>Splits Python into tokens, with the expressions inside f-strings. Indentation means nothing to it.</summary>
internal sealed class PythonTokenizer
{
    private const int MaxDepth = 64;

    private readonly string _text;
    private readonly TokenList _tokens;
    private int _position;

    private PythonTokenizer(Region region)
    {
        _text = region.Text;
        _tokens = new TokenList(region);
    }

    public static TokenList Tokenize(Region region)
    {
        var tokenizer = new PythonTokenizer(region);
        tokenizer.ReadCode(depth: 0);
        return tokenizer._tokens.Complete();
    }

    private static bool IsNamePart(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or > '\u00A0';

    /// <summary>Reads to the end of the text, or inside an f-string to the end of the expression.</summary>
    private void ReadCode(int depth)
    {
        var text = _text;
        var brackets = 0;
        while (_position < text.Length)
        {
            var start = _position;
            var character = text[start];
            if (character <= ' ' || character == '\\')
            {
                _position++;
            }
            else if (IsNamePart(character))
            {
                ReadWord(depth);
            }
            else if (character is '"' or '\'')
            {
                ReadString(start, depth);
            }
            else if (character == '#')
            {
                _position = text.IndexOf('\n', start) is >= 0 and var end ? end : text.Length;
                _tokens.Comments.Add(new(start, _position, start + 1, _position));
            }
            else if (depth > 0 && brackets == 0 && character is '}' or ':')
            {
                return;
            }
            else
            {
                var isBracket = character is '(' or '[' or '{' or ')' or ']' or '}';
                brackets += !isBracket ? 0 : character is '(' or '[' or '{' ? 1 : -1;
                _position += !isBracket && character != ',' && start + 1 < text.Length && text[start + 1] == '=' ? 2 : 1;
                _tokens.Add(TokenKind.Punctuation, start, _position);
            }
        }
    }

    private void ReadWord(int depth)
    {
        var text = _text;
        var start = _position;
        var end = start + 1;
        while (end < text.Length && IsNamePart(text[end]))
        {
            end++;
        }

        _position = end;
        if (end - start <= 2 && end < text.Length && text[end] is '"' or '\'' && text.AsSpan(start..end).Trim("rRuUbBfFtT").IsEmpty)
        {
            ReadString(start, depth);
        }
        else
        {
            _tokens.Add(char.IsAsciiDigit(text[start]) ? TokenKind.Other : TokenKind.Name, start, end);
        }
    }

    private void ReadString(int start, int depth)
    {
        var prefix = _text.AsSpan(start.._position);
        var isRaw = prefix is ['r' or 'R', ..] or [_, 'r' or 'R'];
        var isFormatted = prefix is ['f' or 'F' or 't' or 'T', ..] or [_, 'f' or 'F' or 't' or 'T'] && depth < MaxDepth;
        var quote = _text[_position];
        var isTriple = _text.AsSpan(_position) is [_, var second, var third, ..] && second == quote && third == quote;
        _position += isTriple ? 3 : 1;

        var kind = TokenKind.TemplateStart;
        var partStart = _position;
        while (SkipText(quote, isTriple, isFormatted) == '{')
        {
            _tokens.Add(kind, start, _position, Decode(partStart, isRaw, isFormatted));
            kind = TokenKind.TemplateMiddle;
            _position++;
            ReadCode(depth + 1);
            start = SkipFormatSpecification();
            partStart = _position;
        }

        // Docstrings are most of a module's text, and never a message.
        var isDocstring = isTriple && !isFormatted && (_tokens.Count == 0 || _tokens.Is(_tokens.Count - 1, ':'));
        var value = isDocstring ? "" : Decode(partStart, isRaw, isFormatted);
        if (_position < _text.Length && _text[_position] == quote)
        {
            _position += isTriple ? 3 : 1;
            _tokens.Add(kind == TokenKind.TemplateStart ? TokenKind.String : TokenKind.TemplateEnd, start, _position, value);
        }
        else
        {
            _tokens.Fail(start, "This string is never closed");
            _tokens.Add(TokenKind.Other, start, _position);
        }
    }

    /// <summary>Moves to the closing quote or to the brace before an expression, and returns that character.</summary>
    private char SkipText(char quote, bool isTriple, bool isFormatted)
    {
        var text = _text;
        for (var position = _position; position < text.Length; position++)
        {
            var character = text[position];
            if (character != quote && character is not ('\\' or '{' or '\n'))
            {
                continue;
            }

            if (character == '\\' && position + 1 < text.Length)
            {
                position += isFormatted && text[position + 1] == '{' ? 0 : 1;
            }
            else if (character == '{' && isFormatted && text.AsSpan(position).StartsWith("{{"))
            {
                position++;
            }
            else if (character == quote ? !isTriple
                || (position + 2 < text.Length && text[position + 1] == quote && text[position + 2] == quote)
                : character == '{' ? isFormatted
                : character == '\n' && !isTriple)
            {
                _position = position;
                return character;
            }
        }

        _position = text.Length;
        return '\0';
    }

    /// <summary>Moves past the brace that ends an expression, and returns its offset.</summary>
    private int SkipFormatSpecification()
    {
        for (var braces = 1; _position < _text.Length && braces > 0; _position++)
        {
            braces += _text[_position] switch { '{' => 1, '}' => -1, _ => 0 };
        }

        return _position - 1;
    }

    private string Decode(int start, bool isRaw, bool isFormatted)
    {
        var written = _text.AsSpan(start.._position);
        if (!isRaw && written.Contains(@"\N{", StringComparison.Ordinal))
        {
            return Escapes.ResolvePython(CharacterNames.Replace(written.ToString()));
        }

        var value = isRaw ? written.ToString() : Escapes.ResolvePython(written);
        return isFormatted ? value.Replace("{{", "{", StringComparison.Ordinal).Replace("}}", "}", StringComparison.Ordinal) : value;
    }
}
