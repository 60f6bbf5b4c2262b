using System.Globalization;
using Koine.Pages.Storage;

namespace Koine.Pages.Tests.Format;

/// <summary>Opens the databases that each format was released with. docs/pages-storage.md says how to add the next.</summary>
public class StoredPagesTests
{
    private const string ViennaInGerman = "/de/aktuelles/wien";

    [Theory, BothDatabases]
    public async Task A_database_of_every_format_serves_the_same_pages_and_can_be_changed(DatabaseKind kind)
    {
        var newest = int.Parse(StateRow.CurrentFormat, CultureInfo.InvariantCulture);
        if (Environment.GetEnvironmentVariable("KOINE_RECORD") == "1" && new GazetteFile(newest, kind) is { Exists: false } missing)
        {
            await missing.RecordAsync();
        }

        foreach (var format in Enumerable.Range(1, newest))
        {
            using var database = new GazetteFile(format, kind).Restore();
            await using var web = await Gazette.StartAsync(database);

            await AssertServedAsync(web);
            await AssertChangeableAsync(web);
        }
    }

    private static async Task AssertServedAsync(Web web)
    {
        var vienna = await web.GetAsync(ViennaInGerman);
        Assert.Equal(("200 Wien", "First", "Wien mit dem Zug"), (vienna.Summary, vienna.Text(".page-text"), vienna.Text("title")));
        Assert.Equal(["Note", "Angebot"], vienna.Texts("section h2"));
        Assert.Equal(["Start", "Aktuelles"], vienna.Texts("header nav a"));
        Assert.EndsWith(
            """
            "desk":"travel","day":"2030-01-02","tags":["rail","art"],"photo":{"caption":"Ring","width":640},"sources":[{"name":"Archive"}]}
            """,
            (await web.GetAsync($"/api/v1/pages{ViennaInGerman}")).Json["fields"].ToJsonString());
        Assert.Equal("en Changed /news/vienna, de Published /aktuelles/wien, fr Offline", await web.StatusAsync(Gazette.Vienna));
        Assert.Equal("Second", (await web.GetAsync($"/en/_preview/{Gazette.Vienna}", "admin")).Text(".page-text"));
        Assert.Equal("200 Accueil", await web.SeeAsync("/fr-CA/"));
        Assert.Equal($"301 {ViennaInGerman}", await web.SeeAsync("/de/wien"));
        Assert.Equal("403 Not allowed", await web.SeeAsync("/en/members", "member"));
        Assert.Equal("200 Members", await web.SeeAsync("/en/members", "staff"));
        Assert.Equal(404, (await web.GetAsync("/de/aktuelles/alt")).Status);
        Assert.Equal(["Wien"], (await web.GetAsync("/de/suche?q=first")).Texts(".page-list a"));

        var sitemap = await web.GetAsync("/sitemap.xml");
        Assert.Equal(9, sitemap.Texts("loc").Length);
        Assert.Contains($"{ViennaInGerman}</loc><lastmod>2030-01-02T00:00:00Z", sitemap.Body);
        Assert.Contains("/en/news/vienna</loc><lastmod>2030-01-01T00:00:00Z", sitemap.Body);
    }

    private static async Task AssertChangeableAsync(Web web)
    {
        await web.PublishAsync(Gazette.Vienna, "en");
        var fields = (await web.GetAsync($"/api/v1/pages{ViennaInGerman}")).Json["fields"];
        Assert.Equal(("<p>Second</p>\n", "Prater"), ((string)fields["body"], (string)fields["photo"]["caption"]));

        await web.TreeAsync(tree => tree.RestoreAsync(Gazette.Trashed));
        Assert.Equal("Geblieben", (await web.GetAsync("/de/aktuelles/alt/aelter")).Text(".page-text"));

        await web.EditAsync<Page>(Gazette.News, "de", "Slug", "neues");
        await web.PublishAsync(Gazette.News, "de");
        Assert.Equal("301 /de/neues/wien", await web.SeeAsync("/de/wien"));

        await web.TreeAsync(tree => tree.CloneAsync(Gazette.Vienna));
        await web.AddAsync(new TextPage(), Gazette.Members, "en:Minutes");
        Assert.Equal(401, (await web.GetAsync("/en/members/minutes")).Status);
        Assert.Equal("Home(News(Vienna Vienna Old(Älter)) Members(Minutes) Suche)", await web.OutlineAsync());
    }
}
