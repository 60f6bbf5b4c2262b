using Koine.Admin.Grid;
using Koine.Admin.Wording;

namespace Koine.Admin.Records;

/// <summary>The list of a source's records, and the form in which one is edited in all its languages.</summary>
internal static class RecordEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/records", ListAsync);
        screens.MapGet("/record", ShowAsync);
        screens.MapGet("/record/choices", SearchChoicesAsync);
        screens.MapPost("/record", SaveAsync);
    }

    public static IRecordSource RecordsOf(EditorRequest editor, OpenSource source) =>
        source.Units as IRecordSource ?? throw Refusal.NotFound(editor.Localizer["{0} has no records.", source.Title]);

    private static async Task<IResult> ListAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var query = new RecordQuery { Search = editor.Query("search"), After = editor.Query("after") };
        return await editor.PageAsync<RecordsPage>(source, await RecordsOf(editor, source).ListRecordsAsync(query, editor.Aborted));
    }

    private static async Task<UnitRecord> GetAsync(EditorRequest editor, OpenSource source) =>
        await RecordsOf(editor, source).GetRecordAsync(editor.Query("id") ?? "", editor.Aborted)
        ?? throw Refusal.NotFound(editor.Localizer["This record no longer exists. Someone may have deleted it."]);

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        return await editor.PageAsync<RecordPage>(source, await RecordForm.LoadAsync(editor, await GetAsync(editor, source)));
    }

    private static async Task<Reply> SearchChoicesAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var records = RecordsOf(editor, source);
        var name = editor.Query("field") ?? "";
        editor.Require(RecordForm.NamesWithChoices(await GetAsync(editor, source)).Contains(name));
        var query = new RecordQuery { Search = editor.Query("search") };
        var choices = await records.ListChoicesAsync(name, source.GetLanguage(editor.Query("in")), query, editor.Aborted);
        return new Reply { Data = choices.Items };
    }

    private static async Task<Reply> SaveAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var inputs = await editor.ReadAsync<List<ChangedInput>>();
        var root = await GetAsync(editor, source);
        var records = root.Children.SelectMany(children => children.Records).Prepend(root).ToList();
        var edits = new List<RecordEdit>();
        foreach (var input in inputs)
        {
            var owner = await editor.OpenAsync(input.Source);
            var language = owner.GetLanguage(input.Language);
            editor.Require(owner.MayWrite(language));
            var record = records.Find(record => record.SourceId == owner.Id && record.Id == input.Record)
                ?? throw Refusal.NotFound(editor.Localizer["This record no longer exists. Someone may have deleted it."]);
            edits.Add(ToEdit(input, record, language, owner.Default, inputs));
        }

        var problems = await RecordsOf(editor, source).SaveRecordsAsync(edits, editor.Actor, editor.Aborted);
        if (problems.Count == 0)
        {
            return new Reply { Message = editor.Localizer["Saved."] };
        }

        return new Reply
        {
            Status = problems.Any(problem => problem.Kind == UnitProblemKind.Conflict)
                ? StatusCodes.Status409Conflict
                : StatusCodes.Status400BadRequest,
            Message = editor.Localizer["Nothing was saved. See the marked fields; what you typed is still here."],
            Data = problems.Select(problem => Describe(editor, problem, edits.IndexOf(problem.Edit))).ToList(),
        };
    }

    private static RecordEdit ToEdit(ChangedInput input, UnitRecord record, Language language, Language original, List<ChangedInput> all)
    {
        if (input.Field is null)
        {
            return new VisibilityEdit(record.SourceId, record.Id, language, input.Value == "true");
        }

        if (input.Link is not null)
        {
            return new LinkEdit(record.SourceId, record.Id, language, input.Field, input.Link, input.Value == "true");
        }

        var values = record.Fields.FirstOrDefault(field => field.Name == input.Field)?.Values;
        var value = TextForms.KeepLineEnds(
            input.Value,
            values?.GetValueOrDefault(language)?.Value ?? "",
            values?.GetValueOrDefault(original)?.Value ?? "");

        // A translation that is saved together with a new source text was made from that.
        var hasNewSource = all.Exists(other =>
            (other.Source, other.Record, other.Field, other.Language) == (input.Source, input.Record, input.Field, original.Tag));
        return new FieldEdit(record.SourceId, record.Id, language, input.Field, value.Length > 0 ? value : null)
        {
            ExpectedVersion = input.Version,
            SourceFingerprint = hasNewSource ? null : input.Fingerprint,
        };
    }

    private static InputProblem Describe(EditorRequest editor, RecordProblem problem, int index)
    {
        if (problem is not { Kind: UnitProblemKind.Conflict, Current: { } theirs })
        {
            return new InputProblem(index, editor.Localizer.Explain(problem), null);
        }

        var shown = theirs.Label ?? theirs.Value ?? editor.Localizer["(removed)"];
        var message = editor.Localizer["Someone has changed this to “{0}” while you were editing. Save again to replace it.", shown];
        return new InputProblem(index, message, new TheirValue(theirs.Value ?? "", shown, theirs.Version));
    }

    /// <summary>An input that the user changed. One without a field is a visibility switch, and one with a link its checkbox.</summary>
    private sealed record ChangedInput(
        string Source,
        string Record,
        string Language,
        string Value,
        string Version,
        string? Field = null,
        string? Fingerprint = null,
        string? Link = null);

    private sealed record InputProblem(int Index, string Message, TheirValue? Theirs);

    private sealed record TheirValue(string Value, string Label, string Version);
}
