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
        return drafts.SelectMany(_ => languages, (draft, language) => (Draft: draft, Language: language)).ToLookup(
            pair => pair.Draft.PageId,
            pair => StatusOf(pair.Draft, pair.Language, places[(pair.Draft.PageId, pair.Language.Tag)].FirstOrDefault()));
    }

    private static PageStatus StatusOf(Draft draft, Language language, Address? place)
    {
        var next = draft.Compose(language);
        var state = StateOf(draft.Published.GetValueOrDefault(language.Tag), next);
        var path = place?.Path is "" ? "/" : place?.Path;
        return new PageStatus(language, state, path) { Slug = next.Slug, Site = place?.Site };
    }

    private static PageState StateOf(Publication? published, Publication next) => published switch
    {
        null => PageState.Draft,
        { IsOnline: false } => PageState.Offline,
        _ => published.ShowsTheSameAs(next) ? PageState.Published : PageState.Changed,
    };
}
