using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace ModelBenchmarks;

/// <summary>A database with the same products in every layout. The texts are those of django_models.py.</summary>
internal sealed class ShopDatabase
{
    private readonly DbContextOptions _plain;
    private readonly DbContextOptions _translated;
    private readonly string[] _languages;
    private readonly int _rows;
    private readonly bool _isSqlite;

    public ShopDatabase(string kind, int rows, int languages, string folder)
    {
        const string Codes = "en de fr es it pt nl pl cs ru tr ar ja ko sv da fi el he hu ro bg uk sk sl hr sr lt lv et " +
            "ca eu gl is ga cy mt sq mk bs hi bn ta te th vi id ms sw fa";
        _languages = Codes.Split(' ')[..languages];
        _rows = rows;
        _isSqlite = kind == "sqlite";

        var name = $"shop_{rows}_{languages}";
        var server = Environment.GetEnvironmentVariable("KOINE_POSTGRES");
        _plain = Connect().Options;
        _translated = Connect().UseTranslations(new LanguageSet(_languages)).Options;

        DbContextOptionsBuilder Connect() => _isSqlite
            ? new DbContextOptionsBuilder().UseSqlite($"Data Source={Path.Combine(folder, name)}.db")
            : new DbContextOptionsBuilder().UseNpgsql(new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString);
    }

    public DbContext OpenPlain() => new PlainContext(_plain);

    public DbContext OpenTranslated() => new TranslatedContext(_translated);

    public DbContext OpenBinaryJson() => new BinaryJsonContext(_translated);

    /// <summary>Creates and fills the database, unless it exists. Plain SQL does this, since loading is not what is measured.</summary>
    public void Prepare()
    {
        using var db = OpenTranslated();
        if (!db.Database.EnsureCreated())
        {
            return;
        }

        if (_isSqlite)
        {
            using var binary = OpenBinaryJson();
            binary.GetService<IRelationalDatabaseCreator>().CreateTables();
        }

        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        foreach (var statement in Inserts().Append(_isSqlite ? "ANALYZE" : "VACUUM ANALYZE"))
        {
            db.Database.ExecuteSqlRaw(statement);
        }
    }

    // Every fifth product lacks German.
    private static string Has(string code) => $"({code} <> 'de' OR \"Id\" % 5 <> 0)";

    private static string Name(string code) => $"CASE WHEN {Has(code)} THEN {code} || ' product ' || \"Id\" END";

    private static string Description(string code) =>
        $"CASE WHEN {Has(code)} THEN {code} || ' description ' || \"Id\" || ' {new string('x', 100)}' END";

    private IEnumerable<string> Inserts()
    {
        const string Originals = "\"Id\", \"Name\", \"Description\"";
        const string Code = "languages.column1";
        var others = _languages[1..];
        var languages = $"(VALUES {string.Join(", ", others.Select(code => $"('{code}')"))}) AS languages";
        var translations = $"FROM \"Plain\" CROSS JOIN {languages} WHERE {Has(Code)}";

        yield return $"""
            INSERT INTO "Plain" ({Originals})
            WITH RECURSIVE numbers("Id") AS (SELECT 1 UNION ALL SELECT "Id" + 1 FROM numbers WHERE "Id" < {_rows})
            SELECT "Id", {Name("'en'")}, {Description("'en'")} FROM numbers
            """;

        var (aggregate, build) = _isSqlite ? ("json_group_object", "json_object") : ("jsonb_object_agg", "jsonb_build_object");
        yield return $"""
            INSERT INTO "InJson" ({Originals}, "Translations")
            SELECT {Originals}, (
                SELECT {aggregate}({Code}, {build}('Name', {Name(Code)}, 'Description', {Description(Code)}))
                FROM {languages} WHERE {Has(Code)})
            FROM "Plain"
            """;

        if (_isSqlite)
        {
            yield return $"""
                INSERT INTO "InBinaryJson" ({Originals}, "Translations") SELECT {Originals}, jsonb("Translations") FROM "InJson"
                """;
        }

        var columns = others.Select(code => $"\"Name_{code}\", \"Description_{code}\"");
        var values = others.Select(code => $"{Name($"'{code}'")}, {Description($"'{code}'")}");
        yield return $"""
            INSERT INTO "InColumns" ({Originals}, {string.Join(", ", columns)})
            SELECT {Originals}, {string.Join(", ", values)} FROM "Plain"
            """;

        // The side rows arrive product by product, as they would from an application.
        yield return $"""INSERT INTO "InTable" ({Originals}) SELECT {Originals} FROM "Plain" """;
        yield return $"""
            INSERT INTO "InTableTranslations" ("Language", {Originals})
            SELECT {Code}, "Id", {Name(Code)}, {Description(Code)} {translations} ORDER BY "Id"
            """;

        yield return $"""INSERT INTO "InSharedTable" ({Originals}) SELECT {Originals} FROM "Plain" """;
        yield return $"""
            INSERT INTO "KoineTranslations" ("Table", "Key", "Language", "Field", "Value")
            SELECT 'InSharedTable', CAST("Id" AS text), {Code}, fields.column1,
                CASE fields.column1 WHEN 'Name' THEN {Name(Code)} ELSE {Description(Code)} END
            {translations.Replace(" WHERE", " CROSS JOIN (VALUES ('Name'), ('Description')) AS fields WHERE", StringComparison.Ordinal)}
            ORDER BY "Id"
            """;
    }
}
