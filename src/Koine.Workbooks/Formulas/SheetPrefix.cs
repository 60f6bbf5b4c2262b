using System.Text;
using System.Text.RegularExpressions;

namespace Koine.Workbooks.Formulas;

/// <summary>The sheet, or the first and last of several, that a reference names.</summary>
/// <param name="Book">The workbook's number in brackets; empty if there is none.</param>
/// <param name="First">The sheet. It is empty before a name of the whole workbook.</param>
/// <param name="Last">The last sheet of a 3-D reference.</param>
internal sealed partial record SheetPrefix(string Book, string First, string? Last)
{
    public bool IsExternal => Book is not ("" or "[0]");

    /// <summary>Reads a <see cref="TokenKind.Sheet"/> token.</summary>
    public static SheetPrefix Parse(ReadOnlySpan<char> token)
    {
        // No sheet name holds a colon or a bracket, so these mean the same inside and outside quotes.
        var unquoted = new StringBuilder();
        for (var rest = token[..^1]; !rest.IsEmpty;)
        {
            var quoted = rest[0] == '\'' ? FormulaTokenizer.QuotedLength(rest) : 0;
            unquoted.Append(quoted > 0 ? rest[1..(quoted - 1)].ToString().Replace("''", "'") : rest[..1]);
            rest = rest[Math.Max(quoted, 1)..];
        }

        var names = unquoted.ToString();
        var bookLength = names.LastIndexOf(']') + 1;
        var sheets = names[bookLength..].Split(':', 2);
        return new SheetPrefix(names[..bookLength], sheets[0], sheets.ElementAtOrDefault(1));
    }

    /// <summary>A sheet's name as a formula spells it.</summary>
    public static string Quote(string name) => NeedsQuotes(name) ? InQuotes(name) : name;

    public override string ToString()
    {
        var names = Last is null ? Book + First : $"{Book}{First}:{Last}";
        return (NeedsQuotes(First) || NeedsQuotes(Last ?? "") ? InQuotes(names) : names) + "!";
    }

    private static string InQuotes(string name) => $"'{name.Replace("'", "''")}'";

    private static bool NeedsQuotes(string name) => name.Length > 0 && (!PlainWord().IsMatch(name) || ReadsAsSomethingElse().IsMatch(name));

    [GeneratedRegex(@"^[\p{L}_][\p{L}0-9_.]*\z")]
    private static partial Regex PlainWord();

    // A cell in A1 or R1C1 style, or a Boolean. Quotes that were not needed do no harm.
    [GeneratedRegex(@"(?i)^([A-Z]{1,3}[0-9]+(\.|\z)|(R|C|RC)([0-9]|\z)|(TRUE|FALSE)\z)", RegexOptions.CultureInvariant)]
    private static partial Regex ReadsAsSomethingElse();
}
