namespace Koine.Extraction;

/// <summary>Reads the attributes and elements by which libraries translate HTML, and makes the keys that those look up.</summary>
/// <param name="scan">The file.</param>
/// <param name="region">The HTML.</param>
/// <param name="library">Whose <c>translate</c> it is; null if nothing tells.</param>
internal sealed class TranslateDirectives(FileScan scan, Region region, HtmlLibrary? library)
{
    private static readonly FoundMessage Keyed = new("") { IsKeyed = true };

    public void Read(MarkupElement element)
    {
        if (element.Name is "translate" && element.Find("translate") is null)
        {
            ReadContent(element);
        }

        foreach (var attribute in element.Attributes)
        {
            ReadAttribute(element, attribute);
        }
    }

    private void ReadAttribute(MarkupElement element, MarkupAttribute attribute)
    {
        switch (attribute.Name)
        {
            // "yes" and "no" are HTML's own. Some template engines write an empty attribute with its name for a value.
            case "translate" when attribute.Value.ToLowerInvariant() is "yes" or "no":
                break;
            case "translate" or "v-translate" when attribute.Value is "" or "translate" || attribute.Name == "v-translate"
                || (library == HtmlLibrary.AngularGettext && element.Children.Count > 0):
                ReadContent(element);
                break;
            case "translate":
                element.IsTranslated = true;
                ReadKey(element, attribute, Keyed with { DefaultText = element.Find("translate-default")?.Value });
                break;
            case "[translate]" when attribute.Value.Trim() is "'yes'" or "'no'":
                break;
            case "[translate]" or "v-t":
                element.IsTranslated = true;
                ReadBoundKey(attribute);
                break;
            case "keypath" or "path" when element.Name is "i18n-t" or "i18n":
                ReadKey(element, attribute, Keyed);
                break;
            case ":keypath" or ":path" when element.Name is "i18n-t" or "i18n":
                ReadBoundKey(attribute);
                break;
            case "translate-attr":
                ReadAttributeMap(element, attribute);
                break;
            case var name when name.StartsWith("translate-attr-", StringComparison.Ordinal):
                ReadKey(element, attribute, Keyed);
                break;
        }
    }

    private void ReadKey(MarkupElement element, MarkupAttribute attribute, FoundMessage message)
    {
        if (!ReportsMixing(attribute.Value, attribute.Start))
        {
            Use(element, Interpolated(attribute.Value), attribute.Start, message);
        }
    }

    // [translate]="'key'", v-t="'key'" or v-t="{ path: 'key' }".
    private void ReadBoundKey(MarkupAttribute attribute)
    {
        if (!ReportsMixing(attribute.Value, attribute.Start))
        {
            var tokens = Tokenize(attribute);
            var whole = new TokenRange(0, tokens.Count);
            scan.Use(
                Expressions.Evaluate(tokens, Expressions.Property(tokens, whole, "path") ?? whole),
                region.Offset + attribute.Start,
                Keyed);
        }
    }

    // translate-attr="{ title: 'key', alt: 'other' }"
    private void ReadAttributeMap(MarkupElement element, MarkupAttribute attribute)
    {
        var tokens = Tokenize(attribute);
        var opening = TranslateFilters.WithoutBindOnce(tokens, 0, tokens.Count).Start;
        foreach (var member in tokens.Is(opening, '{') ? tokens.Items(opening).FindAll(member => member.Length > 2) : [])
        {
            foreach (var key in Expressions.Evaluate(tokens, member with { Start = member.Start + 2 }))
            {
                Use(element, key, attribute.Start, Keyed);
            }
        }
    }

    private void ReadContent(MarkupElement element)
    {
        element.IsTranslated = true;
        var written = region.Text[element.ContentStart..element.ContentEnd];
        if (library is HtmlLibrary.NgxTranslate)
        {
            // Angular's compiler collapses white space before the directive sees it.
            foreach (var text in element.Children.OfType<MarkupText>().Where(text => !ReportsMixing(text.Text, text.Start)))
            {
                Use(element, Interpolated(ElementContent.Collapse(text.Text)), text.Start, Keyed);
            }
        }
        else if (library is HtmlLibrary.AngularTranslate || (library is null && ElementContent.IsOneInterpolation(written)))
        {
            var text = ElementContent.TextOf(element).Trim().Replace('\n', ' ');
            if (!ReportsMixing(text, element.ContentStart))
            {
                Use(element, Interpolated(text), element.Start, Keyed with { DefaultText = element.Find("translate-default")?.Value });
            }
        }
        else if (!ElementContent.IsOneInterpolation(written) || !ReportsMixing(written, element.ContentStart))
        {
            ReadGettextContent(element, written);
        }
    }

    private void ReadGettextContent(MarkupElement element, string written)
    {
        var key = written.Contains(Region.Blank) ? Value.Unknown : new Value(ElementContent.AsBrowserWrites(written, element.Name).Trim());
        var message = new FoundMessage("")
        {
            Plural = element.Find("translate-plural")?.Value is { Length: > 0 } plural ? plural : null,
            Context = element.Find("translate-context")?.Value is { Length: > 0 } context ? context : null,
            Notes = element.Find("translate-comment")?.Value is { Length: > 0 } note ? [note] : [],
        };

        // A bare word with dots is a key of one of the other libraries.
        var isKeyed = library is null && message is { Plural: null, Context: null };
        scan.Use([key], region.Offset + element.Start, message with { IsKeyed = isKeyed });
    }

    // "errors.{{code}}" is known up to the braces.
    private static Value Interpolated(string text)
    {
        if (ElementContent.IsOneInterpolation(text) && text.Trim()[2..^2].Trim() is ['\'', .. var literal, '\''] && !literal.Contains('\''))
        {
            return new Value(literal);
        }

        var braces = text.IndexOf("{{", StringComparison.Ordinal);
        var end = text.AsSpan(0, braces < 0 ? text.Length : braces).IndexOf(Region.Blank) is >= 0 and var blank ? blank : braces;
        return end < 0 ? new Value(text) : new Value(text[..end], IsWhole: false);
    }

    // angular-translate puts the enclosing translate-namespace before a key that begins with a dot.
    private void Use(MarkupElement element, Value key, int start, FoundMessage message)
    {
        for (var scope = element; scope is not null && key.Text.StartsWith('.'); scope = scope.Parent)
        {
            key = key with { Text = scope.Find("translate-namespace")?.Value + key.Text };
        }

        scan.Use([key], region.Offset + start, message with { CallStart = region.Offset + element.Start });
    }

    private bool ReportsMixing(string text, int start)
    {
        var isMixed = text.Contains('|') && TranslateFilters.HasFilter(ScriptTokenizer.Tokenize(new Region(text, 0), allowsJsx: false));
        if (isMixed)
        {
            scan.Evidence?.MixedDirectives.Add(new(text.Trim(), scan.SpanAt(region.Offset + start)));
        }

        return isMixed;
    }

    private TokenList Tokenize(MarkupAttribute attribute) =>
        ScriptTokenizer.Tokenize(new Region(attribute.Value, region.Offset + attribute.Start), allowsJsx: false);
}
