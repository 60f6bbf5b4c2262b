using System.Net;

namespace Koine.Extraction;

/// <summary>Reads JSX elements for a <see cref="ScriptTokenizer"/>, which in turn reads the expressions inside them.</summary>
internal sealed class JsxReader(ScriptTokenizer tokenizer, string text)
{
    private const int MaxDepth = 500;

    // Each false start is read again as code, so a file of nothing else would take exponential time.
    private const int MaxFalseStarts = 200;

    private readonly HashSet<int> _falseStarts = [];

    /// <summary>All elements, texts and expressions, in the order of the file.</summary>
    public List<MarkupNode> Nodes { get; } = [];

    private TokenList Tokens => tokenizer.Tokens;

    private char Current => tokenizer.Position < text.Length ? text[tokenizer.Position] : '\0';

    private MarkupElement? Enclosing { get; set; }

    /// <summary>Reads an element, or else nothing: <c>&lt;T&gt;(value: T) =&gt; value</c> begins like one.</summary>
    public bool TryRead(int depth)
    {
        var start = tokenizer.Position;
        if (_falseStarts.Count > MaxFalseStarts || _falseStarts.Contains(start))
        {
            return false;
        }

        var (tokenCount, commentCount, nodeCount, fault, enclosing) =
            (Tokens.Count, Tokens.Comments.Count, Nodes.Count, Tokens.Fault, Enclosing);
        Tokens.Add(TokenKind.Other, start, start + 1);
        var isElement = ReadElement(depth + 1, isChild: false);
        Enclosing = enclosing;
        if (isElement)
        {
            Tokens.Add(TokenKind.Other, tokenizer.Position - 1, tokenizer.Position);
            return true;
        }

        _falseStarts.Add(start);
        tokenizer.Position = start;
        Tokens.Truncate(tokenCount);
        Tokens.Comments.RemoveRange(commentCount, Tokens.Comments.Count - commentCount);
        Tokens.Fault = fault;
        Nodes.RemoveRange(nodeCount, Nodes.Count - nodeCount);

        // Type parameters are followed by a parenthesis or a constraint. Anything else was meant as an element.
        if (text.AsSpan(start + 1) is [>= 'a' and <= 'z', ..])
        {
            Tokens.Fail(start, "This element is malformed or never closed");
        }

        return false;
    }

    private bool ReadElement(int depth, bool isChild)
    {
        var start = tokenizer.Position++;
        var element = new MarkupElement(ReadName(), start, Enclosing);
        if (depth > MaxDepth || (element.Name == "" && Current != '>'))
        {
            return false;
        }

        Add(element, isChild);
        SkipTypeArguments();
        while (tokenizer.SkipSpaceAndComments() && Current is not ('/' or '>'))
        {
            if (!(Current == '{' ? ReadExpression(depth) is not null : ReadAttribute(element, depth)))
            {
                return false;
            }
        }

        if (Accept('/'))
        {
            return Accept('>');
        }

        Enclosing = element;
        var isComplete = Accept('>')
            && ReadChildren(depth)
            && ReadName() == element.Name
            && tokenizer.SkipSpaceAndComments()
            && Accept('>');
        Enclosing = element.Parent;
        return isComplete;
    }

    private void SkipTypeArguments()
    {
        for (var open = Accept('<') ? 1 : 0; open > 0 && Current != '\0'; tokenizer.Position++)
        {
            open += Current == '<' ? 1 : Current == '>' && text[tokenizer.Position - 1] != '=' ? -1 : 0;
        }
    }

    private bool ReadAttribute(MarkupElement element, int depth)
    {
        var name = ReadName();
        var start = tokenizer.Position;
        if (name == "" || !tokenizer.SkipSpaceAndComments() || !Accept('='))
        {
            element.Attributes.Add(new MarkupAttribute(name, "", start, start));
            return name != "";
        }

        tokenizer.SkipSpaceAndComments();
        start = tokenizer.Position + 1;
        if (Current is '"' or '\'' && text.IndexOf(Current, start) is >= 0 and var end)
        {
            element.Attributes.Add(new MarkupAttribute(name, WebUtility.HtmlDecode(text[start..end]), start, end));
            tokenizer.Position = end + 1;
            return true;
        }

        var code = Current == '{' ? ReadExpression(depth) : null;
        element.Attributes.Add(new MarkupAttribute(name, "", start, start) { Code = code });
        return code is not null;
    }

    /// <summary>Reads up to the name in the closing tag.</summary>
    private bool ReadChildren(int depth)
    {
        while (true)
        {
            var start = tokenizer.Position;
            if (text.AsSpan(start).StartsWith("</"))
            {
                tokenizer.Position += 2;
                return true;
            }

            if (Current is '\0' or '>' or '}' || (Current == '<' && !ReadElement(depth + 1, isChild: true)))
            {
                return false;
            }

            if (tokenizer.Position > start)
            {
                continue;
            }

            if (Current != '{')
            {
                tokenizer.Position = text.AsSpan(start).IndexOfAny("<>{}") is >= 0 and var length ? start + length : text.Length;
                Add(
                    new MarkupText(WebUtility.HtmlDecode(text[start..tokenizer.Position]), start, tokenizer.Position, Enclosing),
                    isChild: true);
            }
            else if (ReadExpression(depth) is { } code)
            {
                Add(new MarkupText("", start, start, Enclosing) { Code = code }, isChild: true);
            }
            else
            {
                return false;
            }
        }
    }

    private TokenRange? ReadExpression(int depth)
    {
        Tokens.Add(TokenKind.Punctuation, tokenizer.Position, ++tokenizer.Position);
        var first = Tokens.Count;
        tokenizer.ReadCode(depth + 1);
        if (!Accept('}'))
        {
            return null;
        }

        Tokens.Add(TokenKind.Punctuation, tokenizer.Position - 1, tokenizer.Position);
        return new TokenRange(first, Tokens.Count - 1);
    }

    private string ReadName()
    {
        var start = tokenizer.Position;
        while (ScriptTokenizer.IsNamePart(Current) || Current is '-' or '.' or ':')
        {
            tokenizer.Position++;
        }

        return text[start..tokenizer.Position];
    }

    private bool Accept(char character)
    {
        var isThere = Current == character;
        tokenizer.Position += isThere ? 1 : 0;
        return isThere;
    }

    // An element inside an expression has a parent, but is not among its children.
    private void Add(MarkupNode node, bool isChild)
    {
        Nodes.Add(node);
        if (isChild)
        {
            node.Parent?.Children.Add(node);
        }
    }
}
