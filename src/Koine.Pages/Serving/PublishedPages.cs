using System.Linq.Expressions;
using Koine.Pages.Serving;
using Koine.Pages.Text;

namespace Koine.Pages;

/// <summary>
/// The pages that anyone may see on the request's site, in its language. Drafts and protected pages are never among them.
/// </summary>
public sealed class PublishedPages
{
    private readonly PageDatabase _db;
    private readonly SiteUrls _urls;
    private readonly CancellationToken _aborted;

    internal PublishedPages(PageDatabase db, SiteUrls urls, CancellationToken aborted)
    {
        _db = db;
        _urls = urls;
        _aborted = aborted;
    }

    /// <summary>The path of the page that is being shown, if any.</summary>
    internal string? CurrentPath { get; set; }

    /// <summary>One page; null if it is not for everyone to see here.</summary>
    public async Task<ListedPage?> FindAsync(int pageId) =>
        (await ReadAsync(Among(_db.Pages.Where(page => page.Id == pageId)))).Pages.FirstOrDefault();

    /// <summary>Part of a page's children, in the order of the tree.</summary>
    /// <param name="parentId">The page; null for those at the top.</param>
    /// <param name="number">Which part, from 1.</param>
    /// <param name="size">How many a part has.</param>
    public Task<PageList> GetChildrenAsync(int? parentId, int number = 1, int size = PageList.UsualSize)
    {
        var children = Among(_db.Pages.Where(page => page.ParentId == parentId));
        return ReadPartAsync(children.OrderBy(row => row.Page.Position).ThenBy(row => row.Page.Id), number, size);
    }

    /// <summary>Part of the pages of a type, those changed last first.</summary>
    /// <param name="condition">Chooses among them. It is tested on their drafts, and the result shows their publications.</param>
    /// <param name="number">Which part, from 1.</param>
    /// <param name="size">How many a part has.</param>
    public Task<PageList> ListAsync<TPage>(Expression<Func<TPage, bool>>? condition = null, int number = 1, int size = PageList.UsualSize)
        where TPage : Page
    {
        var pages = Among(_db.Pages.InLanguage(_urls.Language.Tag).OfType<TPage>().Where(condition ?? (_ => true)));
        return ReadPartAsync(pages.OrderByDescending(row => row.Publication.ModifiedAt).ThenByDescending(row => row.Page.Id), number, size);
    }

    /// <summary>Part of the pages whose texts have all the words of a query, ignoring case and accents. Matches in titles lead.</summary>
    /// <param name="query">What the visitor typed.</param>
    /// <param name="number">Which part, from 1.</param>
    /// <param name="size">How many a part has.</param>
    public Task<PageList> SearchAsync(string query, int number = 1, int size = PageList.UsualSize)
    {
        ArgumentNullException.ThrowIfNull(query);
        CheckPart(number, size);
        if (SearchWords.Split(query) is not [var first, ..] words)
        {
            return Task.FromResult(new PageList([], number, size, total: 0));
        }

        var found = Among(_db.Pages);
        foreach (var word in words)
        {
            found = found.Where(row => row.Publication.SearchText.Contains(word));
        }

        return ReadPartAsync(found.OrderBy(row => row.Publication.SearchText.IndexOf(first)).ThenBy(row => row.Page.Id), number, size);
    }

    /// <summary>The pages that are marked for the menu, nested as in the tree. A page whose parent is not marked is left out.</summary>
    /// <param name="depth">How many levels. The home page is on the first, beside its children.</param>
    /// <param name="parentId">A page to start below; null for the whole site.</param>
    public async Task<IReadOnlyList<PageLink>> GetMenuAsync(int depth = 1, int? parentId = null)
    {
        // Given the condition itself, SQLite would read every address and only then ask whether its page is in the menu.
        var marked = _db.Pages.Where(page => page.IsInMenu).Select(page => page.Id);
        var rows = await Among(_db.Pages.Where(page => marked.Contains(page.Id)))
            .Select(row => new MenuRow(row.Page.Id, row.Page.ParentId, row.Page.Position, row.Address.Path, row.Publication.Title))
            .ToListAsync(_aborted);
        return new Menu(rows, _urls, CurrentPath).Below(parentId, depth);
    }

    private static void CheckPart(int number, int size)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(size, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, PageList.MaxSize);
    }

    private IQueryable<Row> Among(IQueryable<Page> pages)
    {
        var site = _urls.Site.Name;
        var language = _urls.Language.Tag;
        return
            from page in pages
            join address in _db.Addresses on page.Id equals address.PageId
            where address.Language == language && address.Site == site && address.IsCurrent && address.Policies == ""
            join publication in _db.Publications on page.Id equals publication.PageId
            where publication.Language == language
            select new Row { Page = page, Address = address, Publication = publication };
    }

    private async Task<PageList> ReadPartAsync(IQueryable<Row> rows, int number, int size)
    {
        CheckPart(number, size);
        var skipped = (int)Math.Min((number - 1L) * size, int.MaxValue);
        var (pages, rowCount) = await ReadAsync(rows.Skip(skipped).Take(size));

        // The last part tells the total, which spares most searches a second walk through all texts.
        var isLast = rowCount < size && (rowCount > 0 || number == 1);
        return new PageList(pages, number, size, isLast ? skipped + rowCount : await rows.CountAsync(_aborted));
    }

    // A row whose type the application no longer has is counted, and gives no page.
    private async Task<(List<ListedPage> Pages, int RowCount)> ReadAsync(IQueryable<Row> rows)
    {
        var found = await rows
            .Select(row => new
            {
                row.Page.Id,
                row.Page.ParentId,
                row.Page.Position,
                row.Address.Path,
                row.Publication.Type,
                row.Publication.Fields,
                row.Publication.ModifiedAt,
            })
            .ToListAsync(_aborted);
        var pages =
            from row in found
            let page = _db.Model.FindPageKind(row.Type)?.ReadPage(row.Fields, row.Id, row.ParentId, row.Position)
            where page is not null
            select new ListedPage(page, _urls.Link(row.Path), row.ModifiedAt);
        return ([.. pages], found.Count);
    }

    private sealed class Row
    {
        public required Page Page { get; init; }

        public required Address Address { get; init; }

        public required Publication Publication { get; init; }
    }
}
