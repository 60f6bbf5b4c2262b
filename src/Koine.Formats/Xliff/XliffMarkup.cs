using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>Spells the texts of one unit.</summary>
/// <param name="escaper">The file's escaper, set to the unit's key.</param>
/// <param name="codes">The file's inline codes.</param>
/// <param name="unit">The unit.</param>
/// <param name="old">The unit as the file has it, if it does.</param>
/// <param name="report">Where broken codes are noted.</param>
internal sealed class XliffMarkup(XmlEscaper escaper, InlineCodes codes, XliffUnit unit, XliffUnit? old, WriteReport report)
{
    public XmlEscaper Escaper => escaper;

    public string Source => Spell(unit.Source);

    public string Target => Spell(unit.Target ?? "");

    private static bool HasCodes(XmlNode node) =>
        node.AllElements.Any(child => node.LocalName is "source" or "target" ? InlineCodes.CharacterOf(child) is null : HasCodes(child));

    private string Spell(string text)
    {
        var hadCodes = old is not null && HasCodes(old.Element!);

        // A source that only talks about a tag has it escaped, and so must its translation.
        if (old is not null && !hadCodes && old.Source == unit.Source && old.Source.Contains('<'))
        {
            return codes.Escape(text);
        }

        var markup = codes.ToMarkup(text, out var hasBrokenCodes);
        if (hasBrokenCodes && hadCodes)
        {
            report.Warn(
                DiagnosticKind.Syntax,
                $"The inline codes in '{unit.Key}' do not pair up, so they were written as text. Mend them.",
                unit.Key);
        }

        return markup;
    }
}
