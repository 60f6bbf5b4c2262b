using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Tests.Schema;

/// <summary>Rows from <c>HasData</c>, which EF Core deletes and inserts again whenever it sees no way to update them.</summary>
public class SeedDataTests
{
    [Theory]
    [MemberData(nameof(Pantry.Layouts), MemberType = typeof(Pantry))]
    public void Seeded_rows_keep_their_dependents_and_translations_through_migrations(DatabaseKind kind, TranslationStorage storage)
    {
        using var pantry = new Pantry(kind);
        var plain = pantry.Open(WithSeed("Austria"));
        var translated = pantry.Open(WithSeed("Austria") + Translated(storage));
        var extended = pantry.Open(WithSeed("Republic of Austria") + Translated(storage), languages: "en de fr it");
        plain.Database.EnsureCreated();
        plain.Add(new City { Name = "Vienna", CountryId = 1 });
        plain.SaveChanges();

        Scripts.Migrate(plain, translated);
        translated.Set<Country>().InLanguage("de").ExecuteUpdate(set => set.SetProperty(c => c.Name, "Österreich"));
        Assert.Equal(("Vienna, Austria", "Vienna, Österreich"), (Address(translated, "en"), Address(translated, "de")));

        Scripts.Migrate(translated, extended);
        Assert.Equal(("Vienna, Republic of Austria", "Vienna, Österreich"), (Address(extended, "it"), Address(extended, "de")));

        Scripts.MigrateBack(extended, translated);
        Assert.Equal(("Vienna, Austria", "Vienna, Österreich"), (Address(translated, "en"), Address(translated, "de")));
    }

    [Theory]
    [InlineData(TranslationStorage.Json)]
    [InlineData(TranslationStorage.Columns)]
    public void Seeded_references_links_and_owned_rows_are_not_written_again(TranslationStorage storage)
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        Action<ModelBuilder> seeded = model =>
        {
            model.Entity<Tag>().HasData(new Tag { Id = 1 });
            model.Entity<Image>().HasData(new Image { Id = 1 });
            model.Entity<Product>().Ignore(p => p.Attributes).HasData(new Product { Id = 1, ImageId = 1 });
            model.Entity<Product>().HasMany(p => p.Tags).WithMany().UsingEntity(link => link.HasData(new { ProductId = 1, TagsId = 1 }));
            model.Entity<Shop>().Ignore(s => s.Slogan).Ignore(s => s.Greeting).Ignore(s => s.Settings).Ignore(s => s.Offers);
            model.Entity<Shop>().HasData(new Shop { Id = 1 });
            model.Entity<Shop>().OwnsOne(s => s.Address).HasData(new { ShopId = 1, City = "Vienna", Street = "Ring" });
        };
        var translated = pantry.Open(seeded + (model =>
        {
            model.StoreTranslationsIn(storage).Entity<Product>().Translate(p => p.ImageId).TranslateLinks(p => p.Tags);
            model.Entity<Shop>().Translate(s => s.Address.City);
        }));

        var operations = translated.GetService<IMigrationsModelDiffer>()
            .GetDifferences(Scripts.ModelOf(pantry.Open(seeded)).GetRelationalModel(), Scripts.ModelOf(translated).GetRelationalModel());
        translated.Database.EnsureCreated();

        Assert.Contains(operations, operation => operation is AddColumnOperation);
        Assert.DoesNotContain(operations, operation => operation is DeleteDataOperation or InsertDataOperation or UpdateDataOperation);
        Assert.Equal(1, translated.Set<Product>().InLanguage("de").Count(p => p.Image != null && p.Tags.Count == 1));
    }

    private static Action<ModelBuilder> WithSeed(string name) =>
        model => model.Entity<Country>().HasData(new Country { Id = 1, Name = name });

    private static Action<ModelBuilder> Translated(TranslationStorage storage) =>
        model => model.StoreTranslationsIn(storage).Entity<Country>().Translate(c => c.Name);

    private static string Address(DbContext db, string language) =>
        db.Set<City>().InLanguage(language).Select(city => city.Name + ", " + city.Country.Name).Single();
}
