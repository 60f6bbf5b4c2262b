using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Seo;

/// <summary>Serves sitemap.xml and robots.txt, which give way to a file or an endpoint of the application's own.</summary>
internal static class RobotFiles
{
    private const string Xml = "application/xml";
    private const string PlainText = "text/plain";

    public static void Map(RouteGroupBuilder site)
    {
        string[] reading = [HttpMethods.Get, HttpMethods.Head];
        var files = site.MapGroup("").WithoutLanguagePrefix().WithOrder(1);
        files.MapMethods("/sitemap.xml", reading, (HttpContext http, PageDatabase db) => ServeSitemapAsync(http, db, part: null));
        files.MapMethods("/sitemap-{part:int}.xml", reading, ServeSitemapAsync);
        files.MapMethods("/robots.txt", reading, ServeRules);
    }

    private static IResult ServeRules(HttpContext http, IOptions<KoinePagesOptions> options)
    {
        var rules = string.Join('\n', options.Value.RobotsRules.DefaultIfEmpty("Allow: /"));
        var text = $"User-agent: *\n{rules}\n\nSitemap: {Sitemap.UrlOf(http, "sitemap.xml")}\n";
        return FindOwnFile(http, PlainText) ?? Results.Text(text, PlainText, Encoding.UTF8);
    }

    private static async Task<IResult> ServeSitemapAsync(HttpContext http, PageDatabase db, int? part)
    {
        if (FindOwnFile(http, Xml) is { } file)
        {
            return file;
        }

        await http.RequestServices.GetRequiredService<FormatCheck>().EnsureAsync(db, http.RequestAborted);
        return await new Sitemap(http, db).WriteAsync(part) is { } xml ? Results.Text(xml, Xml, Encoding.UTF8) : Results.NotFound();
    }

    // The static file middleware serves nothing once routing has chosen an endpoint.
    private static IResult? FindOwnFile(HttpContext http, string contentType)
    {
        var file = http.RequestServices.GetRequiredService<IWebHostEnvironment>().WebRootFileProvider.GetFileInfo(http.Request.Path);
        return file.Exists ? Results.Stream(file.CreateReadStream(), contentType) : null;
    }
}
