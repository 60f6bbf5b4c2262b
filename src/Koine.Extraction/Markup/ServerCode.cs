namespace Koine.Extraction;

/// <summary>Takes <c>&lt;% code %&gt;</c> and <c>&lt;?php code ?&gt;</c> out of a page, and reads it if it is Web Forms' C#.</summary>
internal static class ServerCode
{
    /// <summary>Returns the page with the code blanked out.</summary>
    public static string Scan(FileScan scan)
    {
        var text = scan.Text;
        char[]? page = null;
        var code = new CodeProjection();
        for (var start = text.IndexOf('<'); start >= 0; start = text.IndexOf('<', start + 1))
        {
            var closer = text.AsSpan(start + 1) switch
            {
                ['%', '-', '-', ..] => "--%>",
                ['%', ..] => "%>",
                ['?', '=', ..] or ['?', 'p', 'h', 'p', ..] => "?>",
                _ => null,
            };
            if (closer is null)
            {
                continue;
            }

            // A PHP file may end inside its code.
            var close = text.IndexOf(closer, start + 2, StringComparison.Ordinal);
            if (close < 0 && closer != "?>")
            {
                scan.WarnOfSyntax(start, $"This block has no {closer}");
                break;
            }

            var end = close < 0 ? text.Length : close + closer.Length;
            if (closer == "--%>")
            {
                scan.AddComment(start, end, text.AsSpan(Math.Min(start + 4, close)..close));
            }
            else if (scan.File.Kind == SourceKind.Aspx && closer == "%>")
            {
                Read(scan, start + 2, close, code);
            }

            page ??= text.ToCharArray();
            page.AsSpan(start..end).Fill(Region.Blank);
            start = end - 1;
        }

        if (!code.IsEmpty)
        {
            CSharpScanner.ScanProjection(scan, code);
        }

        return page is null ? text : new string(page);
    }

    private static void Read(FileScan scan, int start, int end, CodeProjection code)
    {
        var block = scan.Text[start..end];
        if (block is ['$', .. var builder] && builder.Split(':', ',') is [var prefix, .., var key] && prefix.Trim() == "Resources")
        {
            scan.Use(key.Trim(), start, new FoundMessage(""));
        }
        else if (block is ['=' or ':' or '#', ..])
        {
            code.Insert("_ = ");
            code.Copy(scan.Text, start + (block is ['#', ':', ..] ? 2 : 1), end);
            code.Insert("\n;");
        }
        else if (block is not ['@' or '$', ..])
        {
            code.Copy(scan.Text, start, end);
            code.Insert("\n");
        }
    }
}
