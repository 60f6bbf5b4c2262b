using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests;

/// <summary>An application's own rows, with a translated field of each kind. Its translations are model-written.</summary>
public sealed class Catalogue(DbContextOptions<Catalogue> options) : DbContext(options)
{
    public const string Products = "content/Product";

    public static async Task<Site> StartAsync(Action<IServiceCollection, LanguageSet> more = null)
    {
        var site = await Site.StartAsync((services, database) =>
        {
            var languages = new LanguageSet("en", "de", "de-AT", "fr");
            services.AddDbContext<Catalogue>(options => options.UseSqlite(database.ConnectionString).UseTranslations(languages));
            services.AddKoineContent<Catalogue>();
            more?.Invoke(services, languages);
        });
        await WithAsync(site, async db =>
        {
            await db.Database.ExecuteSqlRawAsync(db.Database.GenerateCreateScript().Replace("{", "{{").Replace("}", "}}"));
            var cover = new Picture { Id = 1, Caption = "Front" };
            var lamp = new Product { Id = 1, Name = "Lamp", Story = "A warm light.", Price = 20, PictureId = 1 };
            var chair = new Product { Id = 2, Name = "Chair", Story = "Sit down.", Price = 50 };
            lamp.Parts.Add(new Part { Id = 1, Name = "Bulb" });
            lamp.Rooms.Add(new Room { Id = 1, Name = "Bedroom" });
            db.Add(new Room { Id = 2, Name = "Kitchen" }).SetTranslation(room => room.Name, "de", "Küche");
            db.AddRange(cover, new Picture { Id = 2, Caption = "Back" }, lamp, chair);
            db.Entry(cover).SetTranslation(picture => picture.Caption, "de", "Vorderseite");
            db.Entry(lamp).SetTranslation(product => product.Name, "de", "Lampe");
            db.Entry(chair).SetTranslation(product => product.Name, "de", "Stuhl");
            return await db.SaveChangesAsync();
        });
        return site;
    }

    public static async Task<T> WithAsync<T>(Site site, Func<Catalogue, Task<T>> work)
    {
        await using var scope = site.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider.GetRequiredService<Catalogue>());
    }

    internal static Task<UnitRecord> LampAsync(Site site) =>
        WithAsync(site, db => ((IRecordSource)db.GetContentSource<Product>()).GetRecordAsync("1"));

    /// <summary>Every value that a record has of its own in a language, as "field=value".</summary>
    internal static IEnumerable<string> ValuesOf(UnitRecord record, string language) => record.Fields
        .Where(field => field.Values[Language.Parse(language)].Value is not null)
        .Select(field => $"{field.Name}={field.Values[Language.Parse(language)].Value}")
        .Order();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasTranslationHistory();
        modelBuilder.Entity<Picture>().Translate(picture => picture.Caption);
        modelBuilder.Entity<Part>().Translate(part => part.Name);
        modelBuilder.Entity<Room>().Translate(room => room.Name);
        var products = modelBuilder.Entity<Product>().StoreTranslationsIn(TranslationStorage.Columns);
        products.Translate(product => product.Name, name => name.Require("de")).Translate(product => product.Story);
        products.Translate(product => product.Price).Translate(product => product.Launch).Translate(product => product.IsFeatured);
        products.Translate(product => product.SaleEnds).Translate(product => product.PictureId).HasVisibilityPerLanguage();
        products.HasMany(product => product.Rooms).WithMany();
        products.TranslateLinks(product => product.Rooms);
        products.Property(product => product.Name).HasMaxLength(12);
        products.HasOne<Picture>().WithMany().HasForeignKey(product => product.PictureId).OnDelete(DeleteBehavior.Restrict);
    }
}

public sealed class Product
{
    public int Id { get; set; }

    public string Name { get; set; }

    public string Story { get; set; }

    public int Price { get; set; }

    public DateOnly? Launch { get; set; }

    public DateTime? SaleEnds { get; set; }

    public bool IsFeatured { get; set; }

    public int? PictureId { get; set; }

    public List<Part> Parts { get; } = [];

    public List<Room> Rooms { get; } = [];
}

public sealed class Room
{
    public int Id { get; set; }

    public string Name { get; set; }
}

public sealed class Part
{
    public int Id { get; set; }

    public string Name { get; set; }
}

public sealed class Picture
{
    public int Id { get; set; }

    public string Caption { get; set; }
}
