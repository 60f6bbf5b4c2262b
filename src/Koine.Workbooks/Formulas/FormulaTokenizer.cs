namespace Koine.Workbooks.Formulas;

/// <summary>Splits a formula, as files store it, into tokens. Any text can be split, and the tokens put together are that text.</summary>
internal static class FormulaTokenizer
{
    private static readonly string[] Errors =
    [
        "#REF!", "#N/A", "#NAME?", "#DIV/0!", "#VALUE!", "#NUM!", "#NULL!", "#GETTING_DATA", "#SPILL!", "#CALC!", "#FIELD!", "#BLOCKED!",
        "#CONNECT!", "#BUSY!", "#UNKNOWN!",
    ];

    public static List<Token> Tokenize(string formula)
    {
        var tokens = new List<Token>();
        for (var start = 0; start < formula.Length;)
        {
            var (kind, length) = Read(formula.AsSpan(start));
            tokens.Add(new Token(kind, start, length));
            start += length;
        }

        return tokens;
    }

    public static bool IsWordCharacter(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '_' or '.' or '\\' or '?' or > '\x7f';

    /// <summary>The text that a <see cref="TokenKind.Text"/> token stands for.</summary>
    public static string Unquote(ReadOnlySpan<char> literal) => literal[1..^1].ToString().Replace("\"\"", "\"");

    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    /// <summary>The length of the quoted text at the start, in which a doubled quote is a quote; 0 if it is not closed.</summary>
    public static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var position = 1; position < text.Length; position++)
        {
            if (text[position] == text[0] && (++position == text.Length || text[position] != text[0]))
            {
                return position;
            }
        }

        return 0;
    }

    private static (TokenKind Kind, int Length) Read(ReadOnlySpan<char> text)
    {
        if (SheetLength(text) is > 0 and var sheetLength)
        {
            return (TokenKind.Sheet, sheetLength);
        }

        if (Reference.Read(text, out _) is > 0 and var referenceLength)
        {
            return (TokenKind.Reference, referenceLength);
        }

        return text switch
        {
            ['"', ..] => OrInvalid(TokenKind.Text, QuotedLength(text), text),
            ['\'', ..] => OrInvalid(TokenKind.Invalid, QuotedLength(text), text),
            ['[', ..] => OrInvalid(TokenKind.Structured, BracketLength(text), text),
            ['#', ..] => ReadError(text),
            [' ' or '\t' or '\r' or '\n', ..] => (TokenKind.Space, text.Length - text.TrimStart(" \t\r\n").Length),
            [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..] => (TokenKind.Number, NumberLength(text)),
            ['<', '>' or '=', ..] or ['>', '=', ..] => (TokenKind.Symbol, 2),
            _ when IsWordCharacter(text[0]) => ReadWord(text),
            _ => ("+-*/^&=<>%:,;(){}@".Contains(text[0]) ? TokenKind.Symbol : TokenKind.Invalid, 1),
        };
    }

    private static (TokenKind, int) OrInvalid(TokenKind kind, int length, ReadOnlySpan<char> text) =>
        length > 0 ? (kind, length) : (TokenKind.Invalid, text.Length);

    private static (TokenKind, int) ReadWord(ReadOnlySpan<char> text)
    {
        var length = WordLength(text);
        return text[length..] switch
        {
            ['(', ..] => (TokenKind.Function, length),
            ['[', ..] when BracketLength(text[length..]) is > 0 and var brackets => (TokenKind.Structured, length + brackets),
            _ => (TokenKind.Name, length),
        };
    }

    private static (TokenKind, int) ReadError(ReadOnlySpan<char> text)
    {
        foreach (var error in Errors)
        {
            if (text.StartsWith(error, StringComparison.OrdinalIgnoreCase))
            {
                return (TokenKind.Error, error.Length);
            }
        }

        // The sign after a cell whose formula spills.
        return (TokenKind.Symbol, 1);
    }

    private static int SheetLength(ReadOnlySpan<char> text)
    {
        var book = text[0] == '[' ? BracketLength(text) : 0;
        var end = book + SheetNameLength(text[book..]);

        // In A1:Data!B2 the colon joins two cells, not two sheets.
        if (end > book && text[end..] is [':', _, ..] && !CellAddress.TryParse(text[..end], out _))
        {
            var last = SheetNameLength(text[(end + 1)..]);
            end += last > 0 ? last + 1 : 0;
        }

        return text[end..] is ['!', ..] ? end + 1 : 0;
    }

    private static int SheetNameLength(ReadOnlySpan<char> text) => text is ['\'', ..] ? QuotedLength(text) : WordLength(text);

    private static int WordLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && IsWordCharacter(text[length]))
        {
            length++;
        }

        return length;
    }

    private static int BracketLength(ReadOnlySpan<char> text)
    {
        var depth = 0;
        for (var position = 0; position < text.Length; position++)
        {
            if (text[position] == '\'')
            {
                position++;
            }
            else if (text[position] == '[')
            {
                depth++;
            }
            else if (text[position] == ']' && --depth == 0)
            {
                return position + 1;
            }
        }

        return 0;
    }

    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart("0123456789.");
        if (rest is ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] or ['e' or 'E', >= '0' and <= '9', ..])
        {
            rest = rest[2..].TrimStart("0123456789");
        }

        return text.Length - rest.Length;
    }
}
