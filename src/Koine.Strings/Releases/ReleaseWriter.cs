using Koine.Strings.Bundles;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Koine.Strings.Writing;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Releases;

/// <summary>Makes releases, and chooses the current one.</summary>
internal static class ReleaseWriter
{
    public static async Task<Release> CreateAsync(WriteSession session, string? note)
    {
        InputRules.CheckText(note, "The release's note", session.Limits);
        var (db, project, cancellationToken) = (session.Db, session.Project, session.CancellationToken);
        var lineage = new List<ProjectTexts> { await new TextLoader(db, project, cancellationToken).LoadAllAsync() };
        while (lineage[^1].Settings.Inherits is { } name)
        {
            // Locked, so that the release cannot catch half of an import into it.
            var found = await ProjectState.FindAsync(db, name, cancellationToken) ?? throw StringStoreException.NoProject(name);
            lineage.Add(await new TextLoader(db, await found.LockAsync(db, cancellationToken), cancellationToken).LoadAllAsync());
        }

        // Browsers keep a release's URL for good, so a number that a deleted project of this name had is not given again.
        var projectName = project.Row.Name;
        var number = await db.Projects.Where(row => row.Name == projectName).MaxAsync(row => row.LastRelease, cancellationToken) + 1;
        var release = new ReleaseRow
        {
            ProjectId = project.Row.Id,
            Number = number,
            Note = note,
            Actor = session.Actor,
            MadeAt = session.Now,
            Content = ReleaseContent.Write(lineage),
        };
        await db.InsertAsync([release], cancellationToken);
        project.Row.LastRelease = number;
        session.SetCurrentRelease(number);
        return new Release(number, note, session.Actor, DateTimeOffset.FromUnixTimeMilliseconds(session.Now));
    }

    public static async Task<int> MakeCurrentAsync(WriteSession session, int number)
    {
        var projectId = session.Project.Row.Id;
        if (!await session.Db.Releases.AnyAsync(row => row.ProjectId == projectId && row.Number == number, session.CancellationToken))
        {
            throw StringStoreException.NotFound($"The project has no release {number}. Take the number from its list of releases.");
        }

        session.SetCurrentRelease(number);
        return number;
    }
}
