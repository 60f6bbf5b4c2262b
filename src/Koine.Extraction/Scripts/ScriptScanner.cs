using System.Text;

namespace Koine.Extraction;

/// <summary>Finds messages in JavaScript and TypeScript: in calls, in JSX, and in templates that are written as strings.</summary>
internal static class ScriptScanner
{
    private const int MaxTemplateDepth = 8;

    public static void Scan(FileScan scan, Region region, SourceKind kind)
    {
        var tokens = Tokenize(region, kind, out var jsx);

        // Where a server fills in parts of a script, what is left need not be valid.
        TokenCalls.Record(scan, tokens, reportsFault: !region.Text.Contains(Region.Blank) && !IsTemplated(region));
        tokens.Constants = FindConstants(tokens);

        var calls = new ScriptCalls(scan, tokens);
        calls.FindAll();
        JsxScanner.Scan(scan, tokens, jsx, calls.Bindings);
        if (region.Depth < MaxTemplateDepth)
        {
            ScanInlineTemplates(scan, tokens);
        }

        tokens.Release();
    }

    private static bool IsTemplated(Region region) => region.Depth > 0 && region.Text.Contains("{{", StringComparison.Ordinal);

    private static TokenList Tokenize(Region region, SourceKind kind, out List<MarkupNode> jsx)
    {
        jsx = [];
        var mayHaveJsx = kind != SourceKind.TypeScript
            && (region.Text.Contains("</", StringComparison.Ordinal) || region.Text.Contains("/>", StringComparison.Ordinal));
        var tokens = kind != SourceKind.JavaScript || mayHaveJsx
            ? ScriptTokenizer.Tokenize(region, kind != SourceKind.TypeScript, out jsx)
            : null;
        if (kind != SourceKind.JavaScript || jsx.Count > 0 || region.Text.Contains("@flow", StringComparison.Ordinal))
        {
            return tokens ?? ScriptTokenizer.Tokenize(region, allowsJsx: false);
        }

        var parsed = JavaScriptParser.Parse(region);
        if (parsed.Fault is null)
        {
            return parsed;
        }

        // The parser stops at the fault. The tokenizer goes on, and so saves the messages after it.
        tokens ??= ScriptTokenizer.Tokenize(region, allowsJsx: false);
        tokens.Fault = parsed.Fault;
        return tokens;
    }

    // const NAME = 'text'. Scopes are not followed, so a name that is declared twice or is also a parameter counts as unknown.
    private static Dictionary<string, string?>? FindConstants(TokenList tokens)
    {
        Dictionary<string, string?>? constants = null;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens.KindOf(index + 3) == TokenKind.String
                && tokens.Is(index, "const")
                && tokens.Is(index + 2, '=')
                && EndsStatement(tokens, index + 4))
            {
                constants ??= [];
                constants.TryAdd(tokens.TextOf(index + 1).ToString(), tokens.ValueOf(index + 3));
            }
        }

        if (constants is not null)
        {
            ForgetRebound(tokens, constants);
        }

        return constants;
    }

    private static bool EndsStatement(TokenList tokens, int index) =>
        tokens.KindOf(index) != TokenKind.Punctuation || tokens.Is(index, ';');

    private static void ForgetRebound(TokenList tokens, Dictionary<string, string?> constants)
    {
        var lookup = constants.GetAlternateLookup<ReadOnlySpan<char>>();
        var declared = new HashSet<string>();
        var parametersEnd = -1;
        for (var index = 0; index < tokens.Count; index++)
        {
            var isParameterList = tokens.Is(index, '(') && tokens.TextOf(tokens.Skip(index)) is "=>" or "{" or ":"
                && tokens.TextOf(index - 1) is not ("if" or "while" or "switch") && !tokens.Is(index - 2, '?');
            var isPattern = tokens.TextOf(index - 1) is "const" or "let" or "var";
            parametersEnd = isParameterList || isPattern ? Math.Max(parametersEnd, tokens.Skip(index)) : parametersEnd;
            if (tokens.KindOf(index) == TokenKind.Name
                && (index < parametersEnd || tokens.Is(index + 1, "=>"))
                && lookup.TryGetValue(tokens.TextOf(index), out var name, out _)
                && !declared.Add(name))
            {
                constants[name] = null;
            }
        }
    }

    // Angular components and AngularJS directives keep their HTML in a string.
    private static void ScanInlineTemplates(FileScan scan, TokenList tokens)
    {
        var region = tokens.Region;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens.KindOf(index) is not (TokenKind.String or TokenKind.TemplateStart))
            {
                continue;
            }

            var isTemplate = tokens.Is(index - 1, ':') && tokens.Is(index - 2, "template");
            var start = tokens.OffsetOf(index) + 1;
            var html = JoinParts(tokens, ref index);
            var hasMarkup = html.Contains('<') || html.Contains("{{", StringComparison.Ordinal);
            if (hasMarkup && (isTemplate || html.Contains("translate", StringComparison.Ordinal)))
            {
                HtmlScanner.Scan(scan, new Region(html, start) { Depth = region.Depth + 1 }, findsHardCodedText: isTemplate);
            }
        }
    }

    /// <summary>Joins <c>'&lt;p&gt;' + '&lt;/p&gt;'</c>, and blanks out the expressions of a template string.</summary>
    private static string JoinParts(TokenList tokens, ref int index)
    {
        var first = index;
        if (tokens.KindOf(first) == TokenKind.String)
        {
            while (tokens.Is(index + 1, '+') && tokens.KindOf(index + 2) == TokenKind.String)
            {
                index += 2;
            }

            return index == first
                ? tokens.ValueOf(first)!
                : string.Concat(Enumerable.Range(first, index + 1 - first).Select(tokens.ValueOf));
        }

        var html = new StringBuilder(tokens.ValueOf(first));
        for (var part = first + 1; part <= tokens.PartnerOf(first) && part < tokens.Count; part = tokens.Skip(part))
        {
            if (tokens.KindOf(part) is TokenKind.TemplateMiddle or TokenKind.TemplateEnd)
            {
                html.Append(Region.Blank, Math.Max(1, tokens.OffsetOf(part) - tokens.OffsetOf(first) - html.Length))
                    .Append(tokens.ValueOf(part));
            }
        }

        return html.ToString();
    }
}
