using System.Data.Common;
using System.Globalization;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace PageBenchmarks;

internal sealed class SiteContext(DbContextOptions<SiteContext> options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.HasPages();
}

/// <summary>A site on a database of its own and a loopback port: ten sections of topics of articles, in three languages.</summary>
internal sealed class Site : DbCommandInterceptor, IAsyncDisposable
{
    private static readonly LanguageSet Languages = new("en", "de", "fr");

    private readonly string _name = $"koine_pages_{Guid.NewGuid():N}";
    private readonly WebApplication _app;
    private int _statements;

    public Site(string? postgres)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddDbContext<SiteContext>(options =>
            (postgres is null
                ? options.UseSqlite($"Data Source={Path.Combine(Path.GetTempPath(), _name)}")
                : options.UseNpgsql(
                    new NpgsqlConnectionStringBuilder(postgres) { Database = _name, CommandTimeout = 600 }.ConnectionString))
            .UseTranslations(Languages)
            .AddInterceptors(this));
        builder.Services.AddRequestLanguage(Languages, sources => sources.FromUrlPrefix());
        builder.Services.AddKoinePages<SiteContext>().AddOutputCache();
        _app = builder.Build();
        _app.UseRequestLanguage();
        _app.UseWhen(http => http.Request.Query.ContainsKey("cached"), cached => cached.UseOutputCache());
        _app.MapKoinePages();
        _app.MapKoinePagesApi();
    }

    public string Url => _app.Urls.Single();

    public int Statements => _statements;

    public List<int> Sections { get; } = [];

    /// <summary>A page twelve levels down, with twenty components.</summary>
    public int DeepPage { get; private set; }

    public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
    {
        Interlocked.Increment(ref _statements);
        return result;
    }

    public async Task ActAsync(Func<SiteContext, PageTree, Task> act)
    {
        await using var scope = _app.Services.CreateAsyncScope();
        await act(
            scope.ServiceProvider.GetRequiredService<SiteContext>().UseLanguage("en"),
            scope.ServiceProvider.GetRequiredService<PageTree>());
    }

    /// <summary>Each section gets <paramref name="width"/> topics of so many articles.</summary>
    public async Task StartAsync(int width)
    {
        await ActAsync(async (db, tree) =>
        {
            await db.Database.EnsureCreatedAsync();
            await AddByHandAsync(db, tree);
            await AddInBulkAsync(db, width);
            foreach (var section in Sections)
            {
                await tree.SetSettingsAsync(section, new PageSettings { IsInMenu = true });
            }

            // Both would soon do this by themselves. SQLite is left without statistics, as it is in most applications.
            await db.Database.ExecuteSqlRawAsync(db.Database.IsNpgsql() ? "VACUUM ANALYZE" : "PRAGMA wal_checkpoint(TRUNCATE)");
        });
        await _app.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await ActAsync((db, _) => db.Database.EnsureDeletedAsync());
        await _app.DisposeAsync();
    }

    private async Task AddByHandAsync(SiteContext db, PageTree tree)
    {
        var components = Enumerable.Range(0, 20)
            .Select(number => new TextComponent { Title = $"Block {number}", Body = "Some *text*." })
            .ToList();
        db.AddRange(components);
        db.Add(new SeoTemplate { Title = "{title} · Site" });
        await AddAsync(new SearchPage { Title = "Search" }, parentId: null, componentCount: 0);
        await AddAsync(new TextPage { Title = "Top", Body = "Some *text*." }, parentId: null, componentCount: 1);
        for (var number = 0; number < 10; number++)
        {
            Sections.Add(await AddAsync(new ListPage { Title = $"Section {number}" }, parentId: null, componentCount: 0));
        }

        for (var level = 0; level < 12; level++)
        {
            DeepPage = await AddAsync(
                new TextPage { Title = "Deep", Body = "Some *text*." },
                level == 0 ? null : DeepPage,
                componentCount: 20);
        }

        async Task<int> AddAsync(Page page, int? parentId, int componentCount)
        {
            var id = await tree.AddAsync(page, parentId);
            await tree.SetComponentsAsync(id, [.. components.Take(componentCount).Select(component => component.Id)]);
            await tree.PublishAsync(id, ["en", "de", "fr"]);
            return id;
        }
    }

    // Publishing them one by one would take most of an hour. Their addresses are still made by Koine.
    private async Task AddInBulkAsync(SiteContext db, int width)
    {
        const int FirstId = 1000;
        var topics = 10 * width;
        var noComponents = db.Database.IsNpgsql() ? "ARRAY[]::integer[]" : "'[]'";
        var text = string.Concat(Enumerable.Repeat("some words about a place that is worth a day ", 10));
        var sql = string.Create(CultureInfo.InvariantCulture, $$$"""
            WITH RECURSIVE numbers (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < {{{topics * width}}})
            INSERT INTO "koine_pages" ("Id", "ParentId", "Position", "Title", "Slug", "IsHome", "IsInMenu", "Type", "TextPage_Body")
            SELECT {{{FirstId}}} + n, CASE WHEN n < {{{topics}}} THEN {{{Sections[0]}}} + n % 10 ELSE {{{FirstId}}} + n % {{{topics}}} END,
              n, 'Page ' || n, 'page-' || n, FALSE, FALSE, 'TextPage', '{{{text}}}'
            FROM numbers;

            INSERT INTO "koine_page_publications"
              ("PageId", "Language", "IsOnline", "Type", "Title", "Slug", "Fields", "Fallbacks", "ComponentIds", "SearchText", "ModifiedAt")
            SELECT "Id", languages.column1, TRUE, "Type", "Title", "Slug",
              '{{"Title":"' || "Title" || '","Slug":"' || "Slug" || '","Body":"' || "TextPage_Body" || '"}}', '{{}}',
              {{{noComponents}}}, lower("Title") || ' x' || "Id" || 'x ' || "TextPage_Body", '2030-01-01 00:00:00'
            FROM "koine_pages" CROSS JOIN (VALUES ('en'), ('de'), ('fr')) AS languages WHERE "Id" >= {{{FirstId}}};
            """);
        await db.Database.ExecuteSqlRawAsync(sql);
    }
}
