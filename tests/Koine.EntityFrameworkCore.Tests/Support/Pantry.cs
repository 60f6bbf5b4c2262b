namespace Koine.EntityFrameworkCore.Tests;

public class Fruit
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public string? Note { get; set; }
    public int Price { get; set; }
}

/// <summary>A database of its own with one small table, for tests that change the model.</summary>
public sealed class Pantry(DatabaseKind kind) : IDisposable
{
    /// <summary>What <see cref="Contents"/> gives after <see cref="Stock"/>.</summary>
    public const string Stocked = "de=Apfel en=Apple fr=Pomme 2; de=Birne 0; en=Plum 0";

    private readonly List<DbContext> _contexts = [];

    public static TheoryData<DatabaseKind, TranslationStorage> Layouts { get; } =
        [.. from kind in Enum.GetValues<DatabaseKind>() from storage in Enum.GetValues<TranslationStorage>() select (kind, storage)];

    public static TheoryData<DatabaseKind> Databases { get; } = [.. Enum.GetValues<DatabaseKind>()];

    public TestDatabase Database { get; } = new(kind);

    public static AdHocContext Stock(AdHocContext db)
    {
        db.Database.EnsureCreated();
        db.UseLanguage("en").Add(new Fruit { Id = 1, Name = "Apple", Price = 1 })
            .SetTranslation(f => f.Name, "de", "Apfel").SetTranslation(f => f.Name, "fr", "Pomme").SetTranslation(f => f.Price, "de", 2);
        db.UseLanguage("de").Add(new Fruit { Id = 2, Name = "Birne" });
        db.UseLanguage("en").Add(new Fruit { Id = 3, Name = "Plum" });
        db.SaveChanges();
        db.ChangeTracker.Clear();
        return db;
    }

    /// <summary>Each row's names, and its price in German.</summary>
    public static string Contents(AdHocContext db)
    {
        var rows = db.Set<Fruit>().InLanguage("de").AsNoTracking().OrderBy(f => f.Id).ToList();
        return string.Join("; ", rows.Select(fruit =>
        {
            var names = db.Entry(fruit)
                .GetTranslations(f => f.Name)
                .Select(name => $"{name.Key}={name.Value}")
                .Order(StringComparer.Ordinal);
            return $"{string.Join(' ', names)} {fruit.Price}";
        }));
    }

    public AdHocContext Open(TranslationStorage storage, Action<ModelBuilder>? more = null, string languages = "en de fr") => Open(
        model =>
        {
            model.StoreTranslationsIn(storage).Entity<Fruit>().Translate(f => f.Name).Translate(f => f.Price);
            more?.Invoke(model);
        },
        languages);

    /// <summary>Adds to the options of the contexts that are opened from now on.</summary>
    public Action<DbContextOptionsBuilder<AdHocContext>>? Options { get; set; }

    public AdHocContext Open(Action<ModelBuilder> configure, string languages = "en de fr")
    {
        var options = TestOptions.For<AdHocContext>(Database).UseTranslations(new LanguageSet(languages.Split(' ')));
        Options?.Invoke(options);
        var db = new AdHocContext(options.Options, configure);
        _contexts.Add(db);
        return db;
    }

    public void Dispose()
    {
        _contexts.ForEach(context => context.Dispose());
        Database.Dispose();
    }
}
