using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;

namespace Koine.Workbooks.Translating;

/// <summary>Tells what was not translated, where and why, and what to check by hand.</summary>
internal sealed class TranslationReport(Outcome outcome, Glossary glossary)
{
    private const int NamedPlaces = 3;

    private readonly Workbook _workbook = outcome.Workbook;
    private readonly List<Diagnostic> _diagnostics = [];

    public WorkbookResult ToResult(ReadOnlyMemory<byte> content)
    {
        ReportKeptTexts();
        ReportReplacements();
        ReportUnusedCellEntries();
        ReportSimplifiedFormats();
        ReportUnreadParts();
        var changed = _workbook.Texts.Where(site => site.SharedIndex < 0 && site.IsChanged).Concat(_workbook.Strings.ChangedCells);
        return new WorkbookResult(content, _diagnostics, changed.DistinctBy(site => site.Source).Count(), FindMissing());
    }

    private static string Describe(IEnumerable<TextSite> sites)
    {
        var places = sites.Select(site => (site.Place, IsName: site.Kind == TextKind.SheetName)).Distinct().ToList();
        var named = places.Take(NamedPlaces).Select(found => found.IsName ? $"the name of the sheet {found.Place}" : $"{found.Place}");
        return string.Join(", ", named) + (places.Count > NamedPlaces ? $" and {places.Count - NamedPlaces} more places" : "");
    }

    // The opening quote is left out, since a criterion's operator may follow it.
    private static bool HasLiteral(string formula, string text) =>
        formula.Contains(FormulaTokenizer.Quote(text)[1..], StringComparison.OrdinalIgnoreCase);

    private void Add(DiagnosticSeverity severity, DiagnosticKind kind, string message, string? text = null) =>
        _diagnostics.Add(new Diagnostic(severity, kind, message, _workbook.Package.Name, Key: text is null ? null : new MessageKey(text)));

    private string[] FindMissing()
    {
        var texts = _workbook.Texts
            .Where(site => !site.IsChanged && !site.HasEntry && !site.WasDenied && Extraction.IsWorthListing(site))
            .Select(site => site.Source)
            .Concat(_workbook.Sheets.SelectMany(sheet => sheet.Cells.UnknownTexts).Where(Extraction.HasLetter));

        // A set that grew to a million texts would leave twice its size behind as garbage.
        var missing = new HashSet<string>(_workbook.Strings.Count);
        missing.UnionWith(texts.Where(text => !glossary.Excludes(text)));
        return [.. missing];
    }

    private void ReportKeptTexts()
    {
        // The literals of a replaced formula are not written.
        var replaced = _workbook.Formulas
            .Where(formula => formula.Replacement is not null)
            .SelectMany(formula => formula.Texts)
            .ToHashSet();
        foreach (var sites in _workbook.Texts.Where(site => site.WasDenied && !replaced.Contains(site)).GroupBy(site => site.Source))
        {
            foreach (var alike in sites.GroupBy(site => site.KeptBecause!.Remedy))
            {
                var reason = alike.First().KeptBecause!;
                var message = $"{Reason.Quote(sites.Key)} stays as it is in {Describe(alike)}, because {reason.Cause}. {reason.Remedy}";
                Add(DiagnosticSeverity.Warning, reason.Kind, message, sites.Key);
            }
        }
    }

    private void ReportReplacements()
    {
        foreach (var formula in _workbook.Formulas.Where(formula => formula.Replacement is not null))
        {
            // The replacement is written as it is, so its strings must be what the cells really became.
            var expected = formula.Texts.Where(site => site.Has(Roles.Sought | Roles.Searched) && (site.WasDenied || site.IsChanged));
            if (expected.FirstOrDefault(site => !HasLiteral(formula.Current, site.Current)) is { } text)
            {
                var message = $"The catalog replaces {formula.Description} by one that lacks {Reason.Quote(text.Current)}, "
                    + "which other cells or formulas match. Check that it computes the same.";
                Add(DiagnosticSeverity.Warning, DiagnosticKind.Ambiguous, message, text.Source);
            }
        }
    }

    private void ReportUnusedCellEntries()
    {
        // One catalog may serve many workbooks, so an entry for a sheet that this one lacks is no fault.
        var sheets = _workbook.Sheets.ToLookup(sheet => glossary.SourceNameOf(sheet.Name.Source).ToUpperInvariant());
        foreach (var term in glossary.CellTerms.Where(_ => !glossary.IsReversed))
        {
            foreach (var sheet in sheets[term.Scope.Sheet!])
            {
                var isUsed = sheet.ByPosition.At(term.Scope.Cell) switch
                {
                    TextSite site => glossary.Find(site).Contains(term),
                    Formula formula => formula.Replacement == term || formula.Texts.Any(site => glossary.Find(site).Contains(term)),
                    _ => false,
                };
                if (!isUsed)
                {
                    var message = $"The entry is for {new Place(sheet, term.Scope.Cell)}, but that cell does not hold "
                        + $"{Reason.Quote(term.From)}. If the text has moved, correct the context.";
                    _diagnostics.Add(term.Diagnose(DiagnosticSeverity.Warning, DiagnosticKind.Dropped, message));
                }
            }
        }
    }

    private void ReportSimplifiedFormats()
    {
        foreach (var sites in outcome.Simplified.GroupBy(site => site.Source))
        {
            var remedy = glossary.IsReversed ? "" : " To keep them, mark the parts in the translation as <1>this</1>.";
            var message =
                $"{Reason.Quote(sites.Key)} in {Describe(sites)} is translated, but some of its words lost their own format.{remedy}";
            Add(DiagnosticSeverity.Info, DiagnosticKind.Dropped, message, sites.Key);
        }
    }

    private void ReportUnreadParts()
    {
        var package = _workbook.Package;
        var isRenamed = _workbook.Sheets.Exists(sheet => sheet.Name.IsChanged)
            || _workbook.Tables.Values.Any(table => table.Columns.Exists(column => column.Header is { IsChanged: true }));
        foreach (var (kind, what) in new[] { ("vbaProject", "macros"), ("connections", "data connections") })
        {
            if (isRenamed && package.Related(_workbook.Part, kind).Any())
            {
                var message = $"The workbook's {what} are kept unchanged. Check whether they use the old names of sheets or columns.";
                Add(DiagnosticSeverity.Warning, DiagnosticKind.Unsupported, message);
            }
        }

        if (package.HasChanges && package.Related("", "origin").Any())
        {
            Add(
                DiagnosticSeverity.Warning,
                DiagnosticKind.Dropped,
                "The workbook's digital signature does not cover the translation. Sign it again.");
        }
    }
}
