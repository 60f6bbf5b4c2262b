namespace Koine.Formats.Gettext;

/// <summary>
/// Finds what depends on the system in a C format string: macros as in <c>%&lt;PRIu64&gt;</c>, and glibc's flag <c>I</c>.
/// </summary>
internal static class MoMacros
{
    private const int LongestMacro = 16;

    /// <summary>Splits a text into pieces of plain text with a macro's name between each two.</summary>
    public static List<string> Split(string text, bool isTranslation)
    {
        var parts = new List<string>();
        var pieceStart = 0;
        void Cut(int start, int end, string macro)
        {
            parts.Add(text[pieceStart..start]);
            parts.Add(macro);
            pieceStart = end;
        }

        for (var index = text.IndexOf('%'); index >= 0; index = index < text.Length ? text.IndexOf('%', index + 1) : -1)
        {
            for (index++; index < text.Length && "0123456789$*.-+ #'I".Contains(text[index]); index++)
            {
                if (text[index] == 'I' && isTranslation && IsFollowedByConversion(text.AsSpan(index + 1)))
                {
                    Cut(index, index + 1, "I");
                }
            }

            var rest = text.AsSpan(index);
            if (rest.StartsWith("<PRI")
                && rest[..Math.Min(rest.Length, LongestMacro)].IndexOf('>') is > 0 and var end
                && IsMacro(rest[4..end]))
            {
                Cut(index, index + end + 1, rest[1..end].ToString());
            }
        }

        parts.Add(text[pieceStart..]);
        return parts;
    }

    private static bool IsFollowedByConversion(ReadOnlySpan<char> rest) =>
        rest.TrimStart("0123456789$*.-+ #'hlLqjzt") is ['d' or 'i' or 'u' or 'f' or 'g' or 'e' or '<', ..];

    private static bool IsMacro(ReadOnlySpan<char> name)
    {
        if (name is not ['d' or 'i' or 'o' or 'u' or 'x' or 'X', .. var size])
        {
            return false;
        }

        var bits = size.StartsWith("LEAST") ? size[5..] : size.StartsWith("FAST") ? size[4..] : size;
        return size is "MAX" or "PTR" || bits is "8" or "16" or "32" or "64";
    }
}
