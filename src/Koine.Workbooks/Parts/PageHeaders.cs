using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>
/// Headers and footers. A text is what stands between codes for position and format; codes for fields, as in
/// <c>Page &amp;P of &amp;N</c>, are part of it.
/// </summary>
internal static partial class PageHeaders
{
    private const int MaxLength = 255;

    public static void Read(Workbook workbook, XElement owner, Sheet sheet)
    {
        foreach (var element in owner.All("oddHeader", "oddFooter", "evenHeader", "evenFooter", "firstHeader", "firstFooter"))
        {
            var original = workbook.Package.Guard.Checked(EscapedText.Decode(element.Value), new Place(sheet));
            var pieces = Pieces().Matches(original)
                .Select(piece => (piece.Value, Site: piece.Groups["text"].Success ? Register(workbook, piece.Value.Trim(), sheet) : null))
                .ToList();
            var sites = pieces.Select(piece => piece.Site).OfType<TextSite>().ToList();
            workbook.Constraints.RequireLength(sites, () => Join(pieces).Length, MaxLength, "a header or footer");
            workbook.Edits.Add(_ =>
            {
                if (sites.Exists(site => site.IsChanged))
                {
                    element.Value = EscapedText.Encode(Join(pieces));
                }
            });
        }
    }

    /// <summary>A header's text without its field codes.</summary>
    public static string WordsOf(string text) => Ampersands().Replace(text, "");

    private static bool HasFields(string text) => Ampersands().Matches(text).Any(code => code.Groups["field"].Success);

    private static TextSite? Register(Workbook workbook, string text, Sheet sheet) =>
        text.Length == 0 ? null : workbook.AddText(TextKind.Header, HasFields(text) ? text : text.Replace("&&", "&"), new Place(sheet));

    private static string Join(List<(string Value, TextSite? Site)> pieces)
    {
        var joined = new StringBuilder();
        var previous = "";
        foreach (var (value, site) in pieces)
        {
            var text = site is { IsChanged: true } ? value.Replace(value.Trim(), Escape(site.Current, value)) : value;

            // A digit would become part of a font size before it.
            var needsSpace = site is { IsChanged: true } && text is [>= '0' and <= '9', ..] && previous is ['&', >= '0' and <= '9', ..];
            joined.Append(needsSpace ? " " : "").Append(text);
            previous = value;
        }

        return joined.ToString();
    }

    // A translation has only the fields of its source. Any other ampersand, as in "R&D", is text.
    private static string Escape(string translation, string original)
    {
        var fields = Ampersands().Matches(original).Where(code => code.Groups["field"].Success).Select(code => code.Value).ToList();
        return fields.Count == 0
            ? translation.Replace("&", "&&")
            : Ampersands().Replace(translation, code => code.Value == "&&" || fields.Contains(code.Value) ? code.Value : "&" + code.Value);
    }

    [GeneratedRegex("""(?<text>(?:[^&]|&[&PNDTFAZ])+)|&(?:"[^"]*"|[0-9]{1,3}|K[0-9A-Fa-f+-]{6}|.)?""", RegexOptions.Singleline)]
    private static partial Regex Pieces();

    [GeneratedRegex("&(?:&|(?<field>[PNDTFAZ]))?")]
    private static partial Regex Ampersands();
}
