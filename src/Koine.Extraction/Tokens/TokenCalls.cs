namespace Koine.Extraction;

/// <summary>What scanning tokens has in common in all languages.</summary>
internal static class TokenCalls
{
    /// <summary>Hands comments, literals and any fault to the scan.</summary>
    public static void Record(FileScan scan, TokenList tokens, bool reportsFault = true)
    {
        var region = tokens.Region;
        foreach (var comment in tokens.Comments)
        {
            // angular-gettext's notes have three slashes, and so have TypeScript's references.
            var text = region.Text.AsSpan(comment.TextStart..comment.TextEnd);
            var isNote = region.Text[comment.Start] == '/' && text is ['/', ' ', not '<', ..];
            scan.AddComment(region.Offset + comment.Start, region.Offset + comment.End, isNote ? text[1..] : text, isNote);
        }

        for (var index = 0; scan.Evidence is { } evidence && index < tokens.Count; index++)
        {
            if (tokens.KindOf(index) is TokenKind.String or TokenKind.TemplateStart)
            {
                evidence.AddLiteral(tokens.ValueOf(index)!);
            }
        }

        if (reportsFault && tokens.Fault is { } fault)
        {
            scan.WarnOfSyntax(fault.Offset, fault.Cause);
        }
    }

    /// <summary>Adds the messages of a call, if the name at the index is a keyword, and tells whether it is.</summary>
    public static bool TryKeyword(
        FileScan scan,
        TokenList tokens,
        int name,
        int opening,
        KeywordTable keywords,
        Func<string, string?> flagOf)
    {
        if (!keywords.Contains(tokens.TextOf(name)))
        {
            return false;
        }

        var arguments = tokens.Items(opening);
        if (keywords.Find(tokens.TextOf(name), tokens.ReceiverOf(name), arguments.Count) is not { } keyword)
        {
            return false;
        }

        Argument? ArgumentAt(int position)
        {
            if (position >= arguments.Count)
            {
                return null;
            }

            // Python may name its arguments.
            var range = tokens.Is(arguments[position].Start + 1, '=')
                ? arguments[position] with { Start = arguments[position].Start + 2 }
                : arguments[position];
            return new Argument(tokens.OffsetOf(range.Start), Expressions.Evaluate(tokens, range));
        }

        KeywordCalls.Add(scan, keyword, tokens.OffsetOf(name), ArgumentAt, flagOf);
        return true;
    }
}
