using System.Globalization;

namespace Koine;

/// <summary>Reads the C expression in a Plural-Forms header.</summary>
internal sealed class PluralExpressionParser(string text)
{
    private const int MaxDepth = 64;

    // Also bounds the depth of a chain such as n+n+n, which is built without recursion but evaluated with it.
    private const int MaxLength = 2000;

    // Loosest first. Within a level, an operator comes before any that is its prefix.
    private static readonly string[][] Levels = [["||"], ["&&"], ["==", "!="], ["<=", ">=", "<", ">"], ["+", "-"], ["*", "/", "%"]];

    private int _position;
    private int _depth;

    /// <exception cref="FormatException">The text is no expression.</exception>
    public PluralExpression Parse()
    {
        if (text.Length > MaxLength)
        {
            throw new FormatException($"The plural expression is longer than {MaxLength} characters.");
        }

        var expression = ParseCondition();
        SkipSpace();
        return _position == text.Length ? expression : throw Expected("an operator");
    }

    private PluralExpression ParseCondition()
    {
        if (++_depth > MaxDepth)
        {
            throw new FormatException($"The plural expression is nested more than {MaxDepth} deep.");
        }

        var expression = ParseLevel(0);
        if (Accept("?"))
        {
            var whenTrue = ParseCondition();
            Expect(":");
            expression = new PluralExpression("?", [expression, whenTrue, ParseCondition()]);
        }

        _depth--;
        return expression;
    }

    private PluralExpression ParseLevel(int level)
    {
        if (level == Levels.Length)
        {
            return ParseOperand();
        }

        var left = ParseLevel(level + 1);
        while (Array.Find(Levels[level], Accept) is { } found)
        {
            left = new PluralExpression(found, [left, ParseLevel(level + 1)]);
        }

        return left;
    }

    private PluralExpression ParseOperand()
    {
        if (Accept("!"))
        {
            return new PluralExpression("!", [ParseOperand()]);
        }

        if (Accept("n"))
        {
            return new PluralExpression("n", []);
        }

        if (Accept("("))
        {
            var inner = ParseCondition();
            Expect(")");
            return inner;
        }

        var end = _position;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
        {
            end++;
        }

        if (!ulong.TryParse(text.AsSpan(_position..end), CultureInfo.InvariantCulture, out var constant))
        {
            throw Expected("'n', a number or '('");
        }

        _position = end;
        return new PluralExpression("", [], constant);
    }

    private bool Accept(string token)
    {
        SkipSpace();
        var isNext = text.AsSpan(_position).StartsWith(token, StringComparison.Ordinal);
        _position += isNext ? token.Length : 0;
        return isNext;
    }

    private void Expect(string token)
    {
        if (!Accept(token))
        {
            throw Expected($"'{token}'");
        }
    }

    private void SkipSpace()
    {
        while (_position < text.Length && char.IsWhiteSpace(text[_position]))
        {
            _position++;
        }
    }

    private FormatException Expected(string what) =>
        new($"The plural expression '{text}' needs {what} {(_position < text.Length ? $"at character {_position + 1}" : "at its end")}.");
}
