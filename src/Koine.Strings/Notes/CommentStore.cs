using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace Koine.Strings.Notes;

/// <summary>Keeps the discussion of units, of a project or of any other source.</summary>
internal sealed class CommentStore(StoreDatabase database, IOptions<StringStoreOptions> options)
{
    private static readonly Limits CommentLimits = new() { MaxTextLength = 10_000 };

    /// <summary>The comments on a unit, oldest first.</summary>
    public Task<List<CommentRow>> ListAsync(string sourceId, string unitId, CancellationToken cancellationToken) => database.ReadAsync(
        async db => await (await InAsync(db, sourceId, cancellationToken))
            .Where(comment => comment.UnitId == unitId)
            .OrderBy(comment => comment.MadeAt)
            .ToListAsync(cancellationToken),
        cancellationToken);

    /// <summary>How many comments each of these units has, leaving out those with none.</summary>
    public Task<Dictionary<string, int>> CountAsync(string sourceId, string[] unitIds, CancellationToken cancellationToken) =>
        database.ReadAsync(
            async db => await (await InAsync(db, sourceId, cancellationToken))
                .Where(comment => EF.Parameter(unitIds).Contains(comment.UnitId))
                .GroupBy(comment => comment.UnitId, (id, comments) => new { Id = id, Count = comments.Count() })
                .ToDictionaryAsync(unit => unit.Id, unit => unit.Count, cancellationToken),
            cancellationToken);

    public Task AddAsync(string sourceId, string unitId, Language language, string text, string actor, CancellationToken cancellationToken)
    {
        InputRules.CheckText(text, "The comment", CommentLimits);
        return database.WriteAsync(
            async db =>
            {
                var comment = new CommentRow
                {
                    Id = Guid.NewGuid().ToString("N"),
                    Scope = await NoteScope.OfAsync(db, sourceId, cancellationToken),
                    UnitId = unitId,
                    Language = language.Tag,
                    Author = actor,
                    Text = text,
                    MadeAt = options.Value.Clock.GetUtcNow().ToUnixTimeMilliseconds(),
                };
                await db.InsertAsync([comment], cancellationToken);
                return comment;
            },
            cancellationToken);
    }

    public Task DeleteAsync(string id, CancellationToken cancellationToken) => database.WriteAsync(
        db => db.Comments.Where(comment => comment.Id == id).ExecuteDeleteAsync(cancellationToken),
        cancellationToken);

    private static async Task<IQueryable<CommentRow>> InAsync(StringsContext db, string sourceId, CancellationToken cancellationToken)
    {
        var scope = await NoteScope.OfAsync(db, sourceId, cancellationToken);
        return db.Comments.Where(comment => comment.Scope == scope);
    }
}
