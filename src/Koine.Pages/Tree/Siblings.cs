namespace Koine.Pages.Tree;

/// <summary>Keeps slugs unique among siblings. Unlike the key of the addresses, this also holds below a page that is offline.</summary>
internal static class Siblings
{
    /// <summary>What the other children of a page's parent have online. Those on other sites alone are no rivals.</summary>
    public static IQueryable<Publication> PublicationsBeside(PageDatabase db, Page page)
    {
        var id = page.Id;
        var parentId = page.ParentId;
        var memberships = db.Rows<Membership>();
        var sites = memberships.Where(member => member.PageId == id).Select(member => member.Site);
        return
            from sibling in db.AllPages
            where sibling.ParentId == parentId && sibling.Id != id && !sibling.IsHome && sibling.DeletedAt == null
            where !sites.Any()
                || !memberships.Any(member => member.PageId == sibling.Id)
                || memberships.Any(member => member.PageId == sibling.Id && sites.Contains(member.Site))
            join publication in db.Publications on sibling.Id equals publication.PageId
            where publication.IsOnline
            select publication;
    }

    /// <summary>The siblings' publications that have the same slug as the page's.</summary>
    public static async Task<List<Publication>> FindRivalsAsync(PageDatabase db, Page page, CancellationToken cancellationToken)
    {
        var id = page.Id;
        var own = db.Publications.Where(row => row.PageId == id && row.IsOnline);
        var rivals = PublicationsBeside(db, page).Where(rival => own.Any(row => row.Language == rival.Language && row.Slug == rival.Slug));
        return page.IsHome ? [] : await rivals.ToListAsync(cancellationToken);
    }

    public static PageException SlugIsTaken(string slug, string language, string title) =>
        new($"“{title}” has the slug “{slug}” in {language} already, in the same place. Change one of the two slugs, and publish it.");
}
