using Koine.Admin.Glossary;
using Koine.Admin.Indexing;
using Koine.Strings.Notes;
using Koine.Strings.Storage;

namespace Koine.Admin.Details;

/// <summary>The panel beside the grid: all that is known about one text.</summary>
internal static class DetailEndpoints
{
    private const int ShownChanges = 20;

    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/details", ShowAsync);
        screens.MapGet("/details/memory", ShowMemoryAsync);
        screens.MapPost("/comments/add", AddCommentAsync);
        screens.MapPost("/comments/delete", DeleteCommentAsync);
    }

    /// <summary>The text that the address names.</summary>
    public static async Task<(OpenSource Source, Unit Unit, Language Language)> OpenTextAsync(this EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        return (source, await source.GetUnitAsync(editor.Query("unit")), source.GetLanguage(editor.Query("in")));
    }

    private static async Task<Reply> ShowAsync(EditorRequest editor)
    {
        var (source, unit, language) = await editor.OpenTextAsync();
        var query = new HistoryQuery { UnitId = unit.Id, Language = language, Limit = ShownChanges };
        var details = new TextDetails(
            source,
            unit,
            language,
            await source.Units.GetHistoryAsync(query, editor.Aborted),
            await FindEarlierSourceAsync(editor, source, unit, language),
            await GlossaryTerms.FindAsync(editor, source, unit, language),
            editor.Find<CommentStore>() is { } comments ? await comments.ListAsync(source.Id, unit.Id, editor.Aborted) : null);
        return await editor.FragmentAsync<DetailPanel>(source, details);
    }

    // What an outdated translation was made from, if its source or the history still has it.
    private static async Task<UnitText?> FindEarlierSourceAsync(EditorRequest editor, OpenSource source, Unit unit, Language language)
    {
        if (!unit.IsOutdated(language))
        {
            return null;
        }

        if (unit[language].EarlierSource is { } kept)
        {
            return kept;
        }

        var history = await source.Units.GetHistoryAsync(new HistoryQuery { UnitId = unit.Id, Language = source.Default }, editor.Aborted);
        return history.Items.SelectMany(change => new[] { change.Before.Text, change.After.Text })
            .FirstOrDefault(text => text?.Fingerprint == unit[language].SourceFingerprint);
    }

    private static async Task<Reply> ShowMemoryAsync(EditorRequest editor, SourceIndexes indexes)
    {
        var (source, unit, language) = await editor.OpenTextAsync();
        var matches = await TranslationMemory.FindAsync(editor, indexes, source, unit, language);
        return await editor.FragmentAsync<MemoryMatches>(unit, matches);
    }

    private static async Task<Reply> AddCommentAsync(EditorRequest editor)
    {
        var (source, unit, language) = await editor.OpenTextAsync();
        editor.Require(source.MayWriteAny);
        if (editor.Field("text") is not { Length: > 0 } text)
        {
            throw Refusal.Invalid(editor.Localizer["The comment is empty. Write something first."]);
        }

        await editor.GetStore<CommentStore>().AddAsync(source.Id, unit.Id, language, text, editor.Actor, editor.Aborted);
        return new Reply();
    }

    private static async Task<Reply> DeleteCommentAsync(EditorRequest editor)
    {
        var (source, unit, _) = await editor.OpenTextAsync();
        editor.Require(source.MayAdminister || source.MayWriteAny);
        var comments = editor.GetStore<CommentStore>();
        if ((await comments.ListAsync(source.Id, unit.Id, editor.Aborted)).Find(row => row.Id == editor.Query("comment")) is { } comment)
        {
            editor.Require(source.MayAdminister || comment.Author == editor.Actor);
            await comments.DeleteAsync(comment.Id, editor.Aborted);
        }

        return new Reply();
    }
}

/// <summary>What the panel shows. The comments are null where there is no string store to keep them in.</summary>
internal sealed record TextDetails(
    OpenSource Source,
    Unit Unit,
    Language Language,
    Paged<UnitChange> History,
    UnitText? EarlierSource,
    IReadOnlyList<GlossaryTerm> Terms,
    IReadOnlyList<CommentRow>? Comments)
{
    /// <summary>The address of something that concerns this text.</summary>
    public string Url(string screen, params IEnumerable<(string Name, string? Value)> query) =>
        Source.Url(screen, [], [("unit", Unit.Id), ("in", Language.Tag), .. query]);
}
