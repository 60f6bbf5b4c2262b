using Acornima;

namespace Koine.Extraction;

/// <summary>Gets the tokens of standard JavaScript from a real parser, which knows every rule of the grammar.</summary>
internal sealed class JavaScriptParser
{
    private readonly TokenList _tokens;
    private readonly string _text;

    // The parser reports "`", text, "${" and "}" one by one, and a token list has one token for each stretch of text.
    private bool _isAfterText;

    private JavaScriptParser(Region region)
    {
        _tokens = new TokenList(region);
        _text = region.Text;
    }

    /// <summary>The tokens. If they have a fault they are incomplete.</summary>
    public static TokenList Parse(Region region)
    {
        // Imports need a module, and some old code is only valid as a script. The one that gets further knows the real fault.
        var mayBeModule = region.Text.Contains("import", StringComparison.Ordinal)
            || region.Text.Contains("export", StringComparison.Ordinal);
        var tokens = new JavaScriptParser(region).Parse(mayBeModule);
        if (tokens.Fault is null || !mayBeModule)
        {
            return tokens;
        }

        var asScript = new JavaScriptParser(region).Parse(isModule: false);
        return asScript.Fault is null || asScript.Fault.Offset > tokens.Fault.Offset ? asScript : tokens;
    }

    private TokenList Parse(bool isModule)
    {
        var parser = new Parser(new ParserOptions
        {
            ExperimentalESFeatures = ExperimentalESFeatures.All,
            AllowReturnOutsideFunction = true,
            AllowAwaitOutsideFunction = true,
            OnRegExp = (in _) => default,
            OnToken = (in token) => Add(token),
            OnComment = (in comment) =>
                _tokens.Comments.Add(new(comment.Start, comment.End, comment.ContentRange.Start, comment.ContentRange.End)),
        });
        try
        {
            _ = isModule ? parser.ParseModule(_text) : (Acornima.Ast.Program)parser.ParseScript(_text);
        }
        catch (ParseErrorException error)
        {
            _tokens.Fail(Math.Max(0, error.Error.Index), $"This is not valid JavaScript: {error.Description}");
        }
        catch (InsufficientExecutionStackException)
        {
            _tokens.Fail(0, "The code nests too deep");
        }

        return _tokens.Complete();
    }

    private void Add(in Token token)
    {
        if (token.Kind == Acornima.TokenKind.EOF || _isAfterText)
        {
            _isAfterText = false;
        }
        else if (token.Kind == Acornima.TokenKind.Template)
        {
            var isFirst = _text[token.Start - 1] == '`';
            var isLast = _text[token.End] == '`';
            var kind = isFirst
                ? (isLast ? TokenKind.String : TokenKind.TemplateStart)
                : (isLast ? TokenKind.TemplateEnd : TokenKind.TemplateMiddle);
            _tokens.Truncate(_tokens.Count - 1);
            _tokens.Add(kind, token.Start - 1, token.End + (isLast ? 1 : 2), token.TemplateValue?.Cooked ?? "");
            _isAfterText = true;
        }
        else
        {
            var kind = token.Kind switch
            {
                Acornima.TokenKind.StringLiteral => TokenKind.String,
                Acornima.TokenKind.Punctuator => TokenKind.Punctuation,
                Acornima.TokenKind.NumericLiteral or Acornima.TokenKind.BigIntLiteral or Acornima.TokenKind.RegExpLiteral =>
                    TokenKind.Other,
                _ => TokenKind.Name,
            };
            _tokens.Add(kind, token.Start, token.End, kind == TokenKind.String ? token.StringValue : null);
        }
    }
}
