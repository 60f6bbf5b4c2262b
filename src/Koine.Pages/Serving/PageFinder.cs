using System.Text;
using Koine.Pages.Tree;

namespace Koine.Pages.Serving;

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
        var end = path.Length;
        for (var depth = 0; end >= 0 && depth <= db.Model.SubRouteDepth; depth++)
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
        var site = urls.Site.Name;
        var language = urls.Language.Tag;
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
        foreach (var (path, tail) in candidates)
        {
            foreach (var row in rows.Where(row => row.Asked == path).OrderByDescending(row => row.IsCurrent).ThenBy(row => row.Id))
            {
                if (db.Model.FindPageKind(row.Type) is { } kind && Match(kind, tail) is { } match)
                {
                    var page = kind.ReadPage(row.Fields, row.Id, row.ParentId, row.Position);
                    return new FoundPage(page, row.Path, row.Policies, row.ComponentIds)
                    {
                        SubRoute = match.SubRoute,
                        RouteValues = match.Values,
                        Rest = tail,
                        IsForeign = isForeign,
                    };
                }
            }
        }

        return null;
    }

    /// <summary>Null if pages of the type do not answer at what follows their path.</summary>
    private RouteMatch? Match(ContentKind kind, string rest)
    {
        if (rest.Length == 0)
        {
            return new RouteMatch(SubRoute: null, Values: null);
        }

        foreach (var route in kind.SubRoutes)
        {
            if (route.Match(rest, http) is { } values)
            {
                return new RouteMatch(route, values);
            }
        }

        return null;
    }

    private sealed record RouteMatch(SubRoute? SubRoute, RouteValueDictionary? Values);
}
