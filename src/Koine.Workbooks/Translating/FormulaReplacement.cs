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
        return FindFault(workbook, written, formula.Place) is { } fault ? (null, fault) : (written, null);
    }

    // Excel would call the workbook damaged, and drop the formula.
    private static string? FindFault(Workbook workbook, string formula, Place place)
    {
        var isExternal = false;
        foreach (var token in FormulaTokenizer.Tokenize(formula))
        {
            var text = token.In(formula);
            var sheet = token.Kind == TokenKind.Sheet ? SheetPrefix.Parse(text) : null;
            var fault = token.Kind switch
            {
                TokenKind.Sheet when !sheet!.IsExternal => CheckSheet(workbook, sheet.Last ?? sheet.First),
                TokenKind.Structured when !isExternal => CheckColumns(workbook, new StructuredReference(text.ToString()), place),
                TokenKind.Text when FormulaTokenizer.Unquote(text).Length > TextLimits.MaxLiteral =>
                    $"Excel allows {TextLimits.MaxLiteral} characters in a formula's text. Split it, and join the parts with &.",
                _ => null,
            };
            if (fault is not null)
            {
                return fault;
            }

            isExternal = sheet is { IsExternal: true };
        }

        return null;
    }

    private static string? CheckSheet(Workbook workbook, string name) =>
        name.Length == 0 || workbook.Sheets.Exists(sheet => sheet.Name.Current.Equals(name, StringComparison.OrdinalIgnoreCase))
            ? null
            : $"the workbook has no sheet {Reason.Quote(name)}. Correct the name.";

    private static string? CheckColumns(Workbook workbook, StructuredReference reference, Place place)
    {
        if (workbook.FindTable(reference, place) is not { } table)
        {
            return $"the workbook has no table {Reason.Quote(reference.Table)}. Correct the name.";
        }

        var names = table.Columns.Select(column => table.NewNameOf(column.Name) ?? column.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return reference.Columns.Find(column => !names.Contains(column) && !names.Contains(column.Trim())) is { } unknown
            ? $"the table {table.Name} has no column {Reason.Quote(unknown)}. Correct the name."
            : null;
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
