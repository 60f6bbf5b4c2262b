using Koine.Admin.Glossary;
using Koine.Admin.Wording;
using Koine.Checks;

namespace Koine.Admin.Grid;

/// <summary>Checks and saves what is typed in one cell.</summary>
internal static class CellEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapPost("/texts/check", CheckAsync);
        screens.MapPost("/texts/save", SaveAsync);
    }

    private static async Task<Reply> CheckAsync(EditorRequest editor, UnitChecker checker)
    {
        var (source, unit, language, _, text) = await ReadAsync(editor);
        var findings = checker.Check(unit, text, language, source.Default).ToList();
        foreach (var term in await GlossaryTerms.FindUnusedAsync(editor, source, unit, language, text))
        {
            var message = editor.Localizer["The glossary translates “{0}” as “{1}”.", term.Term, term.Translation];
            findings.Add(new Finding("glossary", DiagnosticSeverity.Warning, message));
        }

        return await editor.FragmentAsync<LiveFindings>(findings);
    }

    private static async Task<Reply> SaveAsync(EditorRequest editor)
    {
        var (source, unit, language, cell, text) = await ReadAsync(editor);
        editor.Require(source.MayWrite(language));
        editor.Require(cell.State != TranslationState.Approved || source.MayReview(language));
        var stored = unit[language];
        if (text is null && stored.Text is not null && language == source.Default)
        {
            throw Refusal.Invalid(editor.Localizer["A source text cannot be empty. Write one, or cancel."]);
        }

        // Two people who wrote the same have nothing to settle.
        if (cell.Version != stored.Version && text != stored.Text)
        {
            return await ConflictAsync(editor, source, unit, language, text);
        }

        if (!IsIdle(unit, language, text, cell.State))
        {
            var edit = new UnitEdit(unit.Id, language, text)
            {
                State = cell.State,
                ExpectedVersion = stored.Version,
                SourceFingerprint = language == source.Default ? null : cell.Fingerprint,
            };
            var result = await source.Units.WriteAsync([edit], editor.Actor, editor.Aborted);
            if (result.Problems is [var problem, ..])
            {
                return problem is { Kind: UnitProblemKind.Conflict, Current: { } current }
                    ? await ConflictAsync(editor, source, current, language, text)
                    : throw Refusal.Of(problem.Kind, editor.Localizer.Explain(problem));
            }
        }

        return await GridEndpoints.RowsAsync(editor, source, [unit.Id]);
    }

    // Stepping through finished texts with Ctrl+Enter must not take away their approval.
    private static bool IsIdle(Unit unit, Language language, UnitText? text, TranslationState state) =>
        text == unit[language].Text
        && !unit.IsOutdated(language)
        && (text is null || state == unit[language].State || (state != TranslationState.Draft && state < unit[language].State));

    private static async Task<Reply> ConflictAsync(EditorRequest editor, OpenSource source, Unit unit, Language language, UnitText? mine)
    {
        var newest = new HistoryQuery { UnitId = unit.Id, Language = language, Limit = 1 };
        var history = await source.Units.GetHistoryAsync(newest, editor.Aborted);
        var theirs = unit[language];
        var change = history.Items.FirstOrDefault(change => change.After.Version == theirs.Version);
        var reply = await editor.FragmentAsync<ConflictNotice>(new Conflict(language, theirs, mine, change));
        return reply with { Status = StatusCodes.Status409Conflict };
    }

    private static async Task<(OpenSource, Unit, Language, TypedCell, UnitText?)> ReadAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var cell = await editor.ReadAsync<TypedCell>();
        var language = source.GetLanguage(cell.Language);
        var unit = await source.GetUnitAsync(cell.Unit);

        // If the source text has gained or lost its plural forms, what was typed would otherwise be passed over in silence.
        if (cell.Forms.ContainsKey(TextForms.Single) == unit.IsPlural)
        {
            throw Refusal.Conflict(
                editor.Localizer["The plural forms of this text have changed. Copy your text, and load the page again."]);
        }

        return (source, unit, language, cell, TextForms.Read(unit, language, source.Default, cell.Forms));
    }

    /// <summary>What a cell's editor holds, with the version and the source text that its user saw.</summary>
    private sealed record TypedCell(
        string Unit,
        string Language,
        Dictionary<string, string> Forms,
        string Version,
        string? Fingerprint = null,
        TranslationState State = TranslationState.Translated);
}

/// <summary>Both sides of a conflict, and the change that caused it if the history has it.</summary>
internal sealed record Conflict(Language Language, UnitTranslation Theirs, UnitText? Mine, UnitChange? Change);
