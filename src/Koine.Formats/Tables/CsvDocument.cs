using Koine.Formats.Text;

namespace Koine.Formats.Tables;

/// <summary>A parsed CSV or TSV file.</summary>
internal sealed record CsvDocument(SourceText Source, CsvSyntax Syntax, TableContent Content)
{
    private const string Separators = ",;\t|";

    public static CsvDocument Parse(CatalogInput input, ReadOptions options)
    {
        var source = TextDecoder.Decode(input, options);
        var syntax = DetectSyntax(source, options.Limits) ?? throw source.Error(
            DiagnosticKind.Ambiguous,
            "No row names the columns. Begin the table with headings such as key,en,de.",
            0);
        var rows = syntax.Parse(source, options.Limits).ToList();
        if (StrayLines.FindAmong(rows.Select(row => row.Cells[0].Start), source) is { } stray)
        {
            throw stray;
        }

        var content = new TableContent(rows, TableHeader.Find(rows)!, input.Name, options, cell => source.Span(cell.Start, cell.End));
        return new CsvDocument(source, syntax, content);
    }

    /// <summary>The separator that makes the headings understood best; null if none makes any.</summary>
    public static CsvSyntax? DetectSyntax(SourceText source, Limits limits)
    {
        CatalogException? firstError = null;
        (CsvSyntax? Syntax, (int ClearFrom, int Score) Rank) best = (null, (int.MinValue, 0));
        foreach (var separator in Separators.Where(source.Text.Contains).DefaultIfEmpty(','))
        {
            var rows = new List<TableRow>();
            try
            {
                rows.AddRange(FirstRows(new CsvSyntax(separator), source, limits));
            }
            catch (CatalogException error)
            {
                // Quotes make no sense under the wrong separator. Under the right one, the rows before the error tell.
                firstError ??= error;
            }

            if (TableHeader.Find(rows) is { } header && RankOf(header, rows[header.RowIndex]) is var rank && rank.CompareTo(best.Rank) > 0)
            {
                // A row that ends in a separator has a last cell with no room for padding.
                var headings = rows[header.RowIndex].Cells.Skip(1).Where(cell => cell.End > cell.Start).ToList();
                var isPadded = headings.Count > 0 && headings.TrueForAll(cell => source.Text[cell.Start] == ' ');
                best = (new CsvSyntax(separator, isPadded), rank);
            }
        }

        return best.Syntax ?? (firstError is null ? null : throw firstError);
    }

    /// <summary>Whether a changed text has the same headings. A row that is edited or moves up may look more like them.</summary>
    public bool HasHeaderOf(string changed, Limits limits)
    {
        try
        {
            var source = SourceText.New(changed);
            return DetectSyntax(source, limits) is { } syntax
                && syntax.Separator == Syntax.Separator
                && TableHeader.Find([.. FirstRows(syntax, source, limits)])?.RowIndex == Content.Header.RowIndex;
        }
        catch (CatalogException)
        {
            return false;
        }
    }

    private static IEnumerable<TableRow> FirstRows(CsvSyntax syntax, SourceText source, Limits limits)
    {
        var withText = 0;
        return syntax.Parse(source, limits).TakeWhile(row => (withText += row.IsBlank ? 0 : 1) <= TableHeader.SearchedRows);
    }

    // Under the wrong separator, a text further down may look like more headings. So the first row of nothing but headings wins.
    private static (int ClearFrom, int Score) RankOf(TableHeader header, TableRow row)
    {
        var isClear = header.Score > 1 && header.Score == row.Cells.Count(cell => cell.Text.Trim().Length > 0);
        return (isClear ? -row.Cells[0].Start : int.MinValue, header.Score);
    }
}
