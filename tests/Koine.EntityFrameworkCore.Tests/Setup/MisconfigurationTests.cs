using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Koine.EntityFrameworkCore.Tests.Setup;

public class MisconfigurationTests
{
    private static readonly LanguageSet Languages = new("en", "de");

    private static readonly Dictionary<string, Action<ModelBuilder>> Models = new()
    {
        ["Translate a separate property"] = model => model.Entity<Fruit>().Translate(f => f.Id),
        ["Write it like c => c.Name"] = model => model.Entity<Fruit>().Translate(f => f.Name + "!"),
        ["translate its foreign key"] = model => model.Entity<City>().Translate(c => c.Country),
        ["ComplexProperty or OwnsOne"] = model => model.Entity<City>().Translate(c => c.Country.Name),
        ["a table with a primary key"] = model => model.Entity<Fruit>().Translate(f => f.Name).HasNoKey(),
        ["rather than to JSON"] = model => model.Entity<Inn>().OwnsOne(i => i.Address).ToJson().Translate(a => a.City),
        ["the database computes"] = model => model.Entity<Fruit>().Translate(f => f.Name).Property(f => f.Name).HasComputedColumnSql("'x'"),
        ["binary values"] = model => model.Entity<Inn>().Ignore(i => i.Address).Translate(i => i.Photo),
        ["stored as text"] = model => model.Entity<Fruit>().Translate(f => f.Price, price => price.MarkMissing()),
        ["names the language 'it'"] = model => model.Entity<Fruit>().Translate(f => f.Name, name => name.Require("it")),
        ["Ignore that property"] = model =>
            model.Entity<Fruit>().Translate(f => f.Name).Property(f => f.Note).HasColumnName("translations"),
        ["Choose another name"] = model =>
            model.Entity<Fruit>().Translate(f => f.Name).StoreTranslationsIn(TranslationStorage.Table, "Fruit"),
        ["stored under the name 'Name'"] = model =>
            model.Entity<Fruit>().Translate(f => f.Name).Translate(f => f.Note, note => note.HasStorageName("Name")),
        ["DeleteBehavior.Restrict"] = model => model.Entity<City>().Translate(c => c.CountryId),
        ["HasMany(…).WithMany(…)"] = model => model.Entity<Country>().TranslateLinks(c => c.Cities),
        ["translate at least one property"] = model => model.Entity<Fruit>().HasVisibilityPerLanguage(),
        ["integer, string or GUID"] = model =>
            model.Entity<Inn>().Ignore(i => i.Address).Translate("Name").StoreTranslationsIn(TranslationStorage.SharedTable),
    };

    public static TheoryData<string> Remedies { get; } = [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Remedies))]
    public void A_model_that_cannot_work_fails_at_first_use_and_says(string remedy) =>
        AssertRefused(remedy, options => options.UseSqlite().UseTranslations(Languages), Models[remedy]);

    [Fact]
    public void Translate_without_UseTranslations_is_refused() =>
        AssertRefused(".UseTranslations(new LanguageSet", options => options.UseSqlite());

    [Fact]
    public void UseTranslations_before_the_provider_is_refused() =>
        AssertRefused("must follow the database provider", options => options.UseTranslations(Languages).UseSqlite());

    [Fact]
    public void An_unsupported_provider_is_refused() =>
        AssertRefused("Use SQLite (UseSqlite) or PostgreSQL (UseNpgsql)", options => options.UseSqlServer().UseTranslations(Languages));

    [Fact]
    public void Replacing_a_service_that_Koine_wraps_is_refused() =>
        AssertRefused(
            "ReplaceService<IDatabase>",
            options => options.UseSqlite().UseTranslations(Languages).ReplaceService<IDatabase, RelationalDatabase>());

    [Fact]
    public void A_language_set_made_anew_for_each_context_shares_services_and_plans()
    {
        using var pantry = new Pantry(DatabaseKind.Sqlite);
        Action<ModelBuilder> model = builder => builder.Entity<Fruit>().Translate(f => f.Name).Translate(f => f.Price);
        var first = Pantry.Stock(pantry.Open(model));
        var withoutFrench = pantry.Open(model, languages: "en de");

        Assert.Same(first.GetService<IModelSource>(), withoutFrench.GetService<IModelSource>());
        Assert.Equal(["Pomme", "Apple", "Pomme"], new[] { first, withoutFrench, pantry.Open(model) }.Select(French));

        static string French(AdHocContext db) => db.Set<Fruit>().InLanguage("fr").Where(f => f.Id == 1).Select(f => f.Name).Single();
    }

    private static void AssertRefused(string remedy, Action<DbContextOptionsBuilder> configure, Action<ModelBuilder>? model = null)
    {
        var options = new DbContextOptionsBuilder<AdHocContext>().ReplaceService<IModelCacheKeyFactory, VariantCacheKeyFactory>();
        options.ConfigureWarnings(
            warnings => warnings.Ignore(Microsoft.EntityFrameworkCore.Diagnostics.CoreEventId.ManyServiceProvidersCreatedWarning));
        configure(options);

        var error = Assert.ThrowsAny<Exception>(() =>
        {
            using var db = new AdHocContext(options.Options, model ?? (builder => builder.Entity<Fruit>().Translate(f => f.Name)));
            return db.Model;
        });

        Assert.Contains(remedy, error.Message);
    }

    public class Inn
    {
        public DateTime Id { get; set; }
        public string Name { get; set; }
        public byte[] Photo { get; set; }
        public Address Address { get; set; }
    }
}
