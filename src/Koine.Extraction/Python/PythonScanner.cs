namespace Koine.Extraction;

/// <summary>Finds the calls of gettext, Django and Flask-Babel in Python, and in the expressions of their templates.</summary>
internal static class PythonScanner
{
    public static void Scan(FileScan scan)
    {
        var tokens = PythonTokenizer.Tokenize(new Region(scan.Text, 0));
        TokenCalls.Record(scan, tokens);
        FindCalls(scan, tokens);
        tokens.Release();
    }

    /// <summary>Tells whether there were any.</summary>
    public static bool FindCalls(FileScan scan, TokenList tokens)
    {
        var keywords = scan.Settings.PythonKeywords;
        var found = false;
        for (var index = 1; index < tokens.Count; index++)
        {
            if (tokens.Is(index, '(') && tokens.KindOf(index - 1) == TokenKind.Name && !tokens.Is(index - 2, "def"))
            {
                found |= TokenCalls.TryKeyword(scan, tokens, index - 1, index, keywords, KeywordCalls.PythonFlag);
            }
        }

        return found;
    }
}
