using System.Data.Common;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// All SQL that differs between databases. To support another provider, derive from this class and list it in
/// <see cref="Dialects"/>. Every expression returned is atomic: it needs no parentheses wherever it is put.
/// </summary>
internal abstract class SqlDialect(ISqlGenerationHelper helper, IRelationalTypeMappingSource mappings)
{
    private static readonly Dictionary<string, Func<ISqlGenerationHelper, IRelationalTypeMappingSource, SqlDialect>> Dialects = new()
    {
        ["Microsoft.EntityFrameworkCore.Sqlite"] = (helper, mappings) => new SqliteDialect(helper, mappings),
        ["Npgsql.EntityFrameworkCore.PostgreSQL"] = (helper, mappings) => new PostgreSqlDialect(helper, mappings),
    };

    public RelationalTypeMapping Text { get; } = mappings.FindMapping(typeof(string))!;

    public RelationalTypeMapping Boolean { get; } = mappings.FindMapping(typeof(bool))!;

    public RelationalTypeMapping Integer { get; } = mappings.FindMapping(typeof(int))!;

    public abstract string JsonType { get; }

    /// <summary>Whether one statement can write several tables.</summary>
    public abstract bool CanChainWrites { get; }

    /// <summary>Whether a subquery in FROM may refer to the tables before it.</summary>
    public abstract bool HasLateralJoins { get; }

    /// <summary>False where a connection can, or by default does, ignore foreign keys.</summary>
    public abstract bool AlwaysEnforcesForeignKeys { get; }

    /// <summary>Whether an index may use an alphabet's collation without getting in the way of other programs.</summary>
    public abstract bool CanIndexAlphabets { get; }

    /// <summary>How many parameters make a statement that is quick to prepare.</summary>
    public abstract int PreferredParameterCount { get; }

    /// <summary>A statement that readies a transaction for a few large statements on few rows; null if none is needed.</summary>
    public virtual string? PrepareForMaintenance => null;

    /// <summary>What follows a side table's columns in CREATE TABLE to store its rows in key order; null if nothing can.</summary>
    public virtual string? ClusteredTableOption => null;

    public static void EnsureSupported(string provider)
    {
        if (!Dialects.ContainsKey(provider))
        {
            throw new NotSupportedException(
                $"Koine does not support the provider '{provider}'. Use SQLite (UseSqlite) or PostgreSQL (UseNpgsql), " +
                "or remove UseTranslations.");
        }
    }

    public static SqlDialect Create(IServiceProvider services) =>
        Dialects[services.GetRequiredService<IDatabaseProvider>().Name](
            services.GetRequiredService<ISqlGenerationHelper>(),
            services.GetRequiredService<IRelationalTypeMappingSource>());

    public string Quote(string name, string? schema = null) => helper.DelimitIdentifier(name, schema);

    /// <summary>A column of <paramref name="row"/>, which is already quoted; the bare column if that is null.</summary>
    public string Column(string? row, string name) => row is null ? Quote(name) : $"{row}.{Quote(name)}";

    public string Literal(string text) => Text.GenerateSqlLiteral(text);

    public string Placeholder(string parameterName) => helper.GenerateParameterNamePlaceholder(parameterName);

    public string Collate(string value, string? collation) => collation is null ? value : $"({value} COLLATE {Quote(collation)})";

    /// <summary>Gives a literal or a NULL the type of a column, without ever shortening text.</summary>
    public abstract string Typed(string value, RelationalTypeMapping mapping);

    public abstract string ToText(string value, RelationalTypeMapping mapping);

    public abstract string FromText(string text, RelationalTypeMapping mapping);

    /// <summary>One text for a key of several columns.</summary>
    public abstract string CompositeKeyText(IEnumerable<string> columns);

    public abstract string ReadJson(string document, Slot slot);

    /// <summary>Reads a field in the language that the SQL expression <paramref name="language"/> gives.</summary>
    public abstract string ReadJson(string document, string language, TranslatedField field);

    /// <summary>The document with these values set. A null <paramref name="document"/> starts a new one.</summary>
    public abstract string WriteJson(string? document, IReadOnlyList<SlotValue> values);

    /// <summary>The document in the database's parsed form, which every JSON function reads as it does text.</summary>
    public abstract string ToBinaryJson(string document);

    public abstract string RemoveJson(string document, IEnumerable<Slot> slots);

    /// <summary>An attribute bag with the keys of <paramref name="patch"/> laid over it, as text. Either may be NULL.</summary>
    public abstract string MergeAttributes(TranslatedField field, string bag, string patch);

    /// <summary>The localizable attributes of a bag, as text; NULL if it has none.</summary>
    public abstract string PickAttributes(TranslatedField field, string bag);

    /// <summary>A FROM item named <c>item</c>, with the <c>language</c> and <c>name</c> of each value in a table's documents.</summary>
    public abstract string JsonItems(string table, string column);

    /// <summary>The document with a field's key renamed in every language.</summary>
    public abstract string RenameJsonKey(string document, string oldName, string newName);

    /// <summary>True where two values are both NULL or the same to the byte, whatever their collation.</summary>
    public abstract string AreIdentical(string left, string right, RelationalTypeMapping mapping);

    /// <summary>An expression that fails with this message when a row evaluates it.</summary>
    public abstract string Fail(string message, string valueOfRow);

    /// <summary>A statement for a migration, which fails with this message if the query finds a row.</summary>
    public abstract string FailIfAny(string query, string message);

    /// <summary>The name of the collation that sorts like a language's alphabet.</summary>
    public abstract string AlphabetCollation(Language language);

    /// <summary>Makes <see cref="AlphabetCollation"/> known to a connection.</summary>
    public abstract void PrepareAlphabet(DbConnection connection, Language language);

    /// <summary>Makes a SELECT give each row of the table once, and lock it.</summary>
    public abstract string RowsForUpdate(string select, string tableAlias, IEnumerable<string> keyColumns);

    /// <summary>A statement that locks the rows which a SELECT finds; null where a transaction locks everything.</summary>
    public abstract string? Lock(string select);

    /// <summary>A statement that makes a generated key continue after rows that brought their own; null if it does so anyway.</summary>
    public abstract string? ContinueKeyAfterRows(IColumn key);

    /// <summary>Selects the name and type of each column of a table. It finds nothing if there is no such table.</summary>
    public abstract string SelectColumns(string table, string? schema);

    /// <summary>The statement that gives a column the type <see cref="JsonType"/>; null if its present type will do.</summary>
    public abstract string? ConvertToJson(TranslatedTable table, string column, string presentType);

    /// <summary>Selects the name of each index and trigger.</summary>
    public abstract string SelectSchemaObjects();

    /// <summary>A setting that makes a JSON column quicker to read; null if there is none.</summary>
    public abstract SchemaObject? TuneJsonColumn(JsonLayout layout);

    /// <summary>A trigger that deletes a row's translations along with it, however the row is deleted.</summary>
    public abstract SchemaObject DeleteTrigger(string name, SideTableLayout layout);
}
