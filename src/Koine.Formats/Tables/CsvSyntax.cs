using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Tables;

/// <summary>
/// Separated values as RFC 4180 and spreadsheets write them. Errors and minimal changes need the place of each cell, which CSV
/// libraries do not give.
/// </summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="IsPadded">Whether spaces follow each separator, as in a table typed by hand.</param>
internal sealed record CsvSyntax(char Separator, bool IsPadded = false)
{
    // A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first.
    private const string FormulaStarts = "=+-@\t\r";

    public IEnumerable<TableRow> Parse(SourceText source, Limits limits)
    {
        var text = source.Text;
        for (var position = 0; position < text.Length;)
        {
            var cells = new List<TableCell>();
            do
            {
                cells.Add(ReadCell(source, cells.Count == 0 ? position : position + 1));
                ReadLimits.CheckText(cells[^1].Text.Length, source, cells[^1].Start, limits);
                position = cells[^1].End;
            }
            while (position < text.Length && text[position] == Separator);

            position += text.AsSpan(position) switch { [] => 0, ['\r', '\n', ..] => 2, _ => 1 };
            yield return new TableRow(cells, position);
        }
    }

    public string Spell(string text, bool prefersQuotes, string newLine)
    {
        text = IsFormulaLike(text) ? "'" + text : text;

        var needsQuotes = text.Contains(Separator)
            || text.AsSpan().ContainsAny('"', '\r', '\n')
            || text != text.Trim()
            || text.StartsWith("```", StringComparison.Ordinal)
            || StrayLines.Explain(text) is not null;

        // A file whose rows end in CRLF reads a CRLF inside a cell as a line break, so a real one would lose its CR.
        var escaped = text.Replace("\"", "\"\"");
        return prefersQuotes || needsQuotes ? $"\"{(newLine == "\r\n" ? escaped.Replace("\r\n", "\r\r\n") : escaped)}\"" : text;
    }

    private static bool IsFormulaLike(ReadOnlySpan<char> text) => text.TrimStart('\'') is [var first, ..] && FormulaStarts.Contains(first);

    private static TableCell Cell(string text, int start, int end) =>
        new(text is ['\'', ..] && IsFormulaLike(text) ? text[1..] : text, start, end);

    private TableCell ReadCell(SourceText source, int start)
    {
        var text = source.Text;
        var opening = text.Length - text.AsSpan(start).TrimStart(' ').Length;
        if (opening == text.Length || text[opening] != '"')
        {
            var end = text.AsSpan(start).IndexOfAny(Separator, '\r', '\n') is >= 0 and var length ? start + length : text.Length;
            return Cell(IsPadded ? text[start..end].Trim(' ') : text[start..end], start, end);
        }

        var value = new StringBuilder();
        var position = opening;
        do
        {
            var closing = text.IndexOf('"', position + 1);
            if (closing < 0)
            {
                throw source.Error(
                    DiagnosticKind.Syntax,
                    "This quote is never closed. Close it, and write a quote inside a cell as \"\".",
                    opening);
            }

            value.Append(position > opening ? "\"" : "").Append(text, position + 1, closing - position - 1);
            position = closing + 1;
        }
        while (position < text.Length && text[position] == '"');

        position = text.Length - text.AsSpan(position).TrimStart(' ').Length;
        if (position < text.Length && text[position] != Separator && text[position] is not ('\r' or '\n'))
        {
            throw source.Error(
                DiagnosticKind.Syntax,
                $"Text follows the quote that ends the cell from {source.Span(opening, opening)}. Write a quote inside a cell as \"\".",
                position);
        }

        return Cell((source.NewLine == "\r\n" ? value.Replace("\r\n", "\n") : value).ToString(), start, position);
    }
}
