using System.Globalization;
using Koine.AspNetCore.RequestLanguage;
using Koine.Pages.Headless;
using Koine.Pages.Seo;
using Koine.Pages.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Serving;

/// <summary>Gathers what a page shows, with three statements however deep it lies and however many components it has.</summary>
internal sealed class ViewBuilder(HttpContext http, PageDatabase db, SiteUrls urls, KoinePagesOptions options)
{
    private RequestLanguageFeature Request => RequestLanguageFeature.Require(http);

    public async Task<PageView> BuildAsync(FoundPage found, bool isOpen, bool isPreview)
    {
        var view = new PageView(http, db, urls, found.Page)
        {
            Url = isPreview ? urls.PreviewLink(urls.Language, found.Page.Id) : urls.Link(found.Path),
            IsPreview = isPreview,
            SubRoute = found.SubRoute?.Key,
            RouteValues = (found.RouteValues ?? []).ToDictionary(
                value => value.Key,
                value => value.Value is null ? null : Convert.ToString(value.Value, CultureInfo.InvariantCulture),
                StringComparer.OrdinalIgnoreCase),
            MayBeCached = isOpen && found.SubRoute is null,
            MayBeIndexed = isOpen,
            Components = await LoadComponentsAsync(found.ComponentIds),
            Pages = { CurrentPath = found.Path },
        };
        var paths = await LoadRelativesAsync(view, found);
        Request.TranslatedUrls = isPreview
            ? null
            : paths.ToDictionary(path => path.Key, path => urls.Locate(path.Key, path.Value + found.Rest, http.Request.QueryString));

        await AddSiteContextAsync(view);
        await RunHooksAsync(view);
        if (!isOpen)
        {
            // No hook can open what is protected.
            view.MayBeCached = false;
            view.MayBeIndexed = false;
        }

        var templates = await db.Rows<SeoTemplate>().InLanguage(urls.Language.Tag).ToListAsync(http.RequestAborted);
        view.Seo = new SeoComposer(view, templates).Compose(paths.ToDictionary(path => path.Key, path => path.Value + found.Rest));
        return view;
    }

    public async Task<PageView> BuildErrorAsync(int status)
    {
        var words = new SiteWording(http);
        var (title, message) = status switch
        {
            StatusCodes.Status401Unauthorized => (words["Sign-in required"], words["Sign in to see this page."]),
            StatusCodes.Status403Forbidden => (words["Not allowed"], words["Your account may not see this page."]),
            _ => (words["Page not found"], words["This page does not exist, or not in this language."]),
        };
        var signInUrl = status == StatusCodes.Status401Unauthorized ? await FindSignInUrlAsync() : null;
        var page = new ErrorPage { Status = status, Title = title, Message = message, SignInUrl = signInUrl };
        var view = new PageView(http, db, urls, page) { MayBeCached = false, MayBeIndexed = false };
        await AddSiteContextAsync(view);
        view.Seo = new PageSeo { Title = page.Title };
        return view;
    }

    // Once a hook has chosen another answer, the others have nothing to add to.
    private static async Task RunHooksAsync(PageView view)
    {
        if (!view.IsAnswered)
        {
            await view.Page.AddContextAsync(view);
        }

        foreach (var shown in view.Components.TakeWhile(_ => !view.IsAnswered))
        {
            await shown.Component.AddContextAsync(view, shown.Context);
        }
    }

    private async Task AddSiteContextAsync(PageView view)
    {
        foreach (var addContext in options.SiteContexts)
        {
            await addContext(view);
        }
    }

    private async Task<List<ComponentView>> LoadComponentsAsync(int[] ids)
    {
        if (ids.Length == 0)
        {
            return [];
        }

        var components = await db.Components.InLanguage(urls.Language.Tag)
            .Where(component => ids.Contains(component.Id))
            .ToDictionaryAsync(component => component.Id, http.RequestAborted);
        return [.. ids.Where(components.ContainsKey).Select(id => new ComponentView(components[id]))];
    }

    /// <summary>Fills in the breadcrumbs, and returns the page's path in each language that has it.</summary>
    private async Task<Dictionary<Language, string>> LoadRelativesAsync(PageView view, FoundPage found)
    {
        var site = urls.Site.Name;
        var language = urls.Language.Tag;
        var id = found.Page.Id;
        var abovePaths = found.Path.Index().Where(letter => letter.Item == '/').Select(slash => found.Path[..slash.Index]).ToList();
        var current = db.Addresses.Where(address => address.Site == site && address.IsCurrent);
        var above =
            from address in current
            where abovePaths.Contains(address.Path) && address.Language == language
            join page in db.Pages on address.PageId equals page.Id
            join publication in db.Publications on address.PageId equals publication.PageId
            where publication.Language == language
            select new { address.Language, address.Path, address.Policies, Title = (string?)publication.Title };
        var elsewhere = current
            .Where(address => address.PageId == id)
            .Select(address => new { address.Language, address.Path, address.Policies, Title = (string?)null });
        var rows = await above.Concat(elsewhere).ToListAsync(http.RequestAborted);

        // A home page can be protected although a page beside it is not.
        view.Breadcrumbs =
        [
            .. from row in rows
               where row.Title is not null && found.Policies.StartsWith(row.Policies, StringComparison.Ordinal)
               orderby row.Path.Length
               select new PageLink(row.Title, urls.Link(row.Path)) { IsAncestor = true },
            new PageLink(found.Page.Title, view.Url!) { IsCurrent = true },
        ];
        var paths =
            from other in Request.Options.Languages
            join row in rows.Where(row => row.Title is null) on other.Tag equals row.Language
            select (other, row.Path);
        return paths.ToDictionary();
    }

    private async Task<string?> FindSignInUrlAsync()
    {
        var schemes = http.RequestServices.GetService<IAuthenticationSchemeProvider>();
        if (schemes is null
            || await schemes.GetDefaultChallengeSchemeAsync() is not { } scheme
            || scheme.HandlerType != typeof(CookieAuthenticationHandler))
        {
            return null;
        }

        var cookie = http.RequestServices.GetRequiredService<IOptionsMonitor<CookieAuthenticationOptions>>().Get(scheme.Name);
        var back = http.Items[HeadlessEndpoints.SitePathKey] is string path ? urls.Link(path) : http.Request.GetEncodedPathAndQuery();
        return urls.Root + cookie.LoginPath + QueryString.Create(cookie.ReturnUrlParameter, back);
    }
}
