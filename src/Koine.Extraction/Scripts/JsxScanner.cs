using System.Text;

namespace Koine.Extraction;

/// <summary>Finds react-i18next's <c>&lt;Trans&gt;</c> and hard-coded text in JSX.</summary>
internal static class JsxScanner
{
    public static void Scan(FileScan scan, TokenList tokens, List<MarkupNode> nodes, TranslatorBindings bindings)
    {
        var hardCoded = scan.Evidence is null ? null : new HardCodedTextFinder(scan, tokens.Region);
        foreach (var node in nodes)
        {
            if (node is MarkupElement element)
            {
                if (element.Name == "Trans" && scan.Settings.Options.UsesDefaultKeywords)
                {
                    element.IsTranslated = true;
                    ReadTrans(scan, tokens, element, bindings);
                }

                hardCoded?.CheckElement(element);
                foreach (var attribute in element.Attributes.Where(attribute => attribute.Code is not null))
                {
                    hardCoded?.CheckExpression(tokens, attribute.Code!, element, attribute.Name);
                }
            }
            else if (node is MarkupText { Code: { } code })
            {
                hardCoded?.CheckExpression(tokens, code, node.Parent, attribute: null);
            }
            else
            {
                hardCoded?.CheckText((MarkupText)node);
            }
        }
    }

    private static void ReadTrans(FileScan scan, TokenList tokens, MarkupElement element, TranslatorBindings bindings)
    {
        List<Value>? Option(string name) => element.Find(name) switch
        {
            null => null,
            { Code: { } code } => Expressions.Evaluate(tokens, code),
            var attribute => [new Value(attribute.Value)],
        };

        // The component knows of a hook's namespace only if it is handed that hook's t.
        var offset = tokens.Region.Offset + element.Start;
        var content = Option("defaults") is { } defaults ? Value.Only(defaults) : Spell(tokens, element);
        var lookup = new I18NextLookup(scan, Option)
        {
            Binding = element.Find("t")?.Code is { } t ? bindings.Find(tokens.TextOf(t.Start), offset) : null,
            DefaultText = content is "" ? null : content,
            CallStart = offset,
        };
        lookup.Use(Option("i18nKey") ?? [content is null ? Value.Unknown : new Value(content)], offset);
    }

    /// <summary>The children as react-i18next writes them, as in <c>Hi &lt;1&gt;{{name}}&lt;/1&gt;</c>; null if any is computed.</summary>
    private static string? Spell(TokenList tokens, MarkupElement parent)
    {
        var text = new StringBuilder();
        var index = 0;
        foreach (var child in parent.Children)
        {
            var part = child switch
            {
                MarkupElement element => SpellElement(tokens, element, index),
                MarkupText { Code: { } code } => SpellExpression(tokens, code),
                _ => CollapseLines(((MarkupText)child).Text),
            };
            if (part is null)
            {
                return null;
            }

            text.Append(part);
            index += part == "" ? 0 : 1;
        }

        return text.ToString();
    }

    private static string? SpellElement(TokenList tokens, MarkupElement element, int index)
    {
        var keepsName = element is { Name: "br" or "strong" or "i" or "p", Attributes: [], Children: [] or [MarkupText { Code: null }] };
        return Spell(tokens, element) switch
        {
            null => null,
            "" when keepsName => $"<{element.Name}/>",
            var content => keepsName ? $"<{element.Name}>{content}</{element.Name}>" : $"<{index}>{content}</{index}>",
        };
    }

    private static string? SpellExpression(TokenList tokens, TokenRange code) => code.Length == 0 ? ""
        : tokens.Is(code.Start, '{') ? $"{{{{{tokens.TextOf(code.Start + 1)}}}}}"
        : Expressions.Constant(tokens, code);

    // JSX drops the white space around line breaks, and joins what is left with single spaces.
    private static string CollapseLines(string text)
    {
        var lines = text.Split('\n');
        for (var line = 0; line < lines.Length; line++)
        {
            lines[line] = line > 0 ? lines[line].TrimStart(' ', '\t') : lines[line];
            lines[line] = line < lines.Length - 1 ? lines[line].TrimEnd(' ', '\t') : lines[line];
        }

        return string.Join(' ', lines.Where(line => line != ""));
    }
}
