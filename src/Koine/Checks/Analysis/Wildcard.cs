using System.IO.Enumeration;

namespace Koine.Checks;

/// <summary>Matches keys and texts against patterns in which <c>*</c> stands for any characters.</summary>
internal static class Wildcard
{
    public static bool MatchesAny(IReadOnlyList<string> patterns, string text)
    {
        foreach (var pattern in patterns)
        {
            if (pattern == text
                || (pattern.Contains('*') && FileSystemName.MatchesSimpleExpression(Escape(pattern), text, ignoreCase: false)))
            {
                return true;
            }
        }

        return false;
    }

    // Sentences are keys too, and their question marks mean themselves.
    private static string Escape(string pattern) =>
        pattern.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("?", @"\?", StringComparison.Ordinal);
}
