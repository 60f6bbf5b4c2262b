namespace Koine.Extraction;

/// <summary>Reads a plain list of messages: one a line with comments after <c>#</c>, or a JSON array.</summary>
internal static class ListScanner
{
    public static void Scan(FileScan scan)
    {
        if (scan.File.Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            ScanArray(scan);
            return;
        }

        var start = 0;
        foreach (var line in scan.Text.Split('\n'))
        {
            // "#1 in sales" is a message.
            if (line.TrimEnd() is "#" or ['#', ' ' or '.', ..])
            {
                scan.AddComment(start, start + line.Length, line.AsSpan(1).TrimStart('.'), isForTranslators: line is ['#', '.', ..]);
            }
            else
            {
                scan.Use(line.Trim(), start, new FoundMessage(""));
            }

            start += line.Length + 1;
        }
    }

    private static void ScanArray(FileScan scan)
    {
        var tokens = ScriptTokenizer.Tokenize(new Region(scan.Text, 0), allowsJsx: false);
        if (!tokens.Is(0, '[') || tokens.Fault is not null)
        {
            scan.WarnOfSyntax(tokens.Fault?.Offset ?? 0, tokens.Fault?.Cause ?? "A list in JSON is an array of strings");
            return;
        }

        foreach (var item in tokens.Items(0))
        {
            scan.Use(Expressions.Evaluate(tokens, item), tokens.OffsetOf(item.Start), new FoundMessage(""));
        }
    }
}
