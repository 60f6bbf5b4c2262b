using System.Globalization;
using Koine.Pages.Serving;

namespace Koine.Pages;

/// <summary>A page as one request shows it. Hooks are given it, and a template gets it with <c>@inject PageView View</c>.</summary>
public sealed class PageView
{
    internal PageView(HttpContext http, PageDatabase db, SiteUrls urls, Page page)
    {
        HttpContext = http;
        Urls = urls;
        Page = page;
        Model = db.Model;
        Kind = Model.KindOf(page);
        Pages = new PublishedPages(db, urls, http.RequestAborted);
    }

    /// <summary>The request, and through it the application's services.</summary>
    public HttpContext HttpContext { get; }

    /// <summary>The page as it was published or, in a preview, as it would be. No context tracks it, and it must not be saved.</summary>
    public Page Page { get; }

    /// <summary>The language that it is shown in.</summary>
    public Language Language => Urls.Language;

    /// <summary>The name of the site; empty on a host that no site has.</summary>
    public string Site => Urls.Site.Name;

    /// <summary>The page's own URL, without any sub-route; null for an error page.</summary>
    public string? Url { get; internal init; }

    /// <summary>Whether an editor is looking at the draft.</summary>
    public bool IsPreview { get; internal init; }

    /// <summary>The key of the <see cref="SubRouteAttribute"/> that matched; null at the page's own URL.</summary>
    public string? SubRoute { get; internal init; }

    /// <summary>The values of the sub-route's parameters.</summary>
    public IReadOnlyDictionary<string, string?> RouteValues { get; internal init; } = new Dictionary<string, string?>();

    /// <summary>What hooks add. Templates find it in <c>ViewData</c>, and the headless API gives it as JSON.</summary>
    public IDictionary<string, object?> Context { get; } = new Dictionary<string, object?>();

    /// <summary>The components that show in this language, in order.</summary>
    public IReadOnlyList<ComponentView> Components { get; internal set; } = [];

    /// <summary>The way from the home page to this one.</summary>
    public IReadOnlyList<PageLink> Breadcrumbs { get; internal set; } = [];

    /// <summary>What belongs in the page's head. It is worked out after the hooks have run.</summary>
    public PageSeo Seo { get; internal set; } = new();

    /// <summary>The site's other pages: children, menus and search.</summary>
    public PublishedPages Pages { get; }

    /// <summary>Set this to false if a hook adds something that differs between anonymous visitors, or from moment to moment.</summary>
    public bool MayBeCached { get; set; } = true;

    /// <summary>Set this to false to ask search engines to leave this URL out.</summary>
    public bool MayBeIndexed { get; set; } = true;

    /// <summary>An answer to give in place of the page, such as a redirect after a form.</summary>
    public IResult? Result { get; set; }

    internal SiteUrls Urls { get; }

    internal PageModel Model { get; }

    internal ContentKind Kind { get; }

    /// <summary>The status of the error page that a hook has asked for.</summary>
    internal int? Error { get; private set; }

    /// <summary>Whether a hook has chosen an answer in place of the page.</summary>
    internal bool IsAnswered => Result is not null || Error is not null;

    /// <summary>The part of the query that makes this another page for search engines.</summary>
    internal QueryString CanonicalQuery { get; private set; }

    internal int RequestedListNumber =>
        int.TryParse(HttpContext.Request.Query["page"], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? Math.Max(number, 1)
            : 1;

    /// <summary>Answers with an error page in place of this one, as when a sub-route's id names nothing.</summary>
    /// <param name="status">401, 403 or 404.</param>
    public void ShowError(int status)
    {
        if (status is not (401 or 403 or 404))
        {
            const string Message = "There are error pages for 401, 403 and 404. For another, set Result.";
            throw new ArgumentOutOfRangeException(nameof(status), status, Message);
        }

        Error = status;
    }

    internal void ShowList(PageList list)
    {
        Context["list"] = list;
        CanonicalQuery = list.Number > 1 ? QueryString.Create("page", list.Number.ToString(CultureInfo.InvariantCulture)) : default;
        if (list.Number > list.LastNumber)
        {
            ShowError(StatusCodes.Status404NotFound);
        }
    }
}
