using Koine.Workbooks.Flow;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Translating;

/// <summary>The translation of one workbook: read it, propose translations, take back the unsafe ones, and write the rest.</summary>
internal sealed class Translation(Workbook workbook, Glossary glossary)
{
    private static readonly Reason NotListed = new(
        "it must go on matching a text that is not on the list of texts to translate",
        "Add that text to the list.");

    private readonly List<Diagnostic> _errors = [];

    public static WorkbookResult Run(CatalogInput input, Glossary glossary, Language? language, Limits limits)
    {
        using var package = new Package(input, limits);
        var workbook = WorkbookReader.Read(package, glossary);
        new Translation(workbook, glossary).Decide();
        var outcome = new Outcome(workbook, glossary, language);
        Write(workbook, outcome);
        if (language is not null || glossary.IsReversed)
        {
            DocumentProperties.SetLanguage(package, language);
        }

        var content = package.Save();
        return new TranslationReport(outcome, glossary).ToResult(content);
    }

    private static void Write(Workbook workbook, Outcome outcome)
    {
        workbook.Edits.ForEach(edit => edit(outcome));
        workbook.Strings.Update(outcome);
        outcome.Results.MarkStale();
        workbook.Sheets.ForEach(sheet => SheetWriter.Update(sheet, outcome));
        DocumentProperties.RenameTitles(workbook);
        var hasChanged = workbook.Texts.Exists(site => site.IsChanged) || workbook.Formulas.Exists(formula => formula.IsChanged);
        if (hasChanged && workbook.Formulas.Exists(formula => formula.IsInCell))
        {
            DocumentProperties.RecalculateOnOpening(workbook);
        }
    }

    private void Decide()
    {
        var solver = new Solver(workbook.Constraints);
        workbook.Texts.ForEach(Propose);
        workbook.Constraints.Rules.Add(KeepWhatDoesNotFit);
        solver.Solve(workbook.Texts);
        CheckSheetNames();
        workbook.Formulas.ForEach(Rewrite);
        if (_errors.Count > 0)
        {
            throw new CatalogException([.. _errors.Distinct()]);
        }
    }

    private void Propose(TextSite site)
    {
        var terms = site.IsForReaders ? glossary.Find(site) : [];
        site.HasEntry = terms.Length > 0;
        if (terms is [var only])
        {
            site.Propose(only.To);
        }
        else if (terms.Length > 1)
        {
            var choices = string.Join(" or ", terms.Select(term => Reason.Quote(term.To)));
            var remedy = glossary.IsReversed ? "Give these different translations." : "Remove one of these entries.";
            site.Deny(new Reason($"it is ambiguous: by the catalog it could be {choices}", remedy, DiagnosticKind.Ambiguous));
        }
        else if (glossary.Excludes(site.Source) && !site.FollowsCells)
        {
            site.Keep(NotListed);
        }
    }

    private bool KeepWhatDoesNotFit()
    {
        var hasUndone = false;
        foreach (var site in workbook.Texts)
        {
            hasUndone |= site.IsChanged && TextLimits.Obstacle(site) is { } obstacle && site.Keep(obstacle);
        }

        return hasUndone;
    }

    private void CheckSheetNames()
    {
        var names = workbook.Sheets.ConvertAll(sheet => sheet.Name);
        var byNewName = names.ToLookup(name => name.Current, StringComparer.OrdinalIgnoreCase);
        foreach (var name in names.Where(name => name.IsChanged))
        {
            var twin = byNewName[name.Current].FirstOrDefault(other => other != name);
            var fault = TextLimits.SheetNameFault(name.Current)
                ?? (twin is null ? null : $"the sheet {Reason.Quote(twin.Source)} would have the same name");
            if (fault is not null)
            {
                var refused = name.Current.ReplaceLineEndings(" ");
                AddError(
                    glossary.Find(name).FirstOrDefault(),
                    twin is null ? DiagnosticKind.Unsupported : DiagnosticKind.KeyClash,
                    $"The sheet {Reason.Quote(name.Source)}{OfWorkbook()} cannot be named \"{refused}\": {fault}. "
                        + $"Change the translation, or give the name its own in an entry with the context \"{Scope.SheetNameContext}\".");
            }
        }
    }

    private void Rewrite(Formula formula)
    {
        var (text, fault) = formula.Replacement is { } term
            ? FormulaReplacement.Make(workbook, formula, term)
            : (FormulaRewriter.Rewrite(workbook, formula), null);
        formula.Current = text ?? formula.Text;
        if (fault is not null)
        {
            var message =
                $"The entry for {Reason.Quote(formula.Replacement!.From)} cannot replace {formula.Description}{OfWorkbook()}: {fault}";
            AddError(formula.Replacement, DiagnosticKind.Syntax, message);
        }
        else if (formula.IsChanged && formula.Current.Length > TextLimits.MaxFormula && formula.Text.Length <= TextLimits.MaxFormula)
        {
            var message = $"Translation would make {formula.Description} longer than the {TextLimits.MaxFormula} characters that Excel "
                + "allows. Shorten the names of the sheets that it uses.";
            AddError(formula.Replacement, DiagnosticKind.Limit, message);
        }
    }

    private string OfWorkbook() => workbook.Package.Name is { } name ? $" of {Path.GetFileName(name)}" : "";

    private void AddError(Term? entry, DiagnosticKind kind, string message) => _errors.Add(
        entry?.Diagnose(DiagnosticSeverity.Error, kind, message)
            ?? new Diagnostic(DiagnosticSeverity.Error, kind, message, workbook.Package.Name));
}
