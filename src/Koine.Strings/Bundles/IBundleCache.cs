namespace Koine.Strings;

/// <summary>
/// The published text of every project, in memory. It is loaded when the host starts, follows changes made by any process, and
/// keeps the last good text while the database is down.
/// </summary>
public interface IBundleCache
{
    /// <summary>
    /// Raised with a project's name, on a background thread, once <see cref="Find"/> gives something new for it: its text, an
    /// inherited text, its settings or its current release changed, or it was created or deleted.
    /// </summary>
    event Action<string>? Changed;

    /// <summary>Whether the last attempt to read the database succeeded.</summary>
    bool IsCurrent { get; }

    /// <summary>A project's live text as memory has it; null if it has no such project. This never waits, and allocates nothing.</summary>
    IPublishedProject? Find(string project);

    /// <summary>Like <see cref="Find"/>, but first waits until memory has what this process has written.</summary>
    /// <exception cref="StringStoreException">The database has been down since the process started.</exception>
    ValueTask<IPublishedProject?> GetAsync(string project, CancellationToken cancellationToken = default);

    /// <summary>The text of a release, which is read from the database once; null if there is no such project or release.</summary>
    /// <exception cref="StringStoreException">The release is not in memory, and the database is down.</exception>
    ValueTask<IPublishedProject?> GetReleaseAsync(string project, int number, CancellationToken cancellationToken = default);

    /// <summary>Compares memory with the database now, and loads what has changed.</summary>
    /// <exception cref="StringStoreException">The database is down. Memory keeps what it had.</exception>
    Task RefreshAsync(CancellationToken cancellationToken = default);
}
