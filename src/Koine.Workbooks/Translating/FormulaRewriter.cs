using System.Text;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Translating;

/// <summary>Writes new sheet names, column names and literals into formulas, token by token.</summary>
internal static class FormulaRewriter
{
    public static string Rewrite(Workbook workbook, Formula formula) => Rewrite(workbook, formula.Text, formula.Place, formula.LiteralAt);

    /// <summary>Renames sheets and columns in a formula, and gives each string the value that is returned for its position.</summary>
    public static string Rewrite(Workbook workbook, string formula, Place place, Func<int, string?> literalAt)
    {
        StringBuilder? rewritten = null;
        var copied = 0;
        var isExternal = false;
        foreach (var token in FormulaTokenizer.Tokenize(formula))
        {
            var text = token.In(formula);
            var sheet = token.Kind == TokenKind.Sheet ? SheetPrefix.Parse(text) : null;
            var replacement = token.Kind switch
            {
                TokenKind.Sheet => Rename(workbook, sheet!),
                TokenKind.Structured when !isExternal => Rename(workbook, new StructuredReference(text.ToString()), place),
                TokenKind.Text when literalAt(token.Start) is { } value => FormulaTokenizer.Quote(value),
                _ => null,
            };
            isExternal = sheet is { IsExternal: true };
            if (replacement is not null && !text.SequenceEqual(replacement))
            {
                (rewritten ??= new StringBuilder()).Append(formula, copied, token.Start - copied).Append(replacement);
                copied = token.End;
            }
        }

        return rewritten?.Append(formula, copied, formula.Length - copied).ToString() ?? formula;
    }

    /// <summary>Renames the target of a link. Some programs leave out the quotes there, and LibreOffice writes <c>Sheet.A1</c>.</summary>
    public static string RenameLocation(Workbook workbook, string location)
    {
        var end = location.LastIndexOf(location.Contains('!') ? '!' : '.');
        if (end > 0 && (location[end] == '!' || CellRange.Parse(location.AsSpan(end + 1)) is not null)
            && workbook.FindSheet(location[..end])?.Name is { } name)
        {
            return name.IsChanged ? $"{SheetPrefix.Quote(name.Current)}!{location[(end + 1)..]}" : location;
        }

        return Rewrite(workbook, location, default, _ => null);
    }

    private static string? Rename(Workbook workbook, StructuredReference reference, Place place) =>
        workbook.FindTable(reference, place) is { } table ? reference.Rename(table.NewNameOf) : null;

    private static string? Rename(Workbook workbook, SheetPrefix prefix)
    {
        var first = workbook.FindSheet(prefix.First)?.Name;
        var last = workbook.FindSheet(prefix.Last)?.Name;
        if (prefix.IsExternal || !(first is { IsChanged: true } || last is { IsChanged: true }))
        {
            return null;
        }

        // In start:Data!B9 the first word is a defined name.
        return first is null
            ? $"{prefix.First}:{SheetPrefix.Quote(last!.Current)}!"
            : (prefix with { First = first.Current, Last = last?.Current ?? prefix.Last }).ToString();
    }
}
