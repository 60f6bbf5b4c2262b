namespace Koine.Strings;

/// <summary>The strings of one application. Each key is a <see cref="Unit"/> whose <see cref="Unit.Group"/> is its namespace.</summary>
/// <remarks>The properties are as they were when the project was found. The methods work on the database as it is.</remarks>
public interface IStringProject : IUnitSource
{
    /// <summary>The project's name.</summary>
    string Name { get; }

    /// <summary>The project's settings.</summary>
    ProjectSettings Settings { get; }

    /// <summary>Changes whenever the settings do.</summary>
    string Version { get; }

    /// <summary>The number of the release that is served as "current"; null before the first.</summary>
    int? CurrentRelease { get; }

    /// <summary>Lists the namespaces that have keys. The default namespace is the empty string.</summary>
    Task<IReadOnlyList<string>> ListNamespacesAsync(CancellationToken cancellationToken = default);

    /// <summary>Creates, changes, renames and deletes keys, all or none, and returns each edit's key as it then is.</summary>
    Task<IReadOnlyList<Unit>> EditKeysAsync(IReadOnlyList<KeyEdit> edits, string actor, CancellationToken cancellationToken = default);

    /// <summary>Adds and updates keys and texts from catalogs, in one transaction.</summary>
    Task<ImportReport> ImportAsync(
        IReadOnlyList<Catalog> catalogs,
        ImportOptions options,
        string actor,
        CancellationToken cancellationToken = default);

    /// <summary>Writes the project's own texts as a file, without fallback.</summary>
    /// <exception cref="CatalogException">The format cannot hold the texts.</exception>
    Task<CatalogOutput> ExportAsync(ExportOptions options, CancellationToken cancellationToken = default);

    /// <summary>Sets texts to what the code says, adding keys as needed. A text from an editor or a file stays.</summary>
    /// <returns>How many texts were added or changed.</returns>
    internal Task<int> ApplyDefaultsAsync(IReadOnlyList<CodeText> defaults, string actor, CancellationToken cancellationToken = default);

    /// <summary>
    /// Adds keys that an application looked for in vain, with the tag <c>missing</c>, up to
    /// <see cref="StringStoreOptions.MaxMissingKeys"/>. Their texts are drafts, so nothing reported is published unseen.
    /// </summary>
    /// <returns>How many keys were added.</returns>
    internal Task<int> ReportMissingAsync(IReadOnlyList<CodeText> missing, string actor, CancellationToken cancellationToken = default);

    /// <summary>Lists changes of every kind, newest first.</summary>
    Task<Paged<StringChange>> ListChangesAsync(HistoryQuery query, CancellationToken cancellationToken = default);

    /// <summary>Finds a change by its <see cref="StringChange.Id"/>; null if there is none.</summary>
    Task<StringChange?> FindChangeAsync(long changeId, CancellationToken cancellationToken = default);

    /// <summary>Undoes a change, as a new change.</summary>
    /// <param name="changeId">The <see cref="StringChange.Id"/>.</param>
    /// <param name="options">How much to undo.</param>
    /// <param name="actor">Who undoes it.</param>
    /// <param name="cancellationToken">Gives up, leaving all as it was.</param>
    /// <returns>How many changes that took.</returns>
    Task<int> RevertAsync(long changeId, RevertOptions options, string actor, CancellationToken cancellationToken = default);

    /// <summary>Freezes the published text, inherited text included, under the next number, and makes that the current release.</summary>
    Task<Release> CreateReleaseAsync(string? note, string actor, CancellationToken cancellationToken = default);

    /// <summary>Lists the releases, newest first.</summary>
    Task<IReadOnlyList<Release>> ListReleasesAsync(CancellationToken cancellationToken = default);

    /// <summary>Serves another release as "current", for example to roll back. The live text does not change.</summary>
    Task SetCurrentReleaseAsync(int number, string actor, CancellationToken cancellationToken = default);
}
