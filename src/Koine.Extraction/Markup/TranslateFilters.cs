namespace Koine.Extraction;

/// <summary>Finds <c>'key' | translate</c>: AngularJS's filter, and Angular's pipe.</summary>
internal static class TranslateFilters
{
    public static void FindAll(FileScan scan, TokenList tokens, HtmlLibrary? library)
    {
        for (var pipe = 1; pipe < tokens.Count; pipe++)
        {
            if (!tokens.Is(pipe, '|') || !IsFilter(scan, tokens, pipe + 1))
            {
                continue;
            }

            // angular-gettext's argument is a context. The others take values, which may be an object written in a string.
            var argument = tokens.Is(pipe + 2, ':') ? tokens.ValueOf(pipe + 3) : null;
            var hasContext = library is null or HtmlLibrary.AngularGettext && argument is not (null or "" or ['{', ..]);
            var message = new FoundMessage("")
            {
                Context = hasContext ? argument : null,
                IsKeyed = library != HtmlLibrary.AngularGettext && !hasContext,
            };
            var input = InputOf(tokens, pipe, bindsTighterThanCondition: library == HtmlLibrary.NgxTranslate);
            scan.Use(Expressions.Evaluate(tokens, input), tokens.OffsetOf(input.Start), message);
        }
    }

    public static bool HasFilter(TokenList tokens) =>
        Enumerable.Range(0, tokens.Count).Any(index => tokens.Is(index, '|') && tokens.Is(index + 1, "translate"));

    /// <summary>The tokens without AngularJS's <c>::</c> before them.</summary>
    public static TokenRange WithoutBindOnce(TokenList tokens, int start, int end) =>
        new(start + 2 <= end && tokens.Is(start, ':') && tokens.Is(start + 1, ':') ? start + 2 : start, end);

    private static bool IsFilter(FileScan scan, TokenList tokens, int name)
    {
        var options = scan.Settings.Options;
        return (options.UsesDefaultKeywords && tokens.Is(name, "translate"))
            || options.Keywords.Any(keyword => keyword.Receiver is null && tokens.Is(name, keyword.Name));
    }

    // Walks back to where the expression begins: after a bracket, a comma, an assignment, or the colon of a property.
    private static TokenRange InputOf(TokenList tokens, int pipe, bool bindsTighterThanCondition)
    {
        var start = pipe;
        var openColons = new Stack<int>();
        for (var index = pipe - 1; index >= 0; index = Math.Min(index, tokens.PartnerOf(index)) - 1)
        {
            var isBranchStart = tokens.Is(index, '?') && (bindsTighterThanCondition || !openColons.TryPop(out _));
            if (tokens.PartnerOf(index) > index || tokens.TextOf(index) is "," or ";" or "=" or "as" || isBranchStart)
            {
                break;
            }

            if (tokens.Is(index, ':'))
            {
                if (bindsTighterThanCondition)
                {
                    break;
                }

                openColons.Push(index);
            }

            start = tokens.PartnerOf(index);
        }

        // The stack lists the nearest to the start first; the input follows the colon nearest to the pipe.
        return new TokenRange(openColons.Count > 0 ? openColons.Last() + 1 : start, pipe);
    }
}
