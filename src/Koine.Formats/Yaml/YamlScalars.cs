using System.Text;
using Koine.Formats.Json;
using Koine.Formats.Trees;

namespace Koine.Formats.Yaml;

/// <summary>Spells texts so that parsers of YAML 1.1 and 1.2 alike read them as those texts.</summary>
internal static class YamlScalars
{
    /// <summary>The JSON of an unquoted scalar that is not text. "yes", "no" and "007" are text, as a translator means them.</summary>
    public static string? AsLiteral(string plain) => plain switch
    {
        "" or "~" or "Null" or "NULL" => "null",
        "True" or "TRUE" => "true",
        "False" or "FALSE" => "false",
        _ => LiteralSyntax.IsJson(plain) ? plain : null,
    };

    /// <summary>Spells a text on one line, in the preferred style if that can hold it.</summary>
    public static string Inline(string text, TreeStyle preferred = TreeStyle.Plain, bool isInFlow = false)
    {
        if (preferred == TreeStyle.SingleQuoted && text.All(IsPrintable))
        {
            return $"'{text.Replace("'", "''")}'";
        }

        if (preferred != TreeStyle.DoubleQuoted && !isInFlow && CanBePlain(text))
        {
            return text;
        }

        var quoted = new StringBuilder();
        new JsonStyle().AppendString(quoted, text);
        return quoted.ToString();
    }

    /// <summary>Spells a text as the lines after <c>|</c>; null if that is pointless or would change it.</summary>
    public static string? Block(string text, string indent, string newLine)
    {
        var lines = (text.EndsWith('\n') ? text[..^1] : text).Split('\n');
        var isSafe = text.Contains('\n') && lines[0] is [not ' ', ..] && lines[^1].Length > 0
            && lines.All(line => line.All(IsPrintable) && line is not [.., ' ']);
        return isSafe
            ? (text.EndsWith('\n') ? "|" : "|-") + string.Concat(lines.Select(line => newLine + (line.Length > 0 ? indent : "") + line))
            : null;
    }

    private static bool IsPrintable(char character) =>
        !char.IsControl(character) && character is not ('\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE');

    private static bool CanBePlain(string text) =>
        text.Length > 0
        && (char.IsLetter(text[0]) || text[0] is '_' or '(' or '/' or '$' or '¿' or '¡')
        && !char.IsWhiteSpace(text[^1])
        && text[^1] != ':'
        && text.All(IsPrintable)
        && !text.Contains(": ", StringComparison.Ordinal)
        && !text.Contains(" #", StringComparison.Ordinal)
        && text.ToUpperInvariant() is not ("Y" or "N" or "YES" or "NO" or "ON" or "OFF" or "TRUE" or "FALSE" or "NULL");
}
