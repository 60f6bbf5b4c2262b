using System.Text.RegularExpressions;

namespace Koine.Extraction;

/// <summary>Angular's blocks, such as <c>@if (ready) { … }</c>, which an HTML parser takes for text.</summary>
internal static partial class ControlFlow
{
    public static string Remove(string text) => text.Contains('@') || text.Contains('}') ? Syntax().Replace(text, " ") : text;

    /// <summary>The places of the conditions and of the values of <c>@let</c>.</summary>
    public static IEnumerable<Interpolations.Place> Expressions(string text, int start, int end) =>
        text.AsSpan(start..end).Contains('@')
            ? Syntax().Matches(text[start..end])
                .Select(match => match.Groups["code"])
                .Where(code => code.Success)
                .Select(code => new Interpolations.Place(start + code.Index, start + code.Index + code.Length))
            : [];

    [GeneratedRegex(
        """
        @(else\ if|if|else|for|empty|switch|case|default|defer|placeholder|loading|error)\b\s*(?<code>\(.{0,500}?\))?\s*\{
        | @let\s+\w+\s*=(?<code>[^;]{0,500});
        | \}
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Syntax();
}
