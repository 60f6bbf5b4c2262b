namespace Koine.Pages.Tree;

/// <summary>Deleting only marks rows, so that restoring brings back every language. The caller holds the tree's lock.</summary>
internal sealed class Trash(PageDatabase db, AddressBook addresses)
{
    private const string Mark = AddressBook.WithSubtree + """
        UPDATE [Page] SET "DeletedWith" = {0}, "DeletedAt" = {1} WHERE "Id" IN (SELECT "Id" FROM subtree) AND "DeletedAt" IS NULL
        """;

    private const string FollowParent = """
        UPDATE [Page] AS page SET "DeletedWith" = parent."DeletedWith", "DeletedAt" = parent."DeletedAt"
        FROM [Page] AS parent
        WHERE page."Id" = {0} AND page."DeletedAt" IS NULL AND parent."Id" = page."ParentId" AND parent."DeletedAt" IS NOT NULL
        """;

    /// <summary>Puts a new page in the trash with its parent, if that was deleted while the page was being saved.</summary>
    public static Task<int> FollowParentAsync(PageDatabase db, int pageId, CancellationToken cancellationToken) =>
        db.ExecuteAsync(FollowParent, [pageId], cancellationToken);

    public async Task DeleteAsync(int pageId, CancellationToken cancellationToken)
    {
        var page = await db.GetPageAsync(pageId, cancellationToken);
        await db.ExecuteAsync(Mark, [pageId, db.Now], cancellationToken);
        await addresses.RebuildAsync(page, language: null, cancellationToken);
    }

    public async Task<IReadOnlyList<Language>> RestoreAsync(int pageId, CancellationToken cancellationToken)
    {
        var page = await db.PagesWithTrash.FirstOrDefaultAsync(p => p.Id == pageId && p.DeletedAt != null, cancellationToken)
            ?? throw new PageException($"There is no page {pageId} in the trash. Someone may have restored it.");
        var parent = await db.AllPages.FirstOrDefaultAsync(p => p.Id == page.ParentId, cancellationToken);
        if (parent?.DeletedWith is { } rootId)
        {
            var root = await db.AllPages.FirstAsync(p => p.Id == rootId, cancellationToken);
            throw new PageException($"“{page.Title}” belongs under “{root.Title}”, which is in the trash too. Restore that first.");
        }

        await db.AllPages.Where(p => p.DeletedWith == pageId).ExecuteUpdateAsync(
            row => row.SetProperty(p => p.DeletedWith, (int?)null).SetProperty(p => p.DeletedAt, (DateTime?)null),
            cancellationToken);

        // Refusing would leave the text out of reach, since a page in the trash cannot be given another slug.
        var rivals = await Siblings.FindRivalsAsync(db, page, cancellationToken);
        string[] taken = [.. rivals.Select(rival => rival.Language).Union(await addresses.FindClashesAsync(pageId, cancellationToken))];
        await Publisher.TakeOfflineAsync(db, pageId, taken, cancellationToken);
        await addresses.RebuildAsync(page, language: null, cancellationToken);
        return [.. taken.Order(StringComparer.Ordinal).Select(Language.Parse)];
    }
}
