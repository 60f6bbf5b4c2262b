using Koine.Pages.Tree;

namespace Koine.Pages;

/// <summary>
/// Adds, arranges and publishes pages. It is a scoped service that works through the application's own context, and checks no
/// permissions. A method that changes anything first saves that context, and then does all its work or, with a
/// <see cref="PageException"/>, none.
/// </summary>
public sealed class PageTree
{
    private readonly PageDatabase _db;
    private readonly Arranger _arranger;
    private readonly Publisher _publisher;
    private readonly Trash _trash;

    internal PageTree(PageDatabase db, Arranger arranger, Publisher publisher, Trash trash)
    {
        _db = db;
        _arranger = arranger;
        _publisher = publisher;
        _trash = trash;
    }

    /// <summary>Saves a new page as a draft, after its siblings. The context may track it already, with translations set.</summary>
    /// <param name="page">The page. Its texts are in the context's language, as those of any new entity.</param>
    /// <param name="parentId">The page above it; null for the top.</param>
    /// <param name="cancellationToken">Gives up.</param>
    /// <returns>The page's id.</returns>
    public Task<int> AddAsync(Page page, int? parentId = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(page);
        return _arranger.AddAsync(page, parentId, cancellationToken);
    }

    /// <summary>Moves a page with all below it. Their old URLs redirect to the new ones from then on.</summary>
    /// <param name="pageId">The page.</param>
    /// <param name="parentId">Its new parent; null for the top.</param>
    /// <param name="beforeId">The sibling that will follow it; null to make it the last.</param>
    /// <param name="cancellationToken">Gives up.</param>
    public Task MoveAsync(int pageId, int? parentId, int? beforeId = null, CancellationToken cancellationToken = default) =>
        _db.ChangeAsync(() => _arranger.MoveAsync(pageId, parentId, beforeId, cancellationToken), cancellationToken);

    /// <summary>What holds for a page in all languages.</summary>
    public Task<PageSettings> GetSettingsAsync(int pageId, CancellationToken cancellationToken = default) =>
        _arranger.GetSettingsAsync(pageId, cancellationToken);

    /// <summary>Replaces a page's settings, which need no publication.</summary>
    public Task SetSettingsAsync(int pageId, PageSettings settings, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return _db.ChangeAsync(() => _arranger.SetSettingsAsync(pageId, settings, cancellationToken), cancellationToken);
    }

    /// <summary>The ids of the components on a page's draft, in order.</summary>
    public async Task<IReadOnlyList<int>> GetComponentsAsync(int pageId, CancellationToken cancellationToken = default)
    {
        await _db.GetPageAsync(pageId, cancellationToken);
        return await Placements.ListAsync(_db, pageId, cancellationToken);
    }

    /// <summary>Says which components a page's draft has, in order. Each language shows them from its next publication.</summary>
    public Task SetComponentsAsync(int pageId, IReadOnlyList<int> componentIds, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(componentIds);
        return _db.ChangeAsync(() => Placements.ReplaceAsync(_db, pageId, componentIds, cancellationToken), cancellationToken);
    }

    /// <summary>Shows visitors the present draft in some languages. If its slug has changed, the old URLs redirect.</summary>
    public Task PublishAsync(int pageId, IEnumerable<string> languages, CancellationToken cancellationToken = default)
    {
        var chosen = Parse(languages);
        return _db.ChangeAsync(() => _publisher.PublishAsync(pageId, chosen, cancellationToken), cancellationToken);
    }

    /// <summary>Takes a page offline in some languages, and with it all below it. Those return when it is published again.</summary>
    public Task UnpublishAsync(int pageId, IEnumerable<string> languages, CancellationToken cancellationToken = default)
    {
        var chosen = Parse(languages);
        return _db.ChangeAsync(() => _publisher.UnpublishAsync(pageId, chosen, cancellationToken), cancellationToken);
    }

    /// <summary>How far a page is published in each language.</summary>
    public async Task<IReadOnlyList<PageStatus>> GetStatusAsync(int pageId, CancellationToken cancellationToken = default)
    {
        var all = await PageStatuses.LoadAsync(_db, [pageId], [.. _db.Languages], cancellationToken);
        return all.Contains(pageId) ? [.. all[pageId]] : throw PageException.NoSuchPage(pageId);
    }

    /// <summary>Copies a page in all its languages, with its settings and components, as a draft right after it.</summary>
    /// <param name="pageId">The page.</param>
    /// <param name="withDescendants">Whether to copy all below it too.</param>
    /// <param name="cancellationToken">Gives up.</param>
    /// <returns>The copy's id.</returns>
    public Task<int> CloneAsync(int pageId, bool withDescendants = false, CancellationToken cancellationToken = default) =>
        _db.ChangeAsync(() => new Cloner(_db, cancellationToken).CloneAsync(pageId, withDescendants), cancellationToken);

    /// <summary>Puts a page and all below it in the trash, where queries no longer find them. No text is lost.</summary>
    public Task DeleteAsync(int pageId, CancellationToken cancellationToken = default) =>
        _db.ChangeAsync(() => _trash.DeleteAsync(pageId, cancellationToken), cancellationToken);

    /// <summary>Brings a page back from the trash as it was, with all that was deleted along with it.</summary>
    /// <returns>The languages in which it comes back offline, because another page has taken its URL.</returns>
    public Task<IReadOnlyList<Language>> RestoreAsync(int pageId, CancellationToken cancellationToken = default) =>
        _db.ChangeAsync(() => _trash.RestoreAsync(pageId, cancellationToken), cancellationToken);

    /// <summary>Has every node render pages anew. Call it after a change that did not pass through <c>SaveChanges</c>.</summary>
    public Task DropCachedOutputAsync(CancellationToken cancellationToken = default) => _db.RenewStampAsync(cancellationToken);

    private List<Language> Parse(IEnumerable<string> languages)
    {
        ArgumentNullException.ThrowIfNull(languages);
        return [.. languages.Select(_db.Languages.Get).Distinct()];
    }
}
