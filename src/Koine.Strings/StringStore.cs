using System.Collections.Concurrent;
using Koine.Strings.Bundles;
using Koine.Strings.Keys;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Koine.Strings.Writing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace Koine.Strings;

/// <summary>Creates, finds and deletes projects, and runs every write.</summary>
internal sealed class StringStore(StoreDatabase database, BundleCache bundles, IOptions<StringStoreOptions> options) : IStringStore
{
    public StoreDatabase Database => database;

    public StringStoreOptions Options => options.Value;

    /// <summary>The last count of each project, by its id.</summary>
    public ConcurrentDictionary<int, ProgressCount> Progress { get; } = new();

    public Task MigrateAsync(CancellationToken cancellationToken = default) => database.MigrateAsync(cancellationToken);

    public async Task<IReadOnlyList<IUnitSource>> GetSourcesAsync(CancellationToken cancellationToken = default) =>
        await ListProjectsAsync(cancellationToken);

    public async Task<IReadOnlyList<IStringProject>> ListProjectsAsync(CancellationToken cancellationToken = default)
    {
        var rows =
            await database.ReadAsync(db => db.LiveProjects.OrderBy(row => row.Name).ToListAsync(cancellationToken), cancellationToken);
        return rows.ConvertAll(row => new StringProject(this, new ProjectState(row)));
    }

    public async Task<IStringProject?> FindProjectAsync(string name, CancellationToken cancellationToken = default)
    {
        var project = await database.ReadAsync(db => ProjectState.FindAsync(db, name, cancellationToken), cancellationToken);
        return project is null ? null : new StringProject(this, project);
    }

    public Task<IStringProject> SaveProjectAsync(
        string name,
        ProjectSettings settings,
        string actor,
        string? expectedVersion = null,
        CancellationToken cancellationToken = default) => WriteAsync<IStringProject>(
        async db =>
        {
            var existing = await LockByNameAsync(db, name, cancellationToken);
            ProjectRules.CheckVersion(name, existing, expectedVersion);
            return existing ?? await NewProjectAsync(db, InputRules.ProjectName(name), settings, cancellationToken);
        },
        actor,
        ChangeOrigin.Edit,
        async session =>
        {
            var normalized = ProjectRules.Normalize(settings, session.Project.Languages);
            await ProjectRules.CheckAsync(session.Db, session.Project, normalized, cancellationToken);
            session.SetSettings(normalized);
            return new StringProject(this, session.Project);
        },
        cancellationToken);

    public Task DeleteProjectAsync(
        string name,
        string actor,
        string? expectedVersion = null,
        CancellationToken cancellationToken = default) =>
        WriteAsync(
            async db => await LockByNameAsync(db, name, cancellationToken) ?? throw StringStoreException.NoProject(name),
            actor,
            ChangeOrigin.Edit,
            async session =>
            {
                ProjectRules.CheckVersion(name, session.Project, expectedVersion);
                await ProjectRules.CheckHasNoHeirsAsync(session.Db, session.Project.Row.Name, cancellationToken);
                session.SetProjectDeleted(true);
                return session.Project;
            },
            cancellationToken);

    public Task<IStringProject> RestoreProjectAsync(string name, string actor, CancellationToken cancellationToken = default) =>
        WriteAsync<IStringProject>(
            db => FindDeletedAsync(db, InputRules.ProjectName(name), cancellationToken),
            actor,
            ChangeOrigin.Revert,
            async session =>
            {
                await ProjectRules.CheckAsync(session.Db, session.Project, session.Project.Settings, cancellationToken);
                session.SetProjectDeleted(false);
                return new StringProject(this, session.Project);
            },
            cancellationToken);

    public Task BackUpAsync(Stream output, CancellationToken cancellationToken = default) =>
        database.ReadAsync(db => Backup.WriteAsync(db, output, cancellationToken), cancellationToken, canRepeat: false);

    public async Task RestoreBackupAsync(Stream input, CancellationToken cancellationToken = default)
    {
        var plan = new WritePlan(MayBeLarge: true, ConsumesInput: true);
        await database.WriteAsync(db => Backup.ReadAsync(db, input, cancellationToken), cancellationToken, plan);
        await PlannerStatistics.RefreshAsync(database);
        foreach (var project in await ListProjectsAsync(cancellationToken))
        {
            bundles.NoteWrite(project.Name);
        }
    }

    /// <summary>Locks a project, lets <paramref name="change"/> work on it, saves and commits, and tells the cache.</summary>
    public async Task<T> WriteAsync<T>(
        Func<StringsContext, Task<ProjectState>> lockProject,
        string actor,
        ChangeOrigin origin,
        Func<WriteSession, Task<T>> change,
        CancellationToken cancellationToken,
        int projectId = 0)
    {
        var plan = new WritePlan(projectId, MayBeLarge: origin is ChangeOrigin.Import or ChangeOrigin.Revert);
        var (result, changed, hasGrown) = await database.WriteAsync(
            async db =>
            {
                var session = new WriteSession(db, await lockProject(db), actor, origin, Options, cancellationToken);
                var before = session.Project.Row.Version;
                var result = await change(session);
                await session.SaveAsync();
                var hasGrown = PlannerStatistics.AreStale(before, before + session.ChangeCount);
                return (result, session.ChangeCount > 0 ? session.Project.Row.Name : null, hasGrown);
            },
            cancellationToken,
            plan);
        if (changed is not null)
        {
            bundles.NoteWrite(changed);
        }

        if (hasGrown)
        {
            await PlannerStatistics.RefreshAsync(database);
        }

        return result;
    }

    private static async Task<ProjectState?> LockByNameAsync(StringsContext db, string name, CancellationToken cancellationToken)
    {
        await db.LockStoreAsync(cancellationToken);
        var project = await ProjectState.FindAsync(db, name, cancellationToken);
        return project is null ? null : await project.LockAsync(db, cancellationToken);
    }

    private static async Task<ProjectState> NewProjectAsync(
        StringsContext db,
        string name,
        ProjectSettings settings,
        CancellationToken cancellationToken)
    {
        var lastId = await db.Projects.MaxAsync(row => (int?)row.Id, cancellationToken) ?? 0;
        var json = StoreJson.Write(ProjectRules.Normalize(settings, null));
        return new ProjectState(new ProjectRow { Id = lastId + 1, Name = name, Settings = json });
    }

    private static async Task<ProjectState> FindDeletedAsync(StringsContext db, string name, CancellationToken cancellationToken)
    {
        if (await LockByNameAsync(db, name, cancellationToken) is not null)
        {
            throw StringStoreException.Conflict(
                $"There is a project '{name}'. To bring back an earlier one of that name, delete it first.");
        }

        var deleted = await db.Projects.Where(row => row.Name == name).ToListAsync(cancellationToken);

        // A project that was created by mistake under the name, and deleted with no key, must not hide the one with the text.
        return new ProjectState(deleted.MaxBy(row => (row.LastKeyId > 0, row.DeletedAt, row.Id))
            ?? throw StringStoreException.NotFound($"No project '{name}' has been deleted. Check the name."));
    }
}
