using Koine.EntityFrameworkCore.Tests.Contract;

namespace Koine.EntityFrameworkCore.Tests.Content;

public sealed class JsonOnSqlite(WorldDatabase world) : ContentTests(world, DatabaseKind.Sqlite, TranslationStorage.Json);

public sealed class ColumnsOnSqlite(WorldDatabase world) : ContentTests(world, DatabaseKind.Sqlite, TranslationStorage.Columns);

public sealed class TableOnSqlite(WorldDatabase world) : ContentTests(world, DatabaseKind.Sqlite, TranslationStorage.Table);

public sealed class SharedTableOnSqlite(WorldDatabase world) : ContentTests(world, DatabaseKind.Sqlite, TranslationStorage.SharedTable);

public sealed class JsonOnPostgreSql(WorldDatabase world) : ContentTests(world, DatabaseKind.PostgreSql, TranslationStorage.Json);

public sealed class ColumnsOnPostgreSql(WorldDatabase world) : ContentTests(world, DatabaseKind.PostgreSql, TranslationStorage.Columns);

public sealed class TableOnPostgreSql(WorldDatabase world) : ContentTests(world, DatabaseKind.PostgreSql, TranslationStorage.Table);

public sealed class SharedTableOnPostgreSql(WorldDatabase world) : ContentTests(
    world,
    DatabaseKind.PostgreSql,
    TranslationStorage.SharedTable);

/// <summary>What a content source does in every layout on every database. The other parts of this class hold one topic each.</summary>
public abstract partial class ContentTests : IClassFixture<WorldDatabase>, IDisposable
{
    private static readonly LanguageSet Languages = new("en", "de", "fr", "fr-CA");
    private static readonly Language En = Languages[0];
    private static readonly Language De = Languages[1];
    private static readonly Language Fr = Languages[2];
    private static readonly Language FrCa = Languages[3];

    private readonly List<DbContext> _contexts = [];
    private readonly TestDatabase _database;
    private readonly TranslationStorage _storage;

    protected ContentTests(WorldDatabase world, DatabaseKind kind, TranslationStorage storage)
    {
        _storage = storage;
        _database = world.Open(kind);
        world.Empty(Open());

        // Poland is a row from before Koine. The others were translated by the application, so they have no states.
        Execute("""INSERT INTO "Countries" ("Id", "Code", "Name", "Population") VALUES (3, 'PL', 'Poland', 38)""");
        Change("en", db =>
        {
            var austria = db.Add(new Country { Id = 1, Code = "AT", Name = "Austria", Motto = "Land of mountains" });
            austria.SetTranslation(c => c.Name, "de", "Österreich").SetTranslation(c => c.Name, "fr", "Autriche");
            db.Add(new Country { Id = 2, Code = "DE", Name = "Germany" }).SetTranslation(c => c.Name, "de", "Deutschland");
        });
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private SqlLog Sql { get; } = new();

    private IRecordSource Countries => Open().GetRecordSource<Country>();

    public void Dispose()
    {
        _contexts.ForEach(context => context.Dispose());
        GC.SuppressFinalize(this);
    }

    private static async Task<string> IdsAsync(IUnitSource source, UnitQuery query) =>
        string.Join(' ', (await source.QueryAsync(query, Token)).Items.Select(unit => unit.Id));

    private static async Task<Unit> UnitAsync(IUnitSource source, string id) =>
        Assert.Single((await source.QueryAsync(new UnitQuery { Ids = [id] }, Token)).Items);

    private static async Task<LanguageProgress> ProgressAsync(IUnitSource source, Language language) =>
        (await source.GetProgressAsync(Token)).Single(progress => progress.Language == language);

    private static async Task<IReadOnlyList<UnitChange>> HistoryAsync(IUnitSource source, string? unitId = null) =>
        (await source.GetHistoryAsync(new HistoryQuery { UnitId = unitId }, Token)).Items;

    private static async Task<IReadOnlyList<Unit>> WriteAsync(IUnitSource source, params UnitEdit[] edits)
    {
        var result = await source.WriteAsync(edits, "ann", Token);
        Assert.Empty(result.Problems.Select(problem => problem.Message));
        return result.Units;
    }

    private ContentContext Open(string language = "en", LanguageSet? languages = null)
    {
        var options = TestOptions.For<WorldContext>(_database).UseTranslations(languages ?? Languages);
        var db = new ContentContext(options.AddInterceptors(new LayoutChoice(_storage), Sql).Options).UseLanguage(language);
        _contexts.Add(db);
        return db;
    }

    private void Change(string language, Action<ContentContext> change)
    {
        var db = Open(language);
        change(db);
        db.SaveChanges();
    }

    private void Execute(string sql) => Open().Database.ExecuteSqlRaw(sql);

    private string NameOf(int id, string language) => Open(language).Countries.Single(c => c.Id == id).Name;
}
