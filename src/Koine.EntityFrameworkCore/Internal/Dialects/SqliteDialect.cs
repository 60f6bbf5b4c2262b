using System.Data.Common;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Koine.EntityFrameworkCore.Internals;

internal sealed class SqliteDialect(ISqlGenerationHelper helper, IRelationalTypeMappingSource mappings) : SqlDialect(helper, mappings)
{
    private static readonly ConditionalWeakTable<DbConnection, HashSet<Language>> PreparedAlphabets = [];

    public override string JsonType => "TEXT";

    public override bool CanChainWrites => false;

    public override bool HasLateralJoins => false;

    public override bool AlwaysEnforcesForeignKeys => false;

    // A program that lacks the collation could no longer write to the table.
    public override bool CanIndexAlphabets => false;

    // SQLite and its driver both search parameters by name, in quadratic time.
    public override int PreferredParameterCount => 60;

    // This puts one language's rows side by side, and saves the second lookup from the key to the row.
    public override string ClusteredTableOption => "WITHOUT ROWID";

    public override string Typed(string value, RelationalTypeMapping mapping) => value;

    public override string ToText(string value, RelationalTypeMapping mapping) => Affinity(mapping) switch
    {
        null => value,

        // A cast keeps only 15 digits.
        "REAL" => $"NULLIF(quote({value}), 'NULL')",
        _ => $"CAST({value} AS TEXT)",
    };

    public override string FromText(string text, RelationalTypeMapping mapping) =>
        Affinity(mapping) is { } affinity ? $"CAST({text} AS {affinity})" : text;

    public override string CompositeKeyText(IEnumerable<string> columns) => $"json_array({string.Join(", ", columns)})";

    public override string ReadJson(string document, Slot slot) => $"({document} ->> {Path(slot)})";

