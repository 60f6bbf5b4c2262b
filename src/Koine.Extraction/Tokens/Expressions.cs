namespace Koine.Extraction;

/// <summary>Works out which texts an expression of JavaScript, Python or a template can have.</summary>
internal static class Expressions
{
    private const int MaxDepth = 64;

    /// <summary>The possible texts. There are none for null.</summary>
    public static List<Value> Evaluate(TokenList tokens, TokenRange range) => Evaluate(tokens, range, depth: 0);

    /// <summary>The text of an expression that can have only one; otherwise null.</summary>
    public static string? Constant(TokenList tokens, TokenRange? range) => range is null ? null : Value.Only(Evaluate(tokens, range));

    /// <summary>The strings that can end up in the result, as in <c>name || 'Nobody'</c> and <c>count + ' items'</c>.</summary>
    public static IEnumerable<int> ShownStrings(TokenList tokens, TokenRange range)
    {
        foreach (var operand in Alternatives(tokens, range, depth: 0).SelectMany(alternative => tokens.Split(alternative, "+")))
        {
            var isWhole = operand.Length > 0 && tokens.Skip(operand.Start) == operand.End;
            for (var index = operand.Start; isWhole && tokens.ValueOf(operand.Start) is not null && index < operand.End; index++)
            {
                if (index == operand.Start || tokens.KindOf(index) is TokenKind.TemplateMiddle or TokenKind.TemplateEnd)
                {
                    yield return index;
                }
            }
        }
    }

    /// <summary>The value of a property of an object literal. For the shorthand <c>{ count }</c> that is the name itself.</summary>
    public static TokenRange? Property(TokenList tokens, TokenRange? objectLiteral, string name)
    {
        foreach (var member in objectLiteral is not null && tokens.Is(objectLiteral.Start, '{') ? tokens.Items(objectLiteral.Start) : [])
        {
            if (tokens.Is(member.Start, name) || tokens.ValueOf(member.Start) == name)
            {
                return member.Length > 2 ? new TokenRange(member.Start + 2, member.End) : member;
            }
        }

        return null;
    }

    private static List<Value> Evaluate(TokenList tokens, TokenRange range, int depth)
    {
        var values = new List<Value>();
        foreach (var alternative in Alternatives(tokens, range, depth))
        {
            List<Value>? joined = null;
            foreach (var operand in tokens.Split(alternative, "+"))
            {
                var part = operand == range || depth > MaxDepth
                    ? EvaluateOperand(tokens, operand, depth)
                    : Evaluate(tokens, operand, depth + 1);
                joined = joined is null ? part : Value.Join(joined, part);
            }

            values.AddRange(joined!);
        }

        return values;
    }

    private static List<Value> EvaluateOperand(TokenList tokens, TokenRange range, int depth)
    {
        var first = range.Start;
        if (tokens.Is(first, '[') && tokens.Skip(first) == range.End && depth <= MaxDepth)
        {
            return [.. tokens.Items(first).SelectMany(item => Evaluate(tokens, item, depth + 1))];
        }

        if (range.Length == 1 && tokens.KindOf(first) == TokenKind.Name)
        {
            var name = tokens.TextOf(first).ToString();
            return name is "null" or "undefined" or "None"
                ? []
                : [tokens.Constants?.GetValueOrDefault(name) is { } text ? new(text) : Value.Unknown];
        }

        // Python joins strings that follow each other.
        var start = "";
        var index = first;
        while (index < range.End && tokens.KindOf(index) == TokenKind.String)
        {
            start += tokens.ValueOf(index++);
        }

        if (index < range.End && tokens.KindOf(index) == TokenKind.TemplateStart)
        {
            return [new Value(start + tokens.ValueOf(index), IsWhole: false)];
        }

        // Of "errors.%s" % code, and of "errors.{}".format(code), the beginning is known.
        var isWhole = index == range.End && index > first;
        return [isWhole ? new Value(start) : new Value(start.Split('%', '{')[0], IsWhole: false)];
    }

    /// <summary>The branches of conditions, without parentheses and type assertions.</summary>
    private static List<TokenRange> Alternatives(TokenList tokens, TokenRange range, int depth)
    {
        if (range.Length < 2 || depth > MaxDepth || Branches(tokens, range) is not { } branches)
        {
            return [range];
        }

        var alternatives = new List<TokenRange>();
        foreach (var branch in branches)
        {
            alternatives.AddRange(Alternatives(tokens, branch, depth + 1));
        }

        return alternatives;
    }

    private static List<TokenRange>? Branches(TokenList tokens, TokenRange range)
    {
        var (start, end) = range;
        if (tokens.Is(start, '(') && tokens.Skip(start) == end)
        {
            return [new(start + 1, end - 1)];
        }

        if (tokens.Find(start, end, "?") is >= 0 and var question && ColonOf(tokens, question, end) is >= 0 and var colon)
        {
            return [new(question + 1, colon), new(colon + 1, end)];
        }

        if (tokens.Find(start, end, "if") is >= 0 and var condition && tokens.Find(condition, end, "else") is >= 0 and var otherwise)
        {
            return [new(start, condition), new(otherwise + 1, end)];
        }

        foreach (var fallback in (ReadOnlySpan<string>)["||", "??", "or"])
        {
            if (tokens.Find(start, end, fallback) > start)
            {
                return tokens.Split(range, fallback);
            }
        }

        if (tokens.Find(start, end, "&&") >= 0)
        {
            return [tokens.Split(range, "&&")[^1]];
        }

        return tokens.Find(start, end, "as") is var assertion && assertion > start ? [new(start, assertion)] : null;
    }

    private static int ColonOf(TokenList tokens, int question, int end)
    {
        var nested = 0;
        for (var index = question + 1; index < end; index = tokens.Skip(index))
        {
            nested += tokens.Is(index, '?') ? 1 : 0;
            if (tokens.Is(index, ':') && nested-- == 0)
            {
                return index;
            }
        }

        return -1;
    }
}
