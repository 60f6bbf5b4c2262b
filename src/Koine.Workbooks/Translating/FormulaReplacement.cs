using System.Text;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Translating;

/// <summary>Puts a catalog's formula in the place of the workbook's. It may name sheets and columns in either language.</summary>
internal static class FormulaReplacement
{
    /// <summary>The formula to write, or else what is wrong with the entry.</summary>
    public static (string? Text, string? Fault) Make(Workbook workbook, Formula formula, Term term)
    {
        if (term.To.Trim() is not ['=', .. var text] || FormulaParser.Parse(text) is null)
        {
            return (null, "it is not a formula. Start it with =, use English function names, and separate arguments by commas.");
        }

        var written = FormulaRewriter.Rewrite(workbook, RestorePrefixes(text, formula.Text), formula.Place, _ => null);
        var unknown = FormulaTokenizer.Tokenize(written)
            .Where(token => token.Kind == TokenKind.Sheet)
            .Select(token => SheetPrefix.Parse(token.In(written)))
            .Where(prefix => !prefix.IsExternal)
            .Select(prefix => prefix.Last ?? prefix.First)
            .FirstOrDefault(name => name.Length > 0
                && !workbook.Sheets.Exists(sheet => sheet.Name.Current.Equals(name, StringComparison.OrdinalIgnoreCase)));
        return unknown is null ? (written, null) : (null, $"the workbook has no sheet {Reason.Quote(unknown)}. Correct the name.");
    }

    // People copy XLOOKUP from the formula bar, but the file must say _xlfn.XLOOKUP.
    private static string RestorePrefixes(string replacement, string original)
    {
        var stored = FormulaTokenizer.Tokenize(original)
            .Where(token => token.Kind == TokenKind.Function)
            .Select(token => token.In(original).ToString())
            .ToLookup(FormulaParser.ShownName);
        var restored = new StringBuilder();
        foreach (var token in FormulaTokenizer.Tokenize(replacement))
        {
            var text = token.In(replacement).ToString();
            restored.Append(token.Kind == TokenKind.Function ? stored[FormulaParser.ShownName(text)].FirstOrDefault(text) : text);
        }

        return restored.ToString();
    }
}
