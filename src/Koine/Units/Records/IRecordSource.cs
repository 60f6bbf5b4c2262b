namespace Koine;

/// <summary>
/// A source whose units are the text fields of records, such as the rows of an entity type. The editor gives it a record form.
/// A unit's <see cref="Unit.Group"/> is the <see cref="UnitRecord.Id"/> of its record.
/// </summary>
/// <remarks>A source does not check permissions; its caller does. A record that the host's filters hide does not exist.</remarks>
internal interface IRecordSource : IUnitSource
{
    /// <summary>Lists records, in an order that is the same on every call.</summary>
    Task<Paged<RecordSummary>> ListRecordsAsync(RecordQuery query, CancellationToken cancellationToken = default);

    /// <summary>Loads a record in all languages, with its children; null if there is none, or if the id is malformed.</summary>
    Task<UnitRecord?> GetRecordAsync(string id, CancellationToken cancellationToken = default);

    /// <summary>Lists what a <see cref="FieldKind.Choice"/> field can be set to, or a record linked to, sorted by label.</summary>
    /// <param name="field">The <see cref="RecordField.Name"/> or <see cref="RecordLinks.Name"/>.</param>
    /// <param name="language">The language of the labels, with fallback.</param>
    /// <param name="query">Which choices: its search applies to the labels.</param>
    /// <param name="cancellationToken">Gives up.</param>
    Task<Paged<FieldChoice>> ListChoicesAsync(
        string field,
        Language language,
        RecordQuery query,
        CancellationToken cancellationToken = default);

    /// <summary>
    /// Saves all the edits to a record and its children, or saves none. Texts take the path of <see cref="IUnitSource.WriteAsync"/>,
    /// with its rules and its history.
    /// </summary>
    /// <param name="edits">What to change. An edit to a child names the child's own source.</param>
    /// <param name="actor">Who changes it, as the history will name them.</param>
    /// <param name="cancellationToken">Gives up, leaving all as it was.</param>
    /// <returns>Every edit that was refused; empty if all were saved.</returns>
    Task<IReadOnlyList<RecordProblem>> SaveRecordsAsync(
        IReadOnlyList<RecordEdit> edits,
        string actor,
        CancellationToken cancellationToken = default);
}
