using System.Text.RegularExpressions;

namespace Koine.Workbooks.Translating;

/// <summary>
/// Fits a pseudo-localized catalog to a workbook. Nobody corrects its entries by hand, so what would be a translator's error, a sheet
/// name with brackets or a header with a garbled code, is mended here.
/// </summary>
internal static partial class PseudoTerms
{
    private const int SampleSize = 20;

    /// <summary>Whether a catalog has a pseudo-locale's tag or, as its format or name may hide that, just the texts of one.</summary>
    public static bool IsPseudo(Catalog catalog, List<Term> terms) =>
        catalog.Language is { Region: "XA" or "XB" } or { Code: "qps" }
        || terms.Take(SampleSize).Any(term => term.To is ['[', .., ']'] && term.To != term.From && IsMadeUp(term));

    /// <summary>The terms, and one more for each text that could be a sheet's name, so that reading back finds that too.</summary>
    public static List<Term> Fit(List<Term> terms)
    {
        var fitted = terms.Where(term => !term.Scope.IsSheetName).Select(WithFieldCodes).ToList();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var names = terms
            .Where(term => !term.Scope.Cell.IsKnown && term.To.Length > 0 && TextLimits.SheetNameFault(term.From) is null)
            .OrderByDescending(term => term.Scope.IsSheetName)
            .DistinctBy(term => term.From);
        fitted.AddRange(names.Select(term => term with { To = AsSheetName(term.To, taken), Scope = Scope.SheetName }));
        return fitted;
    }

    private static bool IsMadeUp(Term term) =>
        term.To == new PseudoLocalizer().Localize(term.From)
        || term.To == new PseudoLocalizer { RightToLeft = true, Accents = false }.Localize(term.From);

    private static string AsSheetName(string text, HashSet<string> taken)
    {
        var whole = text.Replace('[', '(').Replace(']', ')');
        var name = whole.Length <= TextLimits.MaxSheetName ? whole : Cut(whole, "…");
        for (var number = 2; !taken.Add(name); number++)
        {
            name = Cut(whole, $"…{number}");
        }

        return name;
    }

    private static string Cut(string text, string ending)
    {
        var length = Math.Min(text.Length, TextLimits.MaxSheetName - ending.Length);
        return text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + ending;
    }

    // "Page &P" comes back as "[Þååĝé &Þ]", in which Excel finds no page number.
    private static Term WithFieldCodes(Term term)
    {
        var codes = new Queue<string>(Ampersand().Matches(term.From).Select(code => code.Value));
        string Restore(Match madeUp) =>
            codes.TryDequeue(out var code) && code is ['&', 'P' or 'N' or 'D' or 'T' or 'F' or 'A' or 'Z'] ? code : madeUp.Value;

        return codes.Count == 0 ? term : term with { To = Ampersand().Replace(term.To, Restore) };
    }

    // An ampersand, and the word after it with its marks of direction.
    [GeneratedRegex(@"&(?:&|[\p{L}\p{Cf}]*)")]
    private static partial Regex Ampersand();
}
