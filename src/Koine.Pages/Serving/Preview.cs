using Koine.AspNetCore.RequestLanguage;
using Koine.Pages.Tree;

namespace Koine.Pages.Serving;

/// <summary>A draft as publishing would show it, on a site that has it.</summary>
internal sealed record Preview(FoundPage Found, SiteUrls Urls)
{
    /// <summary>Null if there is no such page.</summary>
    public static async Task<Preview?> LoadAsync(HttpContext http, PageDatabase db, KoinePagesOptions options, int pageId)
    {
        var request = RequestLanguageFeature.Require(http);
        if (await Draft.LoadAsync(db, [pageId], [request.Language], http.RequestAborted) is not [var draft])
        {
            return null;
        }

        var sitesOfPage = await Lineage.FindSitesAsync(db, pageId, http.RequestAborted);
        var site = ChooseSite(options, options.FindSite(http.Request.Host), sitesOfPage);
        var parentId = draft.Page.ParentId;
        var language = request.Language.Tag;
        var above = await db.Addresses.FirstOrDefaultAsync(
            address => address.PageId == parentId && address.Language == language && address.Site == site.Name && address.IsCurrent,
            http.RequestAborted);

        var next = draft.Compose(request.Language);
        var page = db.Model.KindOf(draft.Page).ReadPage(next.Fields, pageId, parentId, draft.Page.Position);
        var path = draft.Page.IsHome ? "" : $"{above?.Path}/{next.Slug}";
        return new Preview(new FoundPage(page, path, above?.Policies ?? "", next.ComponentIds), new SiteUrls(request, site));
    }

    private static Site ChooseSite(KoinePagesOptions options, Site? requested, List<string> sitesOfPage)
    {
        if (requested is not null && (sitesOfPage.Count == 0 || sitesOfPage.Contains(requested.Name)))
        {
            return requested;
        }

        return options.Sites.FirstOrDefault(site => sitesOfPage.Contains(site.Name)) ?? options.Sites[0];
    }
}
