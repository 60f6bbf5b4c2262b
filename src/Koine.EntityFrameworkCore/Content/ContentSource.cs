namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The rows of one <see cref="ContentType"/> as units and records. It hands each operation to the class that does it.</summary>
internal sealed class ContentSource(ContentSession session, ContentType type) : IRecordSource
{
    public ContentType Type => type;

    public string Id => type.SourceId;

    public LanguageSet Languages => session.Languages;

    public Task<Paged<Unit>> QueryAsync(UnitQuery query, CancellationToken cancellationToken = default) =>
        session.InTurnAsync(() => new UnitFinder(session, type, query, cancellationToken).FindAsync(), cancellationToken);

    public Task<IReadOnlyList<LanguageProgress>> GetProgressAsync(CancellationToken cancellationToken = default) =>
        session.InTurnAsync(() => new ProgressCounter(session, type, cancellationToken).CountAsync(), cancellationToken);

    public Task<Paged<UnitChange>> GetHistoryAsync(HistoryQuery query, CancellationToken cancellationToken = default) =>
        session.InTurnAsync(() => HistoryReader.ListAsync(session, type, query, cancellationToken), cancellationToken);

    public Task<Paged<RecordSummary>> ListRecordsAsync(RecordQuery query, CancellationToken cancellationToken = default) =>
        session.InTurnAsync(() => RecordLister.ListAsync(session, type, query, cancellationToken), cancellationToken);

    public Task<UnitRecord?> GetRecordAsync(string id, CancellationToken cancellationToken = default) =>
        GetRecordAsync(id, withChildren: true, cancellationToken);

    public Task<UnitRecord?> GetRecordAsync(string id, bool withChildren, CancellationToken cancellationToken) =>
        session.InTurnAsync(() => new RecordReader(session, cancellationToken).GetAsync(type, id, withChildren), cancellationToken);

    public Task<Paged<FieldChoice>> ListChoicesAsync(
        string field,
        Language language,
        RecordQuery query,
        CancellationToken cancellationToken = default)
    {
        var choices = (type.FindField(field), type.FindLinks(field)) switch
        {
            ({ Kind: FieldKind.Choice } choice, _) => new ChoiceReader(session, choice, cancellationToken),
            (_, { } links) => new ChoiceReader(session, links, cancellationToken),
            _ => throw new ArgumentException(
                $"'{type.Name}' has no field '{field}' with choices. Take the name from a record.",
                nameof(field)),
        };
        return session.InTurnAsync(() => choices.ListAsync(language, query), cancellationToken);
    }

    public async Task<UnitWriteResult> WriteAsync(
        IReadOnlyList<UnitEdit> edits,
        string actor,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(edits);
        var planned = edits.Select(edit => ContentEdit.Of(type, edit)).ToList();
        var outcome = await WriteAsync(planned, actor, cancellationToken);
        var problems =
            outcome.Problems.Select(problem => new UnitProblem(problem.Kind, problem.Message, problem.Edit.Value, problem.Current));
        return new UnitWriteResult(outcome.Units, [.. problems]);
    }

    public async Task<IReadOnlyList<RecordProblem>> SaveRecordsAsync(
        IReadOnlyList<RecordEdit> edits,
        string actor,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(edits);

        // Source texts go first, so that a translation which is saved with one counts as made from it.
        var planned = edits
            .OrderBy(edit => edit.Language != Languages.Default)
            .Select(edit => ContentEdit.Of(session.Types.Find(candidate => candidate.SourceId == edit.SourceId), edit))
            .ToList();
        var outcome = await WriteAsync(planned, actor, cancellationToken);
        return [.. outcome.Problems.Select(problem => problem.ToRecordProblem())];
    }

    private Task<WriteOutcome> WriteAsync(List<ContentEdit> edits, string actor, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(actor);
        return session.InTurnAsync(() => new ContentWriter(session, cancellationToken).WriteAsync(edits, actor), cancellationToken);
    }
}
