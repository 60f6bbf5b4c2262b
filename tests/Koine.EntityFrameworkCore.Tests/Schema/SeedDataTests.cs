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

    private static Action<ModelBuilder> WithSeed(string name) =>
        model => model.Entity<Country>().HasData(new Country { Id = 1, Name = name });

    private static Action<ModelBuilder> Translated(TranslationStorage storage) =>
        model => model.StoreTranslationsIn(storage).Entity<Country>().Translate(c => c.Name);

    private static string Address(DbContext db, string language) =>
        db.Set<City>().InLanguage(language).Select(city => city.Name + ", " + city.Country.Name).Single();
}
