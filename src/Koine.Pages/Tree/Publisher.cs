namespace Koine.Pages.Tree;

/// <summary>Copies drafts to publications. The caller holds the tree's lock.</summary>
internal sealed class Publisher(PageDatabase db, AddressBook addresses)
{
    public async Task PublishAsync(int pageId, List<Language> languages, CancellationToken cancellationToken)
    {
        if (languages.Count == 0)
        {
            throw new PageException("No language was chosen. Choose at least one to publish.");
        }

        // An edit that commits between the queries below would be half in the publication.
        await db.Pages.Where(page => page.Id == pageId)
            .ExecuteUpdateAsync(page => page.SetProperty(p => p.Position, p => p.Position), cancellationToken);
        var draft = (await Draft.LoadAsync(db, [pageId], languages, cancellationToken)).FirstOrDefault()
            ?? throw PageException.NoSuchPage(pageId);
        if (!draft.Page.IsHome)
        {
            foreach (var language in languages)
            {
                await SettleSlugAsync(draft, language, cancellationToken);
            }
        }

        var changed = new List<Publication>();
        var moved = new List<string>();
        foreach (var next in draft.ComposeAll(languages))
        {
            var last = draft.Published.GetValueOrDefault(next.Language);
            if (next.IsOnline && string.IsNullOrWhiteSpace(next.Title))
            {
                throw new PageException($"The page has no title in {next.Language}, so nothing could link to it. Give it one.");
            }

            if (last is null || last.IsOnline != next.IsOnline || last.Slug != next.Slug)
            {
                moved.Add(next.Language);
            }

            if (last is null || !last.ShowsTheSameAs(next))
            {
                changed.Add(next);
            }
            else if (last.IsOnline != next.IsOnline || last.Fallbacks != next.Fallbacks)
            {
                next.ModifiedAt = last.ModifiedAt;
                changed.Add(next);
            }
        }

        await ReplaceAsync(pageId, changed, cancellationToken);
        foreach (var language in moved)
        {
            await addresses.RebuildAsync(draft.Page, language, cancellationToken);
        }
    }

    public async Task UnpublishAsync(int pageId, List<Language> languages, CancellationToken cancellationToken)
    {
        var page = await db.GetPageAsync(pageId, cancellationToken);
        await TakeOfflineAsync(db, pageId, [.. languages.Select(language => language.Tag)], cancellationToken);
        foreach (var language in languages)
        {
            await addresses.RebuildAsync(page, language.Tag, cancellationToken);
        }
    }

    public static Task TakeOfflineAsync(PageDatabase db, int pageId, string[] languages, CancellationToken cancellationToken) =>
        db.Publications
            .Where(row => row.PageId == pageId && languages.Contains(row.Language))
            .ExecuteUpdateAsync(row => row.SetProperty(publication => publication.IsOnline, false), cancellationToken);

    private async Task ReplaceAsync(int pageId, List<Publication> publications, CancellationToken cancellationToken)
    {
        var tags = publications.ConvertAll(publication => publication.Language);
        await db.Publications.Where(row => row.PageId == pageId && tags.Contains(row.Language)).ExecuteDeleteAsync(cancellationToken);
        await db.InsertAsync(publications, cancellationToken);
    }

    // A slug that someone typed is used or refused. A proposal gives way, and is then kept, so that a new title moves no page.
    private async Task SettleSlugAsync(Draft draft, Language language, CancellationToken cancellationToken)
    {
        var tag = language.Tag;
        var slug = draft.Slugs[language];
        var isUnchanged = draft.Published.GetValueOrDefault(tag) is { IsOnline: true } last && last.Slug == slug;
        if (!isUnchanged)
        {
            var stem = Slugs.Stem(slug);
            var rivals = await Siblings.PublicationsBeside(db, draft.Page)
                .Where(row => row.Language == tag && row.Slug.StartsWith(stem))
                .Select(row => new { row.Slug, row.Title })
                .ToListAsync(cancellationToken);
            if (!draft.HasOwnSlug(language))
            {
                slug = Slugs.MakeUnique(slug, rivals.Select(rival => rival.Slug).ToHashSet());
                draft.Slugs[language] = slug;
            }
            else if (rivals.Find(rival => rival.Slug == slug) is { } rival)
            {
                throw Siblings.SlugIsTaken(slug, tag, rival.Title);
            }
        }

        if (!draft.HasOwnSlug(language) && draft.HasOwnTitle(language))
        {
            await db.Pages.InLanguage(tag)
                .Where(page => page.Id == draft.PageId)
                .ExecuteUpdateAsync(page => page.SetProperty(p => p.Slug, slug), cancellationToken);
        }
    }
}
