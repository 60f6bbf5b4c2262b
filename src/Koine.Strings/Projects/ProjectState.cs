using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Projects;

/// <summary>A project's row with its settings parsed.</summary>
internal sealed class ProjectState
{
    public ProjectState(ProjectRow row)
    {
        Row = row;
        Settings = StoreJson.Read<ProjectSettings>(row.Settings);
        Languages = Settings.ToLanguageSet();
    }

    public ProjectRow Row { get; }

    public ProjectSettings Settings { get; }

    public LanguageSet Languages { get; }

    public static async Task<ProjectState?> FindAsync(StringsContext db, string name, CancellationToken cancellationToken)
    {
        if (!InputRules.IsProjectName(name))
        {
            return null;
        }

        var stored = InputRules.ProjectName(name);
        var row = await db.LiveProjects.SingleOrDefaultAsync(project => project.Name == stored, cancellationToken);
        return row is null ? null : new ProjectState(row);
    }

    /// <summary>Reads the project as it is now.</summary>
    public async Task<ProjectState> ReloadAsync(StringsContext db, CancellationToken cancellationToken)
    {
        var id = Row.Id;
        var row = await db.LiveProjects.SingleOrDefaultAsync(project => project.Id == id, cancellationToken);
        return new ProjectState(row ?? throw StringStoreException.NoProject(Row.Name));
    }

    /// <summary>Waits for other writers of the project, holds them off until the transaction ends, and reads it as they left it.</summary>
    public async Task<ProjectState> LockAsync(StringsContext db, CancellationToken cancellationToken)
    {
        // On SQLite the transaction holds the whole database.
        if (db.IsPostgreSql)
        {
            await db.Database.ExecuteSqlAsync($"SELECT 1 FROM koine_projects WHERE id = {Row.Id} FOR UPDATE", cancellationToken);
        }

        return await ReloadAsync(db, cancellationToken);
    }
}
