using System.Globalization;

namespace Koine.Workbooks.Formulas;

/// <summary>Builds the <see cref="Expression"/> of a formula.</summary>
internal sealed class FormulaParser
{
    // Excel nests functions 64 deep, and parentheses come on top.
    private const int MaxDepth = 100;

    // Excel allows 8,192 characters, and a file spells some things out at greater length.
    private const int MaxLength = 64 * 1024;

    private readonly string _text;
    private readonly List<Token> _tokens;
    private int _next;
    private int _depth;
    private bool _hasFailed;

    private FormulaParser(string text)
    {
        _text = text;
        _tokens = FormulaTokenizer.Tokenize(text);
        _tokens.RemoveAll(token => token.Kind == TokenKind.Space);
    }

    private TokenKind? NextKind => _hasFailed || _next == _tokens.Count ? null : _tokens[_next].Kind;

    /// <summary>Null if the text is not a formula.</summary>
    public static Expression? Parse(string formula)
    {
        if (formula.Length > MaxLength)
        {
            return null;
        }

        var parser = new FormulaParser(formula);
        var expression = parser.ReadList();
        return parser._hasFailed || parser._next < parser._tokens.Count ? null : expression;
    }

    /// <summary>A function's name as Excel shows it, without the prefixes that files give newer functions.</summary>
    public static string ShownName(string name) => name.ToUpperInvariant().Replace("_XLFN.", "").Replace("_XLWS.", "");

    private static Expression Combine(OperationKind kind, List<Expression> operands) =>
        operands.Count == 1 ? operands[0] : new Operation(kind, operands);

    private Expression ReadList() => ReadChain(OperationKind.List, ReadComparison, ",");

    private Expression ReadComparison()
    {
        var depth = _depth++;
        var left = _depth > MaxDepth ? Fail() : ReadJoin();
        while (IsNext("=", "<>", "<", ">", "<=", ">="))
        {
            var kind = IsNext("=", "<>") ? OperationKind.Equality : OperationKind.Order;
            _next++;
            left = ++_depth > MaxDepth ? Fail() : new Operation(kind, [left, ReadJoin()]);
        }

        _depth = depth;
        return left;
    }

    private Expression ReadJoin() => ReadChain(OperationKind.Join, ReadArithmetic, "&");

    private Expression ReadArithmetic() => ReadChain(OperationKind.Arithmetic, ReadSigned, "+", "-", "*", "/", "^");

    private Expression ReadChain(OperationKind kind, Func<Expression> readOperand, params ReadOnlySpan<string> operators)
    {
        List<Expression> operands = [readOperand()];
        while (Take(operators))
        {
            operands.Add(readOperand());
        }

        return Combine(kind, operands);
    }

    private Expression ReadSigned()
    {
        // A plus sign leaves text as it is: =+A1 shows the text of A1.
        var minusSigns = 0;
        while (IsNext("+", "-", "@"))
        {
            minusSigns += _text[_tokens[_next++].Start] == '-' ? 1 : 0;
        }

        var operand = ReadIntersection();
        var isPercent = false;
        while (Take("%"))
        {
            isPercent = true;
        }

        return (minusSigns, isPercent, operand) switch
        {
            (0, false, _) => operand,
            (1, false, Constant constant) => new Constant(-constant.Value),
            _ => new Operation(OperationKind.Arithmetic, [operand]),
        };
    }

    private Expression ReadIntersection()
    {
        List<Expression> operands = [ReadChain(OperationKind.Span, ReadOperand, ":")];
        while (operands[^1] is not (Literal or Constant { Value: not null }) && IsReferenceAfterSpace())
        {
            operands.Add(ReadChain(OperationKind.Span, ReadOperand, ":"));
        }

        return Combine(OperationKind.List, operands);
    }

    private bool IsReferenceAfterSpace() =>
        (NextKind is TokenKind.Sheet or TokenKind.Reference or TokenKind.Name or TokenKind.Structured or TokenKind.Function || IsNext("("))
        && _tokens[_next].Start > _tokens[_next - 1].End;

    private Expression ReadOperand()
    {
        if (Take("("))
        {
            return Closed(ReadList(), ")");
        }

        if (Take("{"))
        {
            return Closed(ReadChain(OperationKind.List, ReadComparison, ",", ";"), "}");
        }

        var sheet = NextKind == TokenKind.Sheet ? SheetPrefix.Parse(_tokens[_next++].In(_text)) : null;
        var operand = NextKind is null ? Fail() : ReadToken(_tokens[_next++], sheet);
        Take("#");
        return operand;
    }

    private Expression ReadToken(Token token, SheetPrefix? sheet)
    {
        var text = token.In(_text);
        switch (token.Kind)
        {
            case TokenKind.Text:
                return new Literal(FormulaTokenizer.Unquote(text), token.Start);
            case TokenKind.Number:
                return double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? new Constant(number) : Fail();
            case TokenKind.Error:
                // A reference into a deleted sheet reads #REF!A1.
                _next += NextKind == TokenKind.Reference ? 1 : 0;
                return new Constant(Value: null);
            case TokenKind.Reference:
                Reference.Read(text, out var reference);
                return new CellReference(sheet, reference);
            case TokenKind.Structured:
                return new TableReference(sheet, new StructuredReference(text.ToString()));
            case TokenKind.Function:
                return ReadCall(ShownName(text.ToString()));
            case TokenKind.Name when text.Equals("TRUE", StringComparison.OrdinalIgnoreCase):
                return new Constant(1);
            case TokenKind.Name when text.Equals("FALSE", StringComparison.OrdinalIgnoreCase):
                return new Constant(0);
            case TokenKind.Name:
                return new NameReference(sheet, text.ToString());
            default:
                return Fail();
        }
    }

    private Expression ReadCall(string name)
    {
        Take("(");
        List<Expression> arguments = [];
        if (!IsNext(")"))
        {
            do
            {
                arguments.Add(IsNext(",", ")") ? new Omitted() : ReadComparison());
            }
            while (Take(","));
        }

        var call = Closed(new Call(name, arguments), ")");

        // LAMBDA(x, …)(A1) calls what it has just defined.
        return name == "LAMBDA" && Take("(") ? Closed(new Call("a LAMBDA", [call, ReadList()]), ")") : call;
    }

    private Expression Closed(Expression expression, string closer) => Take(closer) ? expression : Fail();

    private bool IsNext(params ReadOnlySpan<string> symbols)
    {
        foreach (var symbol in NextKind == TokenKind.Symbol ? symbols : [])
        {
            if (_tokens[_next].In(_text).SequenceEqual(symbol))
            {
                return true;
            }
        }

        return false;
    }

    private bool Take(params ReadOnlySpan<string> symbols)
    {
        var isNext = IsNext(symbols);
        _next += isNext ? 1 : 0;
        return isNext;
    }

    // From here on no token is seen, so every loop ends.
    private Omitted Fail()
    {
        _hasFailed = true;
        return new Omitted();
    }
}
