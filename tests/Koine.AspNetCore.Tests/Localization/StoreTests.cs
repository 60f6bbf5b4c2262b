using System.Data.Common;
using Koine.Strings;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Localization;
using static Koine.AspNetCore.Tests.Localization.LocalizedApp;

namespace Koine.AspNetCore.Tests.Localization;

public class StoreTests
{
    private static readonly Language German = Language.Parse("de");

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task RESX_fills_the_store_and_an_edit_shows_at_once_and_outlives_a_restart(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        await using (var app = await StartAsync(database, store => store.DefaultsFromResources(typeof(Shop).Assembly)))
        {
            var project = await ProjectOf(app);
            var title = await FindAsync(project, "Title");
            Assert.Equal(("Localization.Shop", "Shop", "Laden"), (title.Group, title.Source.Text, title[German].Text.Text));
            Assert.Equal("Quantity", (await FindAsync(project, "Quantity")).Source.Text);
            Assert.True((await FindAsync(project, "Files")).IsPlural);

            await project.WriteAsync([new UnitEdit(title.Id, German, "Boutique")], "ann");
            await Eventually.EqualAsync("Boutique", () => In("de-CH", () => app.For<Shop>()["Title"].Value));

            // The store has no Austrian, so that still comes from its RESX file.
            Assert.Equal("Geschäft", In("de-AT", () => app.For<Shop>()["Title"].Value));
            Assert.Equal(("2 Dateien", ""), In("de", () => (app.For<Shop>().Plural(2, "Files").Value, app.For<Shop>()["Suffix"].Value)));
            Assert.Equal(("", "Uhr"), (In("en", AfterTime), In("de", AfterTime)));

            string AfterTime() => app.For<Shop>()["AfterTime"].Value;
        }

        await using var restarted = await StartAsync(database, store => store.DefaultsFromResources(typeof(Shop).Assembly));
        Assert.Equal("Boutique", In("de", () => restarted.For<Shop>()["Title"].Value));
        Assert.Equal("ann", (await (await ProjectOf(restarted)).ListChangesAsync(new HistoryQuery())).Items[0].Actor);
    }

    [Fact]
    public async Task New_defaults_replace_old_ones_but_not_what_people_wrote()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        using var folder = new TemporaryFolder();
        folder.Write("de.json", """{"a": "a1", "b": "b1", "c": "c1"}""");
        await using (var app = await StartAsync(database, Defaults("A1", "B1")))
        {
            var project = await ProjectOf(app);
            var delivery = new Catalog { Language = German };
            delivery.Add(new CatalogEntry(new MessageKey("c")) { Translation = "agency" });
            await project.ImportAsync([delivery], new ImportOptions(), "agency");
            await project.WriteAsync([new UnitEdit((await FindAsync(project, "b")).Id, project.Languages.Default, "editor")], "ann");
        }

        folder.Write("de.json", """{"a": "a2", "b": "b2", "c": "c2"}""");
        await using var next = await StartAsync(database, Defaults("A2", "B2"));

        Assert.Equal(("A2", "editor"), (next.Read("en", "a"), next.Read("en", "b")));
        Assert.Equal(("a2", "b2", "agency"), (next.Read("de", "a"), next.Read("de", "b"), next.Read("de", "c")));

