namespace Koine.Pages.Tests;

public class CachingTests
{
    [Theory, BothDatabases]
    public async Task Cached_output_is_dropped_on_every_node_when_something_it_shows_changes(DatabaseKind kind)
    {
        var setup = new Setup { Kind = kind, IsCached = true, Pages = pages => pages.Shows<Motto>().AddSiteContext(AddMottoAsync) };
        await using var writer = await Web.StartAsync(setup);
        await using var reader = await Web.StartAsync(setup with { Database = writer.Database });
        var banner = await writer.SaveAsync(new Banner { Title = "Sale" });
        var page = await writer.AddAsync(null, "en:A", "de:A");
        var other = await writer.AddAsync(null, "de:Menüpunkt");
        await writer.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        await writer.PublishAsync(page, "de");

        async Task AssertShownAfterAsync(string text, Func<Task> change)
        {
            foreach (var node in new[] { writer, reader })
            {
                await node.GetAsync("/de/a");
                Assert.Equal(
                    1,
                    await node.CountStatementsAsync(async () => Assert.DoesNotContain(text, (await node.GetAsync("/de/a")).Body)));
            }

            await change();
            Assert.Contains(text, (await writer.GetAsync("/de/a")).Body);
            Assert.Contains(text, (await reader.GetAsync("/de/a")).Body);
        }

        await writer.EditAsync<Page>(page, "de", "Title", "Neuer Titel");
        await AssertShownAfterAsync("Neuer Titel", () => writer.PublishAsync(page, "de"));
        await AssertShownAfterAsync("menuepunkt", () => writer.SetAsync(other, new PageSettings { IsInMenu = true }));
        await AssertShownAfterAsync("Angebot", () => writer.ActAsync((db, _) =>
            db.GetContentSource<PageComponent>()
                .WriteAsync([new UnitEdit($"{banner}/Title", Language.Parse("de"), "Angebot")], "translator")));
        await AssertShownAfterAsync(
            "Vorlage",
            () => writer.ActAsync((db, _) => db.Add(new SeoTemplate { Title = "Vorlage" }).Context.SaveChangesAsync()));
        await AssertShownAfterAsync(
            "Onwards",
            () => writer.ActAsync((db, _) => Task.FromResult(db.Add(new Motto { Text = "Onwards" }).Context.SaveChanges())));
        await AssertShownAfterAsync("Upwards", async () =>
        {
            await writer.ActAsync((db, _) => db.Set<Motto>().ExecuteUpdateAsync(motto => motto.SetProperty(m => m.Text, "Upwards")));
            await writer.TreeAsync(tree => tree.DropCachedOutputAsync());
        });
        await AssertShownAfterAsync("Anmeldung erforderlich", () => writer.SetAsync(page, new PageSettings { RequiresSignIn = true }));

        static async Task AddMottoAsync(PageView view) => view.Context["motto"] =
            await view.HttpContext.RequestServices.GetRequiredService<WebContext>()
                .Set<Motto>()
                .Select(motto => motto.Text)
                .FirstOrDefaultAsync();
    }

    [Fact]
    public async Task Nobody_gets_what_was_cached_for_another_language_site_or_user()
    {
        await using var web = await Web.StartAsync(
            new Setup { IsCached = true, Pages = pages => pages.AddSite("shop", "shop.test").AddSite("rest") });
        await web.AddAsync(new PageSettings { Sites = ["shop"] }, null, "en:A");
        var page = await web.AddAsync(new PageSettings { Sites = ["rest"] }, null, "en:A", "de:A");
        await web.EditAsync<Page>(page, "en", "Title", "Rest");
        await web.PublishAsync(page, "en");

        Assert.Contains("koine-toolbar", (await web.GetAsync("/en/a", "admin")).Body);
        Assert.DoesNotContain("koine-toolbar", (await web.GetAsync("/en/a")).Body);
        Assert.Contains("koine-toolbar", (await web.GetAsync("/en/a", "admin")).Body);
        Assert.DoesNotContain("koine-toolbar", (await web.GetAsync("/en/a", "member")).Body);
        Assert.Equal(("200 Rest", "200 A"), (await web.SeeAsync("/en/a"), await web.SeeAsync("/en/a", host: "shop.test")));
        Assert.Equal("301 /en/a", await web.SeeAsync("/en/A"));
        Assert.Equal("en", (string)(await web.GetAsync("/api/v1/pages/a", accept: "en")).Json["language"]);
        Assert.Equal("de", (string)(await web.GetAsync("/api/v1/pages/a", accept: "de")).Json["language"]);
        await web.GetAsync("/en/a/update/1");
        Assert.True(await web.CountStatementsAsync(() => web.GetAsync("/en/a/update/1")) > 1);
    }

    [Fact]
    public async Task Cached_output_is_dropped_when_a_localized_string_changes()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.PathOf("sv.po"), "msgid \"Menu\"\nmsgstr \"Meny\"\n");
        await using var web = await Web.StartAsync(new Setup
        {
            IsCached = true,
            Services = services => services.AddKoineLocalization(texts => texts.FromFiles(folder.Root)),
        });
        await web.AddAsync(null, "sv:A");
        Assert.Equal(["Meny"], (await web.GetAsync("/sv/a")).Attributes("header nav", "aria-label"));

        File.WriteAllText(folder.PathOf("sv.po"), "msgid \"Menu\"\nmsgstr \"Huvudmeny\"\n");

        await Eventually.EqualAsync(true, async () => (await web.GetAsync("/sv/a")).Body.Contains("Huvudmeny"));
    }
}
