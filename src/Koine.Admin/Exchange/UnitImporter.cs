using Koine.Admin.Wording;
using Koine.Strings;
using Koine.Strings.Exchange;

namespace Koine.Admin.Exchange;

/// <summary>Plans an import into any source. It sets the texts of units that exist, and removes nothing.</summary>
internal sealed class UnitImporter(EditorRequest editor, OpenSource source, ImportOptions options)
{
    private const int NamedKeys = 3;

    private readonly List<ImportDifference> _differences = [];
    private readonly List<UnitEdit> _edits = [];
    private readonly List<string> _warnings = [];
    private readonly List<string> _unknown = [];
    private int _unchanged;

    public async Task<ImportPlan> PlanAsync(IReadOnlyList<Catalog> catalogs)
    {
        var query = new UnitQuery { Languages = [.. catalogs.Select(catalog => catalog.Language!)] };
        var all = await source.Units.ReadAllAsync(query, editor.Aborted).ToListAsync(editor.Aborted);
        var units = all.ToLookup(unit => (unit.Key.Name, unit.Key.Context));
        foreach (var catalog in catalogs)
        {
            _warnings.AddRange(catalog.Diagnostics.Select(editor.Localizer.Explain));
            foreach (var entry in catalog.Entries.Where(entry => entry.HasTranslation))
            {
                if (units[(entry.Key.Name, entry.Key.Context)].ToList() is [var unit])
                {
                    Merge(unit, entry, catalog);
                }
                else
                {
                    _unknown.Add(entry.Key.Name);
                }
            }
        }

        if (_unknown.Count > 0)
        {
            _warnings.Add(editor.Localizer.Plural(
                _unknown.Count,
                "Skipped {0} text whose key is unknown: {1}",
                "Skipped {0} texts whose keys are unknown, such as: {1}",
                string.Join(", ", _unknown.Take(NamedKeys))));
        }

        return new ImportPlan(_differences, KeysAdded: 0, _unchanged, _warnings, () => source.WriteAsync(_edits));
    }

    private static UnitText WithStoredForms(UnitText text, UnitText? stored)
    {
        if (text.Plurals is not { } plurals || stored?.Plurals is not { } storedPlurals)
        {
            return text;
        }

        var lacking = storedPlurals.Categories.Where(category => string.IsNullOrEmpty(plurals[category]));
        return new UnitText(lacking.Aggregate(plurals, (forms, category) => forms.With(category, storedPlurals[category])));
    }

    private void Merge(Unit unit, CatalogEntry entry, Catalog catalog)
    {
        var language = catalog.Language!;
        var stored = unit[language];
        var text = WithStoredForms(UnitEntries.TextOf(entry)!, stored.Text);
        var state = entry.State == TranslationState.Approved && options.IgnoreApprovals ? TranslationState.Translated : entry.State;
        var madeFrom = language == source.Default ? null : UnitEntries.SourceOf(entry);
        var isOutdated = madeFrom is not null && unit.Source is not null && !SourceTexts.Agree(unit.Source, madeFrom);
        if (text == stored.Text && (isOutdated || !IsConfirmed(unit, language, state, catalog)))
        {
            _unchanged++;
            return;
        }

        // A draft or a machine's text must not take the place of a person's finished one.
        var isWorse = state < TranslationState.Translated && stored.State >= TranslationState.Translated;
        var outcome = stored.Text is null ? ImportOutcome.Added
            : isWorse || options.OnConflict == ImportConflict.Keep ? ImportOutcome.Kept
            : ImportOutcome.Updated;
        if (outcome != ImportOutcome.Kept)
        {
            var edit = new UnitEdit(unit.Id, language, text)
            {
                State = state,
                ExpectedVersion = stored.Version,
                SourceFingerprint = isOutdated ? madeFrom!.Fingerprint : language == source.Default ? null : unit.Source?.Fingerprint,
            };
            if (edit.Check(unit, source.Languages) is { } problem)
            {
                var message = editor.Localizer.Explain(problem);
                var file = catalog.Origin?.Input.Name;
                var placed = new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.Unsupported, message, file, entry.Location);
                throw Refusal.Invalid(placed.ToString());
            }

            _edits.Add(edit);
        }

        _differences.Add(new ImportDifference(outcome, unit.Key, language, stored.Text, text) { IsOutdated = isOutdated });
    }

    // The same text again says something only if its translator could have marked it as unfinished, and has not.
    private static bool IsConfirmed(Unit unit, Language language, TranslationState state, Catalog catalog)
    {
        var features = catalog.Origin?.Format.Features ?? FormatFeatures.None;
        var stored = unit[language].State;
        var mark = stored == TranslationState.Machine ? FormatFeatures.ReviewStates : FormatFeatures.Drafts;
        return features.HasFlag(mark) && (state > stored || (unit.IsOutdated(language) && state >= TranslationState.Translated));
    }
}
