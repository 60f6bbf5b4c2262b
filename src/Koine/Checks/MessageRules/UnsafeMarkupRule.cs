using System.Globalization;
using System.Net;
using System.Text;

namespace Koine.Checks;

internal sealed class UnsafeMarkupRule()
    : MessageRule("unsafe-markup", DiagnosticSeverity.Error, "A translation has a script or an event handler that its source lacks.")
{
    public override IEnumerable<Fault> Check(CheckedMessage message)
    {
        foreach (var form in message.Forms)
        {
            if (message.Original is null || (form.Own.Tags.Count == 0 && !form.Text.Contains("](", StringComparison.Ordinal)))
            {
                continue;
            }

            if (Hazards(form.Own).Except(message.Original.Forms.SelectMany(Hazards)).FirstOrDefault() is { } hazard)
            {
                yield return new Fault(
                    $"{form.Subject} has {Phrases.Quote(hazard)}, which can run code and is not in the source. Remove it.");
            }
        }
    }

    // Each is spelled out in full, so that a script which the source has too may not be changed.
    private static IEnumerable<string> Hazards(AnalyzedText text)
    {
        for (var index = 0; index < text.Tags.Count; index++)
        {
            var tag = text.Tags[index];
            var name = tag.Name.ToLowerInvariant();
            if (!tag.IsClosing && name is "script" or "style")
            {
                var end = text.Text.IndexOf($"</{name}", tag.End, StringComparison.OrdinalIgnoreCase);
                yield return text.Text[tag.Start..(end < 0 ? text.Text.Length : end)];

                // The rest up to there is part of this hazard.
                while (index + 1 < text.Tags.Count && (end < 0 || text.Tags[index + 1].End <= end))
                {
                    index++;
                }
            }
            else if (name is "iframe" or "frame" or "object" or "embed" or "base" or "meta" or "link" or "form"
                && tag.Attributes.Any(HasValue))
            {
                yield return text.Text[tag.Start..tag.End];
            }

            foreach (var (attribute, value) in tag.Attributes.Where(HasValue))
            {
                if (attribute.StartsWith("on", StringComparison.OrdinalIgnoreCase) || IsScriptAddress(value))
                {
                    yield return $"{attribute}=\"{value}\"";
                }
            }
        }

        // A link in Markdown.
        foreach (var target in text.Text.Split("](").Skip(1).Where(IsScriptAddress))
        {
            yield return target.Split(')')[0];
        }
    }

    private static bool HasValue(KeyValuePair<string, string> attribute) => attribute.Value.Length > 0;

    private static bool IsScriptAddress(string value)
    {
        // Browsers decode character references, and skip white space and control characters in a scheme.
        var address = string.Concat(Decode(value).Where(character => character > ' ')).ToLowerInvariant();
        return address.StartsWith("javascript:", StringComparison.Ordinal)
            || address.StartsWith("vbscript:", StringComparison.Ordinal)
            || (address.StartsWith("data:", StringComparison.Ordinal) && address.Split(',')[0] is var type
                && (type.Contains("html", StringComparison.Ordinal) || type.Contains("xml", StringComparison.Ordinal)));
    }

    // WebUtility knows neither HTML5's names for punctuation nor numbers without a semicolon.
    private static string Decode(string value)
    {
        var pieces = value.Replace("&colon;", ":", StringComparison.Ordinal)
            .Replace("&Tab;", "", StringComparison.Ordinal)
            .Replace("&NewLine;", "", StringComparison.Ordinal)
            .Split("&#");
        var decoded = new StringBuilder(pieces[0]);
        foreach (var piece in pieces.Skip(1))
        {
            var isHex = piece is ['x' or 'X', ..];
            var number = piece.AsSpan(isHex ? 1 : 0);
            var rest = number.TrimStart(isHex ? "0123456789abcdefABCDEF" : "0123456789");
            var style = isHex ? NumberStyles.HexNumber : NumberStyles.None;
            decoded.Append(ushort.TryParse(number[..^rest.Length], style, CultureInfo.InvariantCulture, out var code) ? (char)code : '?');
            decoded.Append(rest is [';', .. var after] ? after : rest);
        }

        return WebUtility.HtmlDecode(decoded.ToString());
    }
}
