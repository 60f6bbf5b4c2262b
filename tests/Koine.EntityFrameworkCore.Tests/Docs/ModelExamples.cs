namespace Koine.EntityFrameworkCore.Tests.Docs;

/// <summary>The examples in the README and the pages on translated models.</summary>
public sealed class ModelExamples : IDisposable
{
    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);
    private readonly List<DbContext> _contexts = [];

    public void Dispose()
    {
        _contexts.ForEach(context => context.Dispose());
        _database.Dispose();
    }

    [Fact]
    public void First_steps()
    {
        var db = OpenAtlas();

        using var scope = new LanguageScope("de"); // in a web app, the request's language
        var country = db.Countries.Single(c => c.Name.StartsWith("Ö")); // Österreich, found in SQL
        country.Name = "Republik Österreich"; // saved as German; English stays
        db.SaveChanges();

        Assert.Equal("Austria", db.Countries.InLanguage("en").Select(c => c.Name).Single());
        Assert.Equal(
            """
            SELECT COALESCE(("c"."Translations" ->> '$.de.Name'), "c"."Name") AS "Name"
            FROM "Countries" AS "c"
            """,
            db.Countries.Select(c => c.Name).ToQueryString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task Reading_and_writing()
    {
        var db = OpenAtlas();

        var french = db.Countries.InLanguage("fr-CA").Include(c => c.Cities); // this query
        db.UseLanguage("de"); // this context

        var country = db.Countries.Single();
        var entry = db.Entry(country);
        entry.SetTranslation(c => c.Name, "fr", "Autriche");
        var name = entry.GetTranslation(c => c.Name, "fr"); // that language alone; null if missing
        entry.RemoveTranslation(c => c.Name, "fr-CA");
        entry.SetTranslations(c => c.Name, new Dictionary<string, string> { ["de"] = "Österreich", ["fr"] = "Autriche" });
        await db.SaveChangesAsync();

        var countries = await db.Countries.ToListAsync();
        await db.LoadTranslationsAsync(countries); // one statement for the list
        var all = countries.Select(c => db.Entry(c).GetTranslations()).ToList(); // all[0]["de"]["Name"]

        Assert.Equal(("Autriche", "Österreich"), (name, all[0]["de"]["Name"]));
        Assert.Equal("Autriche", french.AsNoTracking().Single().Name);

        db.ChangeTracker.Clear();
        var posted = new Country { Id = country.Id, Name = "Ö" };

        db.UpdateInLanguage(posted, "de");

        db.SaveChanges();
        Assert.Equal("Ö", db.Countries.Select(c => c.Name).Single());
    }

    [Fact]
    public async Task Query_operators()
    {
        var db = OpenAtlas();

        var done = db.Countries.TranslatedInto("de");
        var toDo = db.Countries.MissingTranslation("fr");
        var frenchOnly = db.Countries.InLanguage("fr").WithoutFallback();
        var coverage = await db.GetTranslationCoverageAsync();

        var found = db.Countries
            .WhereInAny(["en", "de"], c => c.Cities.Any(city => city.Name.StartsWith("Wien")))
            .InLanguage("fr")
            .Include(c => c.Cities);

        var sideBySide = db.Countries.Select(c => new
        {
            German = EF.Functions.Translation(c.Name, "de"), // that language alone, or null
            Canadian = EF.Functions.InLanguage(c.Name, "fr-CA"), // after fallback
            HasFrench = EF.Functions.HasTranslation(c.Name, "fr"),
        });

        Assert.Equal((1, 1, ""), (done.Count(), toDo.Count(), frenchOnly.Select(c => c.Name).Single()));
        Assert.Equal(1, coverage.Single(item => item.EntityType == typeof(Country) && item.Language.Tag == "de").Translated);
        Assert.Equal("Vienna", found.Single().Cities[0].Name);
        Assert.Equal(new { German = "Österreich", Canadian = "Austria", HasFrench = false }, sideBySide.Single());
    }

    [Fact]
    public async Task Graphs_and_maintenance()
    {
        var db = OpenAtlas();

        var country = db.Countries.InLanguage("en").Include(c => c.Cities).Single();
        var graph = db.Graph(country);
        await graph.SwitchToAsync("de"); // Österreich, Wien
        var json = graph.ToJson(); // with "translations" on each entity; ToJson("fr") gives one language

        country.Name = "Autriche";
        country.Cities[0].Name = "Vienne";
        graph.WriteAs("fr"); // these edits are French; the properties show German again
        graph.Remove("fr-CA");
        await db.SaveChangesAsync();

        var maintenance = new TranslationMaintenance(db, new MaintenanceOptions { DryRun = true });
        var results = await maintenance.CopyAsync(from: "fr", to: "fr-CA");

        Assert.Contains("\"translations\":{\"en\":{\"name\":\"Vienna\"},\"de\":{\"name\":\"Wien\"}}", json);
        Assert.Equal(("Wien", 2), (country.Cities[0].Name, results.Sum(result => result.Changed)));
    }

    [Fact]
    public void Field_options_and_other_values()
    {
        var db = AdHocContext.Create(_database, model =>
        {
            model.Entity<Article>()
                .Translate(a => a.Title, title => title.Require("de").OrderByAlphabet().HasIndex())
                .Translate(a => a.Slug, slug => slug.WithoutFallback().IsUnique());

            model.Entity<Product>().HasMany(p => p.Tags).WithMany();
            model.Entity<Product>()
                .Translate(p => p.Name)
                .Translate(p => p.Price) // any number, boolean, enum, date or converted value
                .Translate(p => p.ImageId) // Include(p => p.Image) gives the language's image
                .TranslateLinks(p => p.Tags)
                .TranslateAttributes(p => p.Attributes, "color", "material")
                .HasVisibilityPerLanguage();

            model.StoreTranslationsIn(TranslationStorage.Table); // the default for this model
            model.Entity<Article>().StoreTranslationsIn(TranslationStorage.Columns);

            model.UseBinaryJson();

            model.Entity<Product>()
                .StoreTranslationsIn(TranslationStorage.Table)
                .KeepTranslationsIn(TranslationStorage.Json);
        });
        _contexts.Add(db);
        db.Database.EnsureCreated();
        var product = db.Add(new Product { Name = "Chair" }).Entity;

        db.Entry(product).SetVisible("fr", false); // offline in French; the French text stays
        db.Entry(product).ShowOnlyIn("de"); // exists in German alone
        var everything = db.Set<Product>().IncludingHidden();

        db.SaveChanges();
        Assert.Equal((0, 1), (db.Set<Product>().InLanguage("en").Count(), everything.Count()));
    }

    private AtlasContext OpenAtlas()
    {
        var options = new DbContextOptionsBuilder<AtlasContext>();
        var connection = _database.ConnectionString;

        options.UseSqlite(connection).UseTranslations(new LanguageSet("en", "de", "fr", "fr-CA")); // the first is the default

        options.ConfigureWarnings(
            warnings => warnings.Ignore(Microsoft.EntityFrameworkCore.Diagnostics.CoreEventId.ManyServiceProvidersCreatedWarning));
        var db = new AtlasContext(options.Options).UseLanguage("en");
        _contexts.Add(db);
        db.Database.EnsureCreated();
        var austria = db.Add(new Country { Name = "Austria", Cities = [new City { Name = "Vienna" }] })
            .SetTranslation(c => c.Name, "de", "Österreich");
        db.Entry(austria.Entity.Cities[0]).SetTranslation(c => c.Name, "de", "Wien");
        db.SaveChanges();
        db.ChangeTracker.Clear();
        return db.UseLanguage(null);
    }

    private sealed class AtlasContext(DbContextOptions<AtlasContext> options) : DbContext(options)
    {
        public DbSet<Country> Countries => Set<Country>();

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            modelBuilder.Entity<Country>().Translate(c => c.Name); // Country stays an unchanged class
            modelBuilder.Entity<City>().Translate(c => c.Name);
        }
    }
}
