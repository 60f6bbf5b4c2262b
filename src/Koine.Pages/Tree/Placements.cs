namespace Koine.Pages.Tree;

/// <summary>Which components a draft has.</summary>
internal static class Placements
{
    public static Task<List<int>> ListAsync(PageDatabase db, int pageId, CancellationToken cancellationToken) => db.Rows<Placement>()
        .Where(placement => placement.PageId == pageId)
        .OrderBy(placement => placement.Position)
        .Select(placement => placement.ComponentId)
        .ToListAsync(cancellationToken);

    /// <summary>The caller holds the tree's lock.</summary>
    public static async Task ReplaceAsync(PageDatabase db, int pageId, IReadOnlyList<int> ids, CancellationToken cancellationToken)
    {
        await db.GetPageAsync(pageId, cancellationToken);
        var known = await db.ComponentsWithTrash.Where(c => ids.Contains(c.Id)).Select(c => c.Id).ToListAsync(cancellationToken);
        if (ids.Except(known).ToList() is [var unknown, ..])
        {
            throw new PageException($"There is no component {unknown}. Save a new component before placing it.");
        }

        await db.Rows<Placement>().Where(placement => placement.PageId == pageId).ExecuteDeleteAsync(cancellationToken);
        var placements = ids.Select((id, position) => new Placement { PageId = pageId, Position = position, ComponentId = id });
        await db.InsertAsync([.. placements], cancellationToken);
    }
}