    public override string ReadJson(string document, string language, TranslatedField field) =>
        $"({document} ->> ('$.\"' || {language} || {Literal($"\".{PathStep(field.Name)}")}))";

    public override string WriteJson(string? document, IReadOnlyList<SlotValue> values)
    {
        var result = document is null ? "'{}'" : $"COALESCE({document}, '{{}}')";

        // A function takes a limited number of arguments.
        foreach (var chunk in values.Chunk(50))
        {
            result = $"json_set({result}, {string.Join(", ", chunk.Select(value => $"{Path(value.Slot)}, {ToJson(value)}"))})";
        }

        // Patching an empty object drops the nulls.
        return values.Any(value => value.MayBeNull) ? $"json_patch('{{}}', {result})" : result;
    }

    public override string ToBinaryJson(string document) => $"jsonb({document})";

    public override string RemoveJson(string document, IEnumerable<Slot> slots) =>
        slots.Chunk(100).Aggregate(document, (rest, chunk) => $"json_remove({rest}, {string.Join(", ", chunk.Select(Path))})");

    // Concatenating makes the result plain text, which json_set would otherwise tell from text.
    public override string MergeAttributes(TranslatedField field, string bag, string patch)
    {
        if (Type.GetTypeCode(field.Property.ClrType.GenericTypeArguments[1]) != TypeCode.Object)
        {
            return $"(json_patch(COALESCE({bag}, '{{}}'), COALESCE({patch}, '{{}}')) || '')";
        }

        // json_patch would also merge the insides of an attribute that is an object.
        return "(SELECT json_group_object(key, json(item)) || '' FROM (" +
            $"SELECT key, {bag} -> fullkey AS item FROM json_each({bag}) WHERE key NOT IN (SELECT key FROM json_each({patch})) " +
            $"UNION ALL SELECT key, {patch} -> fullkey FROM json_each({patch}) ORDER BY key) WHERE item <> 'null')";
    }

    public override string PickAttributes(TranslatedField field, string bag)
    {
        var members = field.Options.Attributes!.Select(key => $"{Literal(key)}, {bag} -> {Literal($"$.{PathStep(key)}")}");
        return $"NULLIF(json_patch('{{}}', json_object({string.Join(", ", members)})) || '', '{{}}')";
    }

    public override string JsonItems(string table, string column) =>
        $"(SELECT languages.key AS language, fields.key AS name FROM {table} AS source, json_each(source.{column}) AS languages, " +
        "json_each(languages.value) AS fields WHERE fields.type <> 'null') AS item";

    public override string RenameJsonKey(string document, string oldName, string newName)
    {
        var (oldPath, newPath) = (Literal($"$.{PathStep(oldName)}"), Literal($"$.{PathStep(newName)}"));
        return $"(SELECT json_group_object(key, json(CASE WHEN value -> {oldPath} IS NULL THEN value " +
            $"ELSE json_remove(json_set(value, {newPath}, value -> {oldPath}), {oldPath}) END)) FROM json_each({document}))";
    }

    public override string AreIdentical(string left, string right, RelationalTypeMapping mapping) => $"({left} COLLATE BINARY IS {right})";

    // SQLite can only raise errors in triggers, but it quotes a malformed JSON path in its complaint.
    public override string Fail(string message, string valueOfRow) =>
        $"json_extract('{{}}', {Literal(message)} || substr({valueOfRow}, 1, 0))";

    public override string FailIfAny(string query, string message) =>
        "-- The sqlite3 shell goes on after an error, unless it is started with -bail.\n" +
        $"SELECT {Fail(message, "found")} FROM (SELECT EXISTS ({query}) AS found) WHERE found;";

    public override string AlphabetCollation(Language language) => "koine_" + language.Tag.Replace('-', '_');

    public override void PrepareAlphabet(DbConnection connection, Language language)
    {
        // The connection keeps its collations when it is closed and opened again.
        if (!PreparedAlphabets.GetOrCreateValue(connection).Add(language))
        {
            return;
        }

        var alphabet = language.Culture.CompareInfo;
        Comparison<string> compare = (left, right) =>
            alphabet.Compare(left, right, CompareOptions.None) is var order and not 0 ? order : string.CompareOrdinal(left, right);

        // This package references no provider, hence the reflection.
        var create = connection.GetType().GetMethod("CreateCollation", [typeof(string), typeof(Comparison<string>)])
            ?? throw new InvalidOperationException(
                $"OrderByAlphabet needs a SqliteConnection, but the context uses a '{connection.GetType().Name}'. " +
                "Pass it the real connection.");
        create.Invoke(connection, [AlphabetCollation(language), compare]);
    }

    // SQLite has one writer at a time, and takes a row that appears twice in its stride.
    public override string RowsForUpdate(string select, string tableAlias, IEnumerable<string> keyColumns) => select;

    public override string? Lock(string select) => null;

    public override string? ContinueKeyAfterRows(IColumn key) => null;

    public override string SelectColumns(string table, string? schema) => $"SELECT name, type FROM pragma_table_xinfo({Literal(table)})";

    public override string? ConvertToJson(TranslatedTable table, string column, string presentType) => null;

    public override string SelectSchemaObjects() => "SELECT name FROM sqlite_master WHERE type IN ('index', 'trigger')";

    public override SchemaObject? TuneJsonColumn(JsonLayout layout)
    {
        var column = Quote(layout.ColumnName);
        var convert = $"UPDATE {layout.Table.Sql} SET {column} = {ToBinaryJson(column)} WHERE typeof({column}) = 'text';";
        var name = SchemaObject.NameFor("jsonb", layout.Table.Store.Name, layout.ColumnName);
        return layout.IsBinary ? new SchemaObject(name, convert, Drop: "") : null;
    }

    public override SchemaObject DeleteTrigger(string name, SideTableLayout layout) => new(
        name,
        Create: $"CREATE TRIGGER IF NOT EXISTS {Quote(name)} AFTER DELETE ON {layout.Table.Sql} " +
            $"BEGIN DELETE FROM {layout.Sql} WHERE {layout.BelongsTo(layout.Row, "OLD")}; END;",
        Drop: $"DROP TRIGGER IF EXISTS {Quote(name)};");

    private static string? Affinity(RelationalTypeMapping mapping) => Type.GetTypeCode(mapping.ProviderType()) switch
    {
        TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.UInt64) => "INTEGER",
        TypeCode.Single or TypeCode.Double => "REAL",
        _ => null,
    };

    private static string PathStep(string name) => name.All(char.IsAsciiLetterOrDigit) ? name : $"\"{name}\"";

    private string ToJson(SlotValue value)
    {
        if (value.Slot.IsAttributes || Affinity(value.Slot.Mapping) == "REAL")
        {
            return $"json({ToText(value.Sql!, value.Slot.Mapping)})";
        }

        return value.Slot.Mapping.ProviderType() == typeof(bool)
            ? $"json(CASE {value.Sql} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END)"
            : value.Sql!;
    }

    private string Path(Slot slot) => Literal($"$.{PathStep(slot.Language)}.{PathStep(slot.Field.Name)}");
}
