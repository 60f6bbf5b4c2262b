namespace Koine.Formats.Trees;

/// <summary>Recognizes the values that JSON writes without quotes.</summary>
internal static class LiteralSyntax
{
    private const string Digits = "0123456789";

    public static bool IsJson(string text)
    {
        var rest = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        if (rest is ['0', >= '0' and <= '9', ..] || !SkipDigits(ref rest))
        {
            return text is "true" or "false" or "null";
        }

        if (rest is ['.', ..])
        {
            rest = rest[1..];
            if (!SkipDigits(ref rest))
            {
                return false;
            }
        }

        if (rest is ['e' or 'E', ..])
        {
            rest = rest[(rest is [_, '+' or '-', ..] ? 2 : 1)..];
            return SkipDigits(ref rest) && rest.IsEmpty;
        }

        return rest.IsEmpty;
    }

    private static bool SkipDigits(ref ReadOnlySpan<char> text)
    {
        var length = text.Length;
        text = text.TrimStart(Digits);
        return text.Length < length;
    }
}
