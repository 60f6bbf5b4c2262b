namespace Koine.Pages.Tree;

internal static class PageStatuses
{
    /// <summary>Compares drafts with publications. The number of statements grows with the languages alone.</summary>
    public static async Task<ILookup<int, PageStatus>> LoadAsync(
        PageDatabase db,
        int[] pageIds,
        List<Language> languages,
        CancellationToken cancellationToken)
    {
        var drafts = await Draft.LoadAsync(db, pageIds, languages, cancellationToken);
        var addresses = await db.Addresses
            .Where(address => pageIds.Contains(address.PageId) && address.IsCurrent)
            .OrderBy(address => address.Site)
            .ToListAsync(cancellationToken);
        var places = addresses.ToLookup(address => (address.PageId, address.Language));
        var statuses =
            from draft in drafts
            from language in languages
            let next = draft.Compose(language)
            let place = places[(draft.PageId, language.Tag)].FirstOrDefault()
            let state = StateOf(draft.Published.GetValueOrDefault(language.Tag), next)
            let path = place?.Path is "" ? "/" : place?.Path
            select (draft.PageId, Status: new PageStatus(language, state, path) { Slug = next.Slug, Site = place?.Site });
        return statuses.ToLookup(pair => pair.PageId, pair => pair.Status);
    }

    private static PageState StateOf(Publication? published, Publication next) => published switch
    {
        null => PageState.Draft,
        { IsOnline: false } => PageState.Offline,
        _ => published.ShowsTheSameAs(next) ? PageState.Published : PageState.Changed,
    };
}
