using System.Text.RegularExpressions;

namespace Koine.AspNetCore.Localization;

/// <summary>
/// Keeps translators' text from becoming code on a page. It may use simple formatting and repeat the tags of its source text;
/// anything else that looks like a tag is shown as text.
/// </summary>
internal static partial class Markup
{
    public static LocalText[] Restrict(string key, LocalText[] candidates)
    {
        var allowed = TagsOf(key).ToHashSet();
        foreach (var text in candidates.Where(text => text.Origin != TextOrigin.Translation))
        {
            allowed.UnionWith(text.Templates.SelectMany(TagsOf).Where(tag => text.Origin == TextOrigin.Code || Harmless().IsMatch(tag)));
        }

        string Restrict(string template) => TagOrBracket().Replace(
            template,
            tag => allowed.Contains(tag.Value) || Formatting().IsMatch(tag.Value)
                ? tag.Value
                : "&lt;" + tag.Value[1..].Replace(">", "&gt;"));

        return Array.ConvertAll(candidates, text => text.Origin == TextOrigin.Code ? text : text.Transform(Restrict));
    }

    /// <summary>Encodes the quotes outside tags, because a view may put the text into an attribute.</summary>
    public static string EncodeQuotes(string html) => html.AsSpan().ContainsAny('"', '\'')
        ? TagOrQuote().Replace(html, match => match.Value switch { "\"" => "&quot;", "'" => "&#x27;", var tag => tag })
        : html;

    private static IEnumerable<string> TagsOf(string template) =>
        TagOrBracket().Matches(template).Select(match => match.Value).Where(tag => tag.Length > 1);

    [GeneratedRegex("<(?:[^<>]*>)?")]
    private static partial Regex TagOrBracket();

    [GeneratedRegex("""<[^<>]*>|["']""")]
    private static partial Regex TagOrQuote();

    [GeneratedRegex(@"\A</?(?:b|bdi|br|code|em|i|kbd|mark|q|s|small|strong|sub|sup|u|wbr) ?/?>\z", RegexOptions.IgnoreCase)]
    private static partial Regex Formatting();

    // Links, paragraphs and lists, with no address that could run a script. One that is a whole argument is the developer's to vouch for.
    [GeneratedRegex(
        """
        \A</?(?:a|abbr|span|p|ul|ol|li|h[1-6])
        (?:\ (?:class|title|lang|dir|rel|target)="[^"]*"
          |\ href="(?:(?:https?://|mailto:|tel:|[/\#?])[^"]*|\{\w+\})")*
        >\z
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Harmless();
}
