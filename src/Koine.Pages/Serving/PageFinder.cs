using System.Text;
using Koine.Pages.Tree;

namespace Koine.Pages.Serving;

/// <summary>The page that a path leads to.</summary>
/// <param name="Page">Its published fields.</param>
/// <param name="Path">Its present path, which is not the one asked for if it has moved.</param>
/// <param name="Policies">What its address asks of visitors.</param>
/// <param name="ComponentIds">Its components.</param>
internal sealed record FoundPage(Page Page, string Path, string Policies, int[] ComponentIds)
{
    public SubRoute? SubRoute { get; init; }

    public RouteValueDictionary? RouteValues { get; init; }

    /// <summary>What follows the page's path in a sub-route.</summary>
    public string Rest { get; init; } = "";

    /// <summary>Whether the path is another language's.</summary>
    public bool IsForeign { get; init; }
}

/// <summary>Resolves a URL with one statement on the key of the addresses, whether it is a page's, an old one or a sub-route.</summary>
internal sealed class PageFinder(PageDatabase db, SiteUrls urls, HttpContext http)
{
    public async Task<FoundPage?> FindAsync(string path)
    {
        var candidates = Split(path.TrimEnd('/'));
        if (candidates.Count == 0)
        {
            return null;
        }

        // A link that was made for another language, or that has no prefix, still leads to the page.
        return await FindAsync(candidates, isForeign: false) ?? await FindAsync(candidates, isForeign: true);
    }

    private static bool CanBePath(string text) => text.Length <= 2 * Address.MaxPathLength
        && text.EnumerateRunes().All(rune => !Rune.IsControl(rune) && rune.Value is not (>= 0xFFFD and <= 0xFFFF));

    /// <summary>Each start of the path that could be a page's, longest first, with what is left for a sub-route.</summary>
    private List<(string Path, string Tail)> Split(string path)
    {
        var candidates = new List<(string, string)>();
        for (var (end, depth) = (path.Length, 0); end >= 0 && depth <= db.Model.SubRouteDepth; depth++)
        {
            if (CanBePath(path[..end]))
            {
                candidates.Add((Slugs.Fold(path[..end]), path[end..]));
            }

            end = end == 0 ? -1 : path.LastIndexOf('/', end - 1);
        }

        return candidates;
    }

    private async Task<FoundPage?> FindAsync(List<(string Path, string Tail)> candidates, bool isForeign)
    {
        var (site, language) = (urls.Site.Name, urls.Language.Tag);
        var paths = candidates.ConvertAll(candidate => candidate.Path);
        var asked = db.Addresses.Where(address => paths.Contains(address.Path) && address.Site == site);
        asked = isForeign ? asked.Where(address => address.Language != language) : asked.Where(address => address.Language == language);
        var query =
            from known in asked
            join address in db.Addresses on known.PageId equals address.PageId
            where address.Language == language && address.Site == site && address.IsCurrent
            join publication in db.Publications on known.PageId equals publication.PageId
            where publication.Language == language
            join page in db.Pages on known.PageId equals page.Id
            select new
            {
                Asked = known.Path,
                known.IsCurrent,
                address.Path,
                address.Policies,
                publication.Type,
                publication.Fields,
                publication.ComponentIds,
                page.Id,
                page.ParentId,
                page.Position,
            };
        var rows = await query.ToListAsync(http.RequestAborted);
        var matches =
            from candidate in candidates
            from row in rows.Where(row => row.Asked == candidate.Path).OrderByDescending(row => row.IsCurrent).ThenBy(row => row.Id)
            let kind = db.Model.FindPageKind(row.Type)
            where kind is not null
            from route in Match(kind, candidate.Tail)
            select new FoundPage(kind.ReadPage(row.Fields, row.Id, row.ParentId, row.Position), row.Path, row.Policies, row.ComponentIds)
            {
                SubRoute = route.SubRoute,
                RouteValues = route.Values,
                Rest = candidate.Tail,
                IsForeign = isForeign,
            };
        return matches.FirstOrDefault();
    }

    private IEnumerable<(SubRoute? SubRoute, RouteValueDictionary? Values)> Match(ContentKind kind, string rest) => rest.Length == 0
        ? [(null, null)]
        : kind.SubRoutes.Select(route => ((SubRoute?)route, Values: route.Match(rest, http))).Where(match => match.Values is not null);
}
