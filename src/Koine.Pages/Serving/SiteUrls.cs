using Koine.AspNetCore.RequestLanguage;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Serving;

/// <summary>Turns the paths of one site's pages into URLs, with the language wherever the application's sources read it.</summary>
internal sealed class SiteUrls(RequestLanguageFeature request, Site site)
{
    public Site Site => site;

    public Language Language => request.Language;

    /// <summary>The path base with the language's prefix, and no slash at its end.</summary>
    public string Root => field ??= (Resolve(Language, "/") with { Query = QueryString.Empty }).ToLocalUrl().TrimEnd('/');

    public static SiteUrls Of(HttpContext http)
    {
        var site = http.RequestServices.GetRequiredService<IOptions<KoinePagesOptions>>().Value.FindSite(http.Request.Host);
        return new SiteUrls(RequestLanguageFeature.Require(http), site ?? Site.None);
    }

    public static string Absolute(PageUrl url) => $"{url.Scheme}://{url.Host.ToUriComponent()}{url.ToLocalUrl()}";

    /// <summary>A path on the host at which this site speaks a language, without the language itself.</summary>
    public PageUrl Locate(Language language, string path, QueryString query = default)
    {
        var url = request.Url with { Prefix = PathString.Empty, Path = new PathString(path.Length == 0 ? "/" : path), Query = query };
        var domains = request.Options.Domain;
        var isHere = site.Hosts.Length == 0 || site.Hosts.Contains(Site.Normalize(url.Host));
        if (isHere && (domains is null || domains.LanguageOf(url.Host) == language))
        {
            return url;
        }

        // Each site may have a domain of its own for one language.
        var host = Array.Find(site.Hosts, name => domains?.LanguageOf(new HostString(name)) == language) ?? (isHere ? null : site.Hosts[0]);
        return host is null ? url : url with { Host = url.Host.Port is { } port ? new HostString(host, port) : new HostString(host) };
    }

    /// <summary>The URL that gives a page in a language to anyone; null if only a cookie or a header can choose that language.</summary>
    public PageUrl? Find(Language language, string path, QueryString query = default) =>
        LanguageLinks.FindDestination(request.Options, language, Locate(language, path, query));

    public PageUrl Resolve(Language language, string path, QueryString query = default) =>
        Find(language, path, query) ?? Locate(language, path, query);

    /// <summary>A link to a page in the request's language.</summary>
    public string Link(string path, QueryString query = default) => Link(Language, path, query);

    public string Link(Language language, string path, QueryString query = default) =>
        Resolve(language, path, query).ToLink(request.Url.Host);

    /// <summary>A draft is shown on the present host, where the editor is signed in, whatever its site or language.</summary>
    public string PreviewLink(Language language, int pageId)
    {
        var path = new PathString($"{PageResponder.PreviewPath}{pageId}");
        var url = request.Url with { Prefix = PathString.Empty, Path = path, Query = QueryString.Create("language", language.Tag) };
        return (request.Options.UrlPrefix?.Write(url, language) ?? url).ToLocalUrl();
    }
}
