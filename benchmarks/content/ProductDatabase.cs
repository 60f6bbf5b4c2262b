using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace ContentBenchmarks;

internal sealed class Product
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

/// <summary>Products in English, all of them in French and nine in ten in German. A tenth of the source texts has changed since.</summary>
internal sealed class ProductDatabase : IDisposable
{
    private static readonly LanguageSet Languages = new("en", "de", "fr", "es");

    private readonly DbContextOptions _options;
    private readonly TranslationStorage _layout;
    private readonly bool _isKept;

    /// <summary>A database that is kept is filled once, and found again by later runs.</summary>
    public ProductDatabase(string? server, TranslationStorage layout, int rows, bool isKept)
    {
        _isKept = isKept;
        var name = isKept ? $"koine_benchmark_{layout}_{rows}" : $"koine_benchmark_{Guid.NewGuid():N}";
        var options = server is null
            ? new DbContextOptionsBuilder().UseSqlite($"Data Source={Path.Combine(Path.GetTempPath(), name)}.db")
            : new DbContextOptionsBuilder().UseNpgsql(new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString);
        _options = options.UseTranslations(Languages).ReplaceService<IModelCacheKeyFactory, ModelPerLayout>().Options;
        _layout = layout;

        using var db = Open();
        db.Database.SetCommandTimeout(TimeSpan.FromMinutes(5));
        if (!db.Database.EnsureCreated())
        {
            return;
        }

        db.Database.ExecuteSql($"""
            WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {rows})
            INSERT INTO "Product" ("Id", "Name") SELECT n, 'Product number ' || n FROM numbers
            """);
        var products = db.Set<Product>();
        products.InLanguage("fr").ExecuteUpdate(set => set.SetProperty(p => p.Name, p => "Produit numéro " + p.Id));
        products.InLanguage("de")
            .Where(p => p.Id % 10 != 0)
            .ExecuteUpdate(set => set.SetProperty(p => p.Name, p => "Artikel Nummer " + p.Id));
        db.Database.ExecuteSql($"""UPDATE "Product" SET "Name" = "Name" || '!' WHERE "Id" % 10 = 1""");
        if (server is not null)
        {
            db.Database.ExecuteSql($"VACUUM ANALYZE");
        }
    }

    public DbContext Open() => new ProductContext(_options, _layout);

    public void Dispose()
    {
        if (!_isKept)
        {
            using var db = Open();
            db.Database.EnsureDeleted();
        }
    }

    private sealed class ProductContext(DbContextOptions options, TranslationStorage layout) : DbContext(options)
    {
        public TranslationStorage Layout => layout;

        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.StoreTranslationsIn(layout).HasTranslationHistory().Entity<Product>().Translate(product => product.Name);
    }

    private sealed class ModelPerLayout : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((ProductContext)context).Layout, designTime);
    }
}
