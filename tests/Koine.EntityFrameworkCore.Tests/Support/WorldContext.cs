using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Koine.EntityFrameworkCore.Tests;

/// <summary>Carries the layout in the options, since a pooled context may take nothing else.</summary>
public sealed record LayoutChoice(TranslationStorage Storage) : Microsoft.EntityFrameworkCore.Diagnostics.IInterceptor;

/// <summary>One of every kind of mapping that the contract covers.</summary>
public class WorldContext(DbContextOptions<WorldContext> options) : DbContext(options), IVariesModel
{
    public DbSet<Continent> Continents => Set<Continent>();
    public DbSet<Country> Countries => Set<Country>();
    public DbSet<City> Cities => Set<City>();
    public DbSet<Visit> Visits => Set<Visit>();
    public DbSet<OrderLine> Lines => Set<OrderLine>();
    public DbSet<Article> Articles => Set<Article>();
    public DbSet<Notice> Notices => Set<Notice>();
    public DbSet<Label> Labels => Set<Label>();
    public DbSet<Product> Products => Set<Product>();
    public DbSet<Image> Images => Set<Image>();
    public DbSet<Tag> Tags => Set<Tag>();
    public DbSet<Shop> Shops => Set<Shop>();
    public DbSet<Animal> Animals => Set<Animal>();
    public DbSet<Vehicle> Vehicles => Set<Vehicle>();
    public DbSet<Work> Works => Set<Work>();

    public object Variant => Storage;

    private TranslationStorage Storage { get; } =
        options.FindExtension<CoreOptionsExtension>().Interceptors.OfType<LayoutChoice>().Single().Storage;

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var model = modelBuilder.StoreTranslationsIn(Storage);

        model.Entity<Continent>().Translate(c => c.Name);
        model.Entity<Country>()
            .Translate(c => c.Name, name => name.OrderByAlphabet().HasIndex("en", "de", "fr-CA"))
            .Translate(c => c.Motto);
        model.Entity<Country>().Property(c => c.Name).HasMaxLength(30);
        model.Entity<City>().Translate(c => c.Name).HasQueryFilter(c => c.Name != "Geheim");
        model.Entity<OrderLine>().Translate(l => l.Text, text => text.HasIndex("de")).HasKey(l => new { l.Order, l.Number });

        model.Entity<Article>().Translate(a => a.Title).Translate(a => a.Slug, slug => slug.IsUnique());
        model.Entity<Article>().Property(a => a.Version).IsConcurrencyToken();
        if (Database.IsNpgsql())
        {
            model.Entity<Article>().Property<uint>("xmin").IsRowVersion();
            model.HasCollation("nocase", locale: "und-u-ks-level2", provider: "icu", deterministic: false);
        }

        model.Entity<Notice>()
            .Translate(n => n.Title, title => title.WithoutFallback())
            .Translate(n => n.Hint, hint => hint.WithoutFallback())
            .Translate(n => n.Body, body => body.MarkMissing())
            .Translate(n => n.Summary, summary => summary.FallBackTo("fr", "en"))
            .Translate(n => n.Keyword)
            .Property(n => n.Keyword).UseCollation("nocase");
        model.Entity<Label>().Translate(l => l.Text, text => text.Require("de")).Property(l => l.Text).IsConcurrencyToken();

        ConfigureProducts(model);
        ConfigureShops(model);

        model.Entity<Museum>()
            .Translate(m => m.Name)
            .Translate(m => m.Story)
            .SplitToTable("Stories", table => table.Property(m => m.Story));
        model.Entity<Animal>().Translate(a => a.Name);
        model.Entity<Dog>().Translate(d => d.Trick);
        model.Entity<Vehicle>().Translate(v => v.Name).UseTptMappingStrategy();
        model.Entity<Car>().Translate(c => c.Trim);
        model.Entity<Work>().Translate(w => w.Title).UseTpcMappingStrategy();
        model.Entity<Book>();
        model.Entity<Comic>().Translate(c => c.Hero);
        model.Entity<Film>();
    }

    private static void ConfigureProducts(ModelBuilder model)
    {
        var product = model.Entity<Product>();
        product.Property(p => p.Packaging).HasConversion<string>();
        product.HasMany(p => p.Tags).WithMany();
        product.Translate(p => p.Name)
            .Translate(p => p.Price)
            .Translate(p => p.Stock)
            .Translate(p => p.Weight)
            .Translate(p => p.IsFeatured);
        product.Translate(p => p.Size)
            .Translate(p => p.Packaging)
            .Translate(p => p.Launch)
            .Translate(p => p.Campaign)
            .Translate(p => p.ImageId);
        product.TranslateAttributes(p => p.Attributes, "color", "material").TranslateLinks(p => p.Tags).HasVisibilityPerLanguage();
        model.Entity<Image>().Translate(i => i.Caption);
        model.Entity<Tag>().Translate(t => t.Name);
    }

    private static void ConfigureShops(ModelBuilder model)
    {
        var shop = model.Entity<Shop>();
        shop.OwnsOne(s => s.Address).Translate(a => a.City);
        shop.OwnsMany(s => s.Offers).Translate(o => o.Title).Property(o => o.Id).ValueGeneratedNever();
        shop.OwnsOne(s => s.Settings).ToJson();
        shop.ComplexProperty(s => s.Slogan).Translate(s => s.Text);
        shop.ComplexProperty(s => s.Greeting);
        shop.Translate(s => s.Name).Translate(s => s.Greeting.Text);
        model.Entity<Flyer>().OwnsOne(f => f.Teaser).Translate(t => t.Title).Translate(t => t.Text);
    }
}
