namespace Koine.Pages.Tree;

/// <summary>The way from a page to the top of the tree.</summary>
internal static class Lineage
{
    private const string Select = """
        WITH RECURSIVE lineage ("Id", "ParentId", "Distance") AS (
          SELECT "Id", "ParentId", 0 FROM [Page] WHERE "Id" = {0}
          UNION ALL
          SELECT parent."Id", parent."ParentId", "Distance" + 1 FROM lineage JOIN [Page] AS parent ON parent."Id" = lineage."ParentId"
        )
        SELECT "Id" AS "Value" FROM lineage ORDER BY "Distance"
        """;

    /// <summary>A page's id, its parent's, and so on.</summary>
    public static Task<List<int>> ListAsync(PageDatabase db, int pageId, CancellationToken cancellationToken) =>
        db.QueryAsync<int>(Select, [pageId], cancellationToken);

    /// <summary>The sites named by the page, or else by the nearest above it that names any.</summary>
    public static async Task<List<string>> FindSitesAsync(PageDatabase db, int pageId, CancellationToken cancellationToken)
    {
        var lineage = await ListAsync(db, pageId, cancellationToken);
        var memberships = await db.Rows<Membership>().Where(member => lineage.Contains(member.PageId)).ToListAsync(cancellationToken);
        var sitesOf = memberships.ToLookup(member => member.PageId, member => member.Site);
        return [.. sitesOf[lineage.Find(sitesOf.Contains)]];
    }
}
