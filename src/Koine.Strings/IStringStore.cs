namespace Koine.Strings;

/// <summary>
/// The projects of UI strings in one database. <c>services.AddKoineStrings(database => database.UseSqlite(…))</c> registers it as a
/// singleton, with its <see cref="IBundleCache"/>. It is safe to share between threads, and checks no permissions.
/// </summary>
/// <remarks>Every method here and on a project may throw <see cref="StringStoreException"/>, and has then changed nothing.</remarks>
public interface IStringStore : IUnitSourceProvider
{
    /// <summary>Creates or upgrades the tables. Every other method does so first, so call this only to choose the moment.</summary>
    Task MigrateAsync(CancellationToken cancellationToken = default);

    /// <summary>Lists the projects by name.</summary>
    Task<IReadOnlyList<IStringProject>> ListProjectsAsync(CancellationToken cancellationToken = default);

    /// <summary>Finds a project by its name, in any letter case; null if there is none.</summary>
    Task<IStringProject?> FindProjectAsync(string name, CancellationToken cancellationToken = default);

    /// <summary>Creates a project, or replaces its settings. The texts of a language that is left out are hidden, not deleted.</summary>
    /// <param name="name">Up to 100 ASCII letters, digits, dots, hyphens and underscores.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="actor">Who makes the change.</param>
    /// <param name="expectedVersion">The <see cref="IStringProject.Version"/> to replace, "0" to only create, or null for either.</param>
    /// <param name="cancellationToken">Gives up, leaving all as it was.</param>
    Task<IStringProject> SaveProjectAsync(
        string name,
        ProjectSettings settings,
        string actor,
        string? expectedVersion = null,
        CancellationToken cancellationToken = default);

    /// <summary>Hides a project and frees its name. Nothing is erased.</summary>
    Task DeleteProjectAsync(string name, string actor, string? expectedVersion = null, CancellationToken cancellationToken = default);

    /// <summary>Brings back the project of this name that was deleted last.</summary>
    Task<IStringProject> RestoreProjectAsync(string name, string actor, CancellationToken cancellationToken = default);

    /// <summary>Writes all that the store holds at one moment, as lines of JSON, while others go on writing.</summary>
    Task BackUpAsync(Stream output, CancellationToken cancellationToken = default);

    /// <summary>Reads a backup from either kind of database into a store that has never had a project, in one transaction.</summary>
    Task RestoreBackupAsync(Stream input, CancellationToken cancellationToken = default);
}
