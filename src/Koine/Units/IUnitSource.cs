namespace Koine;

/// <summary>
/// Anything that can be translated: a string project, the rows of an entity type, the page tree. Editing, checks, progress and
/// machine translation are written against this alone.
/// </summary>
/// <remarks>A source does not check permissions; its caller does.</remarks>
public interface IUnitSource
{
    /// <summary>
    /// What identifies the source. A string project's is its name; other kinds have a prefix, as in <c>content/Country</c>.
    /// </summary>
    string Id { get; }

    /// <summary>The languages. The default is the language of the source texts.</summary>
    LanguageSet Languages { get; }

    /// <summary>Finds units, in an order that is the same on every call.</summary>
    Task<Paged<Unit>> QueryAsync(UnitQuery query, CancellationToken cancellationToken = default);

    /// <summary>Counts the units in each state, for each language.</summary>
    Task<IReadOnlyList<LanguageProgress>> GetProgressAsync(CancellationToken cancellationToken = default);

    /// <summary>Saves all the edits and records them in the history, or saves none. <see cref="UnitEdit.Check"/> decides on each.</summary>
    /// <param name="edits">What to change, in order.</param>
    /// <param name="actor">Who changes it, as the history will name them.</param>
    /// <param name="cancellationToken">Gives up, leaving all as it was.</param>
    Task<UnitWriteResult> WriteAsync(IReadOnlyList<UnitEdit> edits, string actor, CancellationToken cancellationToken = default);

    /// <summary>Lists changes to texts, newest first. <see cref="UnitChange.ToRevert"/> undoes one.</summary>
    Task<Paged<UnitChange>> GetHistoryAsync(HistoryQuery query, CancellationToken cancellationToken = default);
}
