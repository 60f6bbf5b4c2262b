namespace Koine.EntityFrameworkCore.Tests.Contract;

public sealed class JsonOnSqlite(WorldDatabase world) : ContractTests(world, DatabaseKind.Sqlite, TranslationStorage.Json);

public sealed class ColumnsOnSqlite(WorldDatabase world) : ContractTests(world, DatabaseKind.Sqlite, TranslationStorage.Columns);

public sealed class TableOnSqlite(WorldDatabase world) : ContractTests(world, DatabaseKind.Sqlite, TranslationStorage.Table);

public sealed class SharedTableOnSqlite(WorldDatabase world) : ContractTests(world, DatabaseKind.Sqlite, TranslationStorage.SharedTable);

public sealed class JsonOnPostgreSql(WorldDatabase world) : ContractTests(world, DatabaseKind.PostgreSql, TranslationStorage.Json);

public sealed class ColumnsOnPostgreSql(WorldDatabase world) : ContractTests(world, DatabaseKind.PostgreSql, TranslationStorage.Columns);

public sealed class TableOnPostgreSql(WorldDatabase world) : ContractTests(world, DatabaseKind.PostgreSql, TranslationStorage.Table);

public sealed class SharedTableOnPostgreSql(WorldDatabase world) : ContractTests(
    world,
    DatabaseKind.PostgreSql,
    TranslationStorage.SharedTable);

/// <summary>
/// What every layout does on every database. Each test starts from the rows in <see cref="Seed"/>, and asserts on what a new
/// context reads back. The other parts of this class hold one topic each.
/// </summary>
public abstract partial class ContractTests : IClassFixture<WorldDatabase>, IDisposable
{
    private static readonly LanguageSet Languages = NewLanguages();

    private readonly List<DbContext> _contexts = [];
    private readonly WorldDatabase _world;
    private readonly TestDatabase _database;
    private readonly TranslationStorage _storage;

    protected ContractTests(WorldDatabase world, DatabaseKind kind, TranslationStorage storage)
    {
        _world = world;
        _storage = storage;
        _database = world.Open(kind);
        world.Empty(Open());
        Seed(Open("en"));
    }

    private SqlLog Sql { get; } = new();

    private bool IsSqlite => _database.Kind == DatabaseKind.Sqlite;

    public void Dispose()
    {
        _contexts.ForEach(context => context.Dispose());
        GC.SuppressFinalize(this);
    }

    private static LanguageSet NewLanguages() => new LanguageSet("en", "de", "fr", "fr-CA", "sv", "cs").SetFallbacks("cs", "de");

    private static Dictionary<string, string> By(params string[] languagesAndTexts) =>
        languagesAndTexts.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static Country Austria(WorldContext db) => db.Countries.Single(c => c.Code == "AT");

    private static void Seed(WorldContext db)
    {
        var vienna = new City { Name = "Vienna" };
        var munich = new City { Name = "Munich" };
        var hidden = new City { Name = "Hidden" };
        var graz = new City { Name = "Graz" };
        var austria = new Country { Code = "AT", Name = "Austria", Motto = "Land of mountains", Population = 9, Cities = [vienna, graz] };
        var germany = new Country { Code = "DE", Name = "Germany", Population = 84, Cities = [munich, hidden] };
        var poland = new Country { Code = "PL", Name = "Poland", Population = 38 };
        var belize = new Country { Code = "BZ", Name = "Belize", Population = 1 };
        var europe = new Continent { Name = "Europe", Countries = [austria, germany, poland] };
        db.AddRange(europe, new Continent { Name = "Americas", Countries = [belize] }, new Country { Code = "NR", Name = "Nauru" });

        db.Entry(europe).SetTranslations(c => c.Name, By("de", "Europa", "fr", "L’Europe"));
        db.Entry(austria).SetTranslations(c => c.Name, By("de", "Österreich", "fr", "Autriche", "sv", "Österrike"));
        db.Entry(austria).SetTranslation(c => c.Motto, "fr", "Pays des montagnes");
        db.Entry(germany).SetTranslations(c => c.Name, By("de", "Deutschland", "fr", "Allemagne", "sv", "Tyskland"));
        db.Entry(poland).SetTranslations(c => c.Name, By("de", "Polen", "sv", "Polen"));
        db.Entry(belize).SetTranslations(c => c.Name, By("fr", "Belize", "fr-CA", "Bélize"));
        db.Entry(vienna).SetTranslations(c => c.Name, By("de", "Wien", "fr", "Vienne"));
        db.Entry(munich).SetTranslation(c => c.Name, "de", "München");
        db.Entry(hidden).SetTranslation(c => c.Name, "de", "Geheim");
        db.SaveChanges();
    }

    private DbContextOptionsBuilder<WorldContext> Options(
        LanguageSet? languages = null,
        Action<TranslationOptionsBuilder>? configure = null) =>
        TestOptions.For<WorldContext>(_database)
            .UseTranslations(languages ?? Languages, configure)
            .AddInterceptors(new LayoutChoice(_storage), Sql);

    private WorldContext Open(string? language = null) => Open(Options(), language);

    private WorldContext Open(DbContextOptionsBuilder<WorldContext> options, string? language = null)
    {
        var db = new WorldContext(options.Options).UseLanguage(language);
        _contexts.Add(db);
        return db;
    }

    /// <summary>Makes a change in a context of its own, and saves it.</summary>
    private void Change(string language, Action<WorldContext> change)
    {
        var db = Open(language);
        change(db);
        db.SaveChanges();
    }

    private string NameOf(string code, string language) => Open(language).Countries.Single(c => c.Code == code).Name;

    /// <summary>What is stored for a country's name, such as "en=Austria de=Österreich".</summary>
    private string StoredNames(string code)
    {
        var db = Open("en");
        var names = db.Entry(db.Countries.Single(c => c.Code == code)).GetTranslations(c => c.Name);
        return string.Join(' ', names.Select(name => $"{name.Key}={name.Value}"));
    }

    private string OriginalColumn(string code) =>
        Open().Database.SqlQuery<string>($"""SELECT "Name" AS "Value" FROM "Countries" WHERE "Code" = {code}""").Single();
}