        Action<StoreSourceOptions> Defaults(string a, string b) =>
            store => store.Default("a", a).Default("b", b).DefaultsFromFiles(folder.Root);
    }

    [Fact]
    public async Task Missing_keys_are_collected_as_drafts_up_to_the_cap()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        await using var app = await StartAsync(database, store => store.CollectMissing = true);
        var project = await ProjectOf(app);

        app.Text.InContext("cart").Plural(2, "One item", "{0} items");
        Assert.All(Enumerable.Range(0, 20), number => Assert.True(app.Text[$"key {number}"].ResourceNotFound));

        await Eventually.EqualAsync(5, async () => (await project.QueryAsync(new UnitQuery { Tag = "missing" })).Items.Count);
        var plural = await FindAsync(project, "One item");
        Assert.Equal(("cart", "{0} items"), (plural.Key.Context, plural.Source.Plurals[PluralCategory.Other]));
        Assert.Equal(TranslationState.Draft, plural[project.Languages.Default].State);
    }

    [Fact]
    public async Task The_projects_own_languages_and_fallbacks_serve_and_a_lookup_sends_no_SQL()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        var connections = new ConnectionCounter();
        await using var app = await StartAsync(database, _ => { }, connections);
        Assert.Contains("It does not exist.", Assert.Single(app.Log));
        var settings = new ProjectSettings
        {
            Languages = ["fr", "es", "gl"],
            Fallbacks = new Dictionary<string, IReadOnlyList<string>> { ["gl"] = ["es"] },
        };
        var project = await app.Services.GetRequiredService<IStringStore>().SaveProjectAsync("shop", settings, "ann");

        await project.ApplyDefaultsAsync([new("", new("a"), "un"), new("", new("a"), "uno") { Language = Language.Parse("es") }], "ann");

        await Eventually.EqualAsync("uno", () => app.Read("gl", "a"));
        connections.Watch();
        Assert.Equal(("un", "other"), (app.Read("ja", "a"), app.Read("es", "other")));
        Assert.Equal(0, connections.Count);
        await project.ListNamespacesAsync();
        Assert.NotEqual(0, connections.Count);
    }

    [Fact]
    public async Task The_current_release_is_shown_and_follows_a_rollback()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        await using var app = await StartAsync(database, store => store.Default("a", "one").Release = "current");
        var project = await ProjectOf(app);
        Assert.Equal("a", app.Read("en", "a"));

        await project.CreateReleaseAsync(null, "ann");
        await project.ApplyDefaultsAsync([new("", new("a"), "two")], "ann");
        await project.CreateReleaseAsync(null, "ann");
        await project.ApplyDefaultsAsync([new("", new("a"), "live")], "ann");
        await Eventually.EqualAsync("two", () => app.Read("en", "a"));

        await project.SetCurrentReleaseAsync(1, "ann");
        await Eventually.EqualAsync("one", () => app.Read("en", "a"));
    }

    [Fact]
    public async Task A_source_text_that_anyone_can_edit_may_hold_links_but_no_script()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        await using var app = await StartAsync(database, store => store
            .Default("link", """<a href="/terms" class="x">Terms</a>""")
            .Default("script", """<a href="javascript:x()"><script>"""));

        Assert.Equal("""<a href="/terms" class="x">Terms</a>""", HtmlTests.Render(() => app.Html["link"]));
        Assert.DoesNotContain("<", HtmlTests.Render(() => app.Html["script"]));
    }

    [Fact]
    public async Task Without_a_store_the_missing_call_is_named()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(
            () => LocalizedApp.StartAsync(options => options.FromStore("shop")));

        Assert.Contains("Call services.AddKoineStrings", error.Message);
    }

    private static Task<LocalizedApp> StartAsync(
        TestDatabase database,
        Action<StoreSourceOptions> configure,
        params IInterceptor[] interceptors) =>
        LocalizedApp.StartAsync(
            options => options.FromStore("shop", configure).Languages = new LanguageSet("en", "de"),
            services => services.AddKoineStrings(
                builder => _ = database.Kind == DatabaseKind.Sqlite
                    ? builder.UseSqlite(database.ConnectionString).AddInterceptors(interceptors)
                    : builder.UseNpgsql(database.ConnectionString),
                store => store.MaxMissingKeys = 5));

    private static Task<IStringProject> ProjectOf(LocalizedApp app) =>
        app.Services.GetRequiredService<IStringStore>().FindProjectAsync("shop");

    private static async Task<Unit> FindAsync(IStringProject project, string name) =>
        Assert.Single((await project.QueryAsync(new UnitQuery { Name = name })).Items);

    /// <summary>Counts the connections that one flow of work opens, and not those of the store's own background work.</summary>
    private sealed class ConnectionCounter : DbConnectionInterceptor
    {
        private readonly AsyncLocal<bool> _isWatched = new();

        public int Count { get; private set; }

        public void Watch() => _isWatched.Value = true;

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData) =>
            Count += _isWatched.Value ? 1 : 0;

        public override Task ConnectionOpenedAsync(
            DbConnection connection,
            ConnectionEndEventData eventData,
            CancellationToken cancellationToken)
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }
}
