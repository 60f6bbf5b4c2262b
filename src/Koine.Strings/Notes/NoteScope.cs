using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Notes;

/// <summary>Names the source that a comment or a term belongs to.</summary>
internal static class NoteScope
{
    public const string Everywhere = "";

    /// <summary>A project goes by its number: a new one may take a deleted one's name, and must not inherit its notes.</summary>
    public static async Task<string> OfAsync(StringsContext db, string sourceId, CancellationToken cancellationToken)
    {
        var projects = db.LiveProjects.Where(project => project.Name == sourceId).Select(project => (int?)project.Id);
        return await projects.FirstOrDefaultAsync(cancellationToken) is { } id ? $"#{Numbers.Format(id)}" : sourceId;
    }
}
