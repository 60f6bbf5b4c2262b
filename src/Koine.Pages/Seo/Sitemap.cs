using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;
using Koine.Pages.Serving;

namespace Koine.Pages.Seo;

/// <summary>The public pages of the request's host as sitemap.xml or, if one file may not hold them, as an index of parts.</summary>
internal sealed class Sitemap(HttpContext http, PageDatabase db)
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private const string Namespace = "xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"";

    private readonly SiteUrls _urls = SiteUrls.Of(http);

    /// <summary>The protocol allows a file 50,000 URLs and 50 MiB. Alternates can reach the second limit first.</summary>
    public (int Urls, int Bytes) Limits { get; init; } = (50_000, 50_000_000);

    /// <summary>Null if there is no such part. Parts count from 1, and null asks for sitemap.xml itself.</summary>
    public async Task<string?> WriteAsync(int? wanted)
    {
        var text = new StringBuilder();
        var parts = new List<DateTime>();
        var count = 0;
        var bytes = 0;
        await foreach (var (xml, modifiedAt) in ReadEntriesAsync(http.RequestAborted))
        {
            if (parts.Count == 0 || count == Limits.Urls || bytes + xml.Length > Limits.Bytes)
            {
                if (parts.Count == wanted)
                {
                    break;
                }

                parts.Add(modifiedAt);
                count = 0;
                bytes = 0;
            }

            // URLs are escaped to ASCII, so a character is a byte.
            bytes += xml.Length;
            count++;
            parts[^1] = modifiedAt > parts[^1] ? modifiedAt : parts[^1];
            if (parts.Count == (wanted ?? 1))
            {
                text.Append(xml);
            }
        }

        if (wanted is null && parts.Count > 1)
        {
            return WriteIndex(parts);
        }

        return _urls.Site == Site.None || wanted < 1 || wanted > parts.Count
            ? null
            : $"{Declaration}<urlset {Namespace} xmlns:xhtml=\"http://www.w3.org/1999/xhtml\">\n{text}</urlset>\n";
    }

    /// <summary>The absolute URL of a file at the root of the application.</summary>
    public static string UrlOf(HttpContext http, string file) =>
        SiteUrls.Absolute(AspNetCore.RequestLanguage.RequestLanguageFeature.Require(http).Url.WithPathAndQuery("/" + file));

    private static string Place(string url, DateTime modifiedAt) =>
        string.Create(CultureInfo.InvariantCulture, $"<loc>{SecurityElement.Escape(url)}</loc><lastmod>{modifiedAt:s}Z</lastmod>");

    private string WriteIndex(List<DateTime> parts)
    {
        var lines = parts.Select(
            (modifiedAt, index) => $"<sitemap>{Place(UrlOf(http, $"sitemap-{index + 1}.xml"), modifiedAt)}</sitemap>\n");
        return $"{Declaration}<sitemapindex {Namespace}>\n{string.Concat(lines)}</sitemapindex>\n";
    }

    private async IAsyncEnumerable<(string Xml, DateTime ModifiedAt)> ReadEntriesAsync([EnumeratorCancellation] CancellationToken aborted)
    {
        var componentDates = await db.Rows<ComponentDate>()
            .ToDictionaryAsync(date => (date.ComponentId, date.Language), date => date.ModifiedAt, aborted);
        var site = _urls.Site.Name;
        var rows =
            from page in db.Pages
            join address in db.Addresses on page.Id equals address.PageId
            where address.Site == site && address.IsCurrent && address.Policies == ""
            join publication in db.Publications on address.PageId equals publication.PageId
            where publication.Language == address.Language
            orderby address.PageId, address.Language
            select new Row(address.PageId, address.Language, address.Path, publication.ModifiedAt, publication.ComponentIds);

        // A last row of no page ends the versions of the page before it.
        var versions = new List<Row>();
        await foreach (var row in rows.AsAsyncEnumerable().Append(new Row(PageId: -1, "", "", default, [])).WithCancellation(aborted))
        {
            if (versions is [var first, ..] && first.PageId != row.PageId)
            {
                foreach (var entry in Describe(versions, componentDates))
                {
                    yield return entry;
                }

                versions.Clear();
            }

            versions.Add(row);
        }
    }

    private IEnumerable<(string Xml, DateTime ModifiedAt)> Describe(List<Row> versions, Dictionary<(int, string), DateTime> componentDates)
    {
        var known = versions.Select(row => (Row: row, Language: db.Languages.Find(row.Language)))
            .Where(pair => pair.Language is not null)
            .ToList();
        var alternates = SeoComposer.AlternatesOf(
            _urls,
            known.Select(pair => KeyValuePair.Create(pair.Language!, pair.Row.Path)),
            db.Languages.Default);
        var links = string.Concat(alternates.Select(
            link => $"<xhtml:link rel=\"alternate\" hreflang=\"{link.Key}\" href=\"{SecurityElement.Escape(link.Value)}\"/>"));
        var origin = $"{http.Request.Scheme}://{http.Request.Host.ToUriComponent()}/";
        foreach (var (row, language) in known)
        {
            // A crawler sends no cookie and no Accept-Language, so where no URL names a language it gets the default.
            var url = alternates.GetValueOrDefault(row.Language)
                ?? (language == db.Languages.Default ? SiteUrls.Absolute(_urls.Locate(language, row.Path)) : null);
            if (url?.StartsWith(origin, StringComparison.OrdinalIgnoreCase) == true)
            {
                var modifiedAt = row.ComponentIds.Select(id => componentDates.GetValueOrDefault((id, row.Language)))
                    .Append(row.ModifiedAt)
                    .Max();
                yield return ($"<url>{Place(url, modifiedAt)}{links}</url>\n", modifiedAt);
            }
        }
    }

    private sealed record Row(int PageId, string Language, string Path, DateTime ModifiedAt, int[] ComponentIds);
}
