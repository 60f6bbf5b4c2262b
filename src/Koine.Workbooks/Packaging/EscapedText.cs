using System.Globalization;
using System.Text.RegularExpressions;

namespace Koine.Workbooks.Packaging;

/// <summary>The <c>_x000D_</c> escapes by which a workbook holds characters that XML cannot (ST_Xstring).</summary>
internal static partial class EscapedText
{
    private const string NotInXml =
        @"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]";

    public static string Decode(string text) => text.Contains("_x", StringComparison.Ordinal) ? Escape().Replace(text, Unescape) : text;

    public static string Encode(string text) =>
        IsPlain(text) ? text : NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    public static string EncodeAttribute(string text) => Encode(text).Replace("\n", "_x000a_").Replace("\t", "_x0009_");

    /// <summary>For the parts that know no escapes, such as drawings.</summary>
    public static bool FitsXml(string text) => !ForbiddenCharacter().IsMatch(text);

    // Nearly all texts are, and this is several times faster than the regular expression.
    private static bool IsPlain(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExceptInRange(' ', '\uD7FF') && !text.Contains("_x", StringComparison.Ordinal);

    private static string Unescape(Match escape) =>
        ((char)int.Parse(escape.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();

    // The underscore that would complete an escape may itself come from escaping the next character.
    [GeneratedRegex(NotInXml + @"|\r|_(?=x[0-9A-Fa-f]{4}[_\x00-\x1F\uD800-\uDFFF\uFFFE\uFFFF])")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex(NotInXml)]
    private static partial Regex ForbiddenCharacter();
}
