using System.Globalization;
using Koine.Admin.Details;
using Koine.Strings;

namespace Koine.Admin.History;

/// <summary>Lists what has changed in a source, and undoes it.</summary>
internal static class HistoryEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/history", ShowAsync);
        screens.MapPost("/history/revert", RevertTextAsync);
        screens.MapPost("/history/undo", UndoAsync);
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var query = new HistoryQuery
        {
            UnitId = editor.Query("unit"),
            Language = source.Languages.Find(editor.Query("in")),
            After = editor.Query("after"),
        };
        var page = query is { UnitId: not null, Language: not null } ? await ListOneTextAsync(editor, source, query)
            : source.Project is { } project ? await ListAsync(editor, project, query)
            : await ListTextsAsync(editor, source, query);
        return await editor.PageAsync<HistoryPage>(source, page);
    }

    // Whoever sees all that happened to a text may go back to any of its versions, and not just to the one before.
    private static async Task<Paged<HistoryEntry>> ListOneTextAsync(EditorRequest editor, OpenSource source, HistoryQuery query)
    {
        var unit = await source.GetUnitAsync(query.UnitId);
        var current = unit[query.Language!];
        var page = await source.Units.GetHistoryAsync(query, editor.Aborted);
        var entries = OutsideChanges.FillGaps(page.Items, query.After is null ? current : null)
            .Select(change => new HistoryEntry(change.Actor, change.At, unit.Key, change, null) { SeenVersion = current.Version });
        return new([.. entries], page.Next);
    }

    // A project also remembers what happened to its keys and settings.
    private static async Task<Paged<HistoryEntry>> ListAsync(EditorRequest editor, IStringProject project, HistoryQuery query)
    {
        var page = await project.ListChangesAsync(query, editor.Aborted);
        var changes = page.Items.Where(change => change.Kind != ChangeKind.File);
        return new([.. changes.Select(change => new HistoryEntry(change.Actor, change.At, change.Key, change.Text, change))], page.Next);
    }

    private static async Task<Paged<HistoryEntry>> ListTextsAsync(EditorRequest editor, OpenSource source, HistoryQuery query)
    {
        var page = await source.Units.GetHistoryAsync(query, editor.Aborted);
        var keys = (await source.FindUnitsAsync(page.Items.Select(change => change.UnitId)))
            .ToDictionary(unit => unit.Id, unit => unit.Key);

        // A unit that the host's filters hide must not show through its history.
        var changes = page.Items.Where(change => keys.ContainsKey(change.UnitId));
        return new([.. changes.Select(change => new HistoryEntry(change.Actor, change.At, keys[change.UnitId], change, null))], page.Next);
    }

    private static async Task<Reply> RevertTextAsync(EditorRequest editor)
    {
        var (source, unit, language) = await editor.OpenTextAsync();
        editor.Require(source.MayWrite(language));
        var edit = (await FindAsync(editor, source, unit, language)).ToRevert(editor.Query("version"));
        if (edit.State == TranslationState.Approved && !source.MayReview(language))
        {
            edit = edit with { State = TranslationState.Translated };
        }

        if (edit.ExpectedVersion != unit[language].Version)
        {
            throw Refusal.Conflict(editor.Localizer["This text has changed again since. Open it to see its whole history."]);
        }

        await source.WriteAsync([edit]);
        return new Reply { Message = editor.Localizer["The earlier text is back."] };
    }

    private static async Task<UnitChange> FindAsync(EditorRequest editor, OpenSource source, Unit unit, Language language)
    {
        var id = editor.Query("change") ?? "";
        var query = new HistoryQuery { UnitId = unit.Id, Language = language, Limit = UnitQuery.MaxLimit };
        do
        {
            var page = await source.Units.GetHistoryAsync(query, editor.Aborted);
            if (page.Items.FirstOrDefault(change => change.Id == OutsideChanges.RecordedId(id)) is { } found)
            {
                return found.Id == id ? found : OutsideChanges.After(found, UnitTranslation.Missing);
            }

            query = query with { After = page.Next };
        }
        while (query.After is not null);

        throw NoSuchChange(editor);
    }

    private static async Task<Reply> UndoAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayDevelop);
        var project = source.GetProject();
        var isNumber = long.TryParse(editor.Query("change"), CultureInfo.InvariantCulture, out var id);
        if (!isNumber || await project.FindChangeAsync(id, editor.Aborted) is not { } change || !HistoryEntry.CanUndo(change))
        {
            throw NoSuchChange(editor);
        }

        var options = new RevertOptions { WholeBatch = change.Origin == ChangeOrigin.Import };
        var count = await project.RevertAsync(id, options, editor.Actor, editor.Aborted);
        return new Reply { Message = editor.Localizer.Plural(count, "Undid {0} change.", "Undid {0} changes.") };
    }

    private static Refusal NoSuchChange(EditorRequest editor) =>
        Refusal.NotFound(editor.Localizer["The history has no such change. Load the page again."]);
}

/// <summary>One line of the history: a change to a text, to something else in a project, or to a project's text and so both.</summary>
internal sealed record HistoryEntry(string Actor, DateTimeOffset At, MessageKey? Key, UnitChange? Text, StringChange? InProject)
{
    /// <summary>The version of the text that a revert may replace; null for the one that this change made.</summary>
    public string? SeenVersion { get; init; }

    /// <summary>An import is undone as a whole, and a change to a key by itself.</summary>
    public static bool CanUndo(StringChange change) =>
        change is { Origin: ChangeOrigin.Import } or { Kind: ChangeKind.KeyDeleted or ChangeKind.KeyChanged };
}
