using System.Data.Common;
using System.Globalization;

namespace Koine.EntityFrameworkCore.Internals;

internal sealed class PostgreSqlDialect(ISqlGenerationHelper helper, IRelationalTypeMappingSource mappings) : SqlDialect(helper, mappings)
{
    public override string JsonType => "jsonb";

    public override bool CanChainWrites => true;

    public override bool HasLateralJoins => true;

    public override bool AlwaysEnforcesForeignKeys => true;

    public override bool CanIndexAlphabets => true;

    public override int PreferredParameterCount => 2000;

    // Compiling hundreds of subqueries to machine code takes far longer than running them.
    public override string PrepareForMaintenance => "SET LOCAL jit = off";

    // A cast to varchar(n) or char(n) would cut text short without a word.
    public override string Typed(string value, RelationalTypeMapping mapping) =>
        $"CAST({value} AS {(IsText(mapping) ? "text" : mapping.StoreType)})";

    // Going through JSON spells dates the same way under every DateStyle.
    public override string ToText(string value, RelationalTypeMapping mapping)
    {
        if (IsText(mapping))
        {
            return value;
        }

        var isPlain = mapping.ProviderType().IsPrimitive
            || mapping.ProviderType() == typeof(Guid)
            || mapping.ProviderType() == typeof(string);
        return isPlain ? $"CAST({value} AS text)" : $"(to_jsonb({value}) #>> '{{}}')";
    }

    public override string FromText(string text, RelationalTypeMapping mapping) => IsText(mapping) ? text : Typed(text, mapping);

    public override string CompositeKeyText(IEnumerable<string> columns) =>
        $"CAST(jsonb_build_array({string.Join(", ", columns)}) AS text)";

    public override string ReadJson(string document, Slot slot) => FromText($"({document} #>> {Path(slot)})", slot.Mapping);

    public override string ReadJson(string document, string language, TranslatedField field) =>
        FromText($"({document} -> {language} ->> {Literal(field.Name)})", field.Original.Mapping);

    // jsonb_set does nothing where the parent is missing, so languages are merged as whole objects.
    public override string WriteJson(string? document, IReadOnlyList<SlotValue> values)
    {
        var languages = values.GroupBy(value => value.Slot.Language).Select(language =>
        {
            var fields = BuildObject(language.Select(value => (value.Slot.Field.Name, ToJson(value))));
            var merged = document is null ? fields : $"COALESCE({document} -> {Literal(language.Key)}, '{{}}') || {fields}";
            return (language.Key, language.Any(value => value.MayBeNull) ? $"jsonb_strip_nulls({merged})" : merged);
        });
        return document is null ? BuildObject(languages) : $"(COALESCE({document}, '{{}}') || {BuildObject(languages)})";
    }

    public override string ToBinaryJson(string document) => document;

    public override string RemoveJson(string document, IEnumerable<Slot> slots) =>
        $"({document} #- {string.Join(" #- ", slots.Select(Path))})";

    public override string MergeAttributes(TranslatedField field, string bag, string patch) =>
        $"CAST(jsonb_strip_nulls(COALESCE(CAST({bag} AS jsonb), '{{}}') || COALESCE(CAST({patch} AS jsonb), '{{}}')) AS text)";

    public override string PickAttributes(TranslatedField field, string bag)
    {
        var members = field.Options.Attributes!.Select(key => (key, $"CAST({bag} AS jsonb) -> {Literal(key)}"));
        return field.Options.Attributes is [] ? "NULL" : $"NULLIF(CAST(jsonb_strip_nulls({BuildObject(members)}) AS text), '{{}}')";
    }

    public override string JsonItems(string table, string column) =>
        $"(SELECT languages.key AS language, fields.key AS name FROM {table} AS source, " +
        $"jsonb_each(CAST(source.{column} AS jsonb)) AS languages, jsonb_each(languages.value) AS fields " +
        "WHERE fields.value <> 'null') AS item";

    public override string RenameJsonKey(string document, string oldName, string newName) =>
        $"(SELECT jsonb_object_agg(key, CASE WHEN value -> {Literal(oldName)} IS NULL THEN value " +
        $"ELSE (value - {Literal(oldName)}) || jsonb_build_object({Literal(newName)}, value -> {Literal(oldName)}) END) " +
        $"FROM jsonb_each({document}))";

    public override string AreIdentical(string left, string right, RelationalTypeMapping mapping) =>
        mapping.ProviderType() == typeof(string)
            ? $"(CAST({left} AS text) COLLATE \"C\" IS NOT DISTINCT FROM CAST({right} AS text) COLLATE \"C\")"
            : $"({left} IS NOT DISTINCT FROM {right})";

    // The row's value keeps the planner from failing ahead of time.
    public override string Fail(string message, string valueOfRow) =>
        $"CAST(CAST({Literal(message)} || left({valueOfRow}, 0) AS integer) AS text)";

    public override string FailIfAny(string query, string message) =>
        $"DO $koine$ BEGIN IF EXISTS ({query}) THEN RAISE EXCEPTION '%', {Literal(message)}; END IF; END $koine$;";

    // initdb imports ICU's locales under their own names, which spell out the script wherever a language has several.
    public override string AlphabetCollation(Language language)
    {
        var locale = language switch
        {
            { Code: "zh" or "sr" } => $"{language.Code}-{language.Script}",
            { Code: "fr", Region: "CA" } => "fr-CA",
            { Code: "no" } => "nb",
            _ => IsKnownToIcu(language.Code) ? language.Code : "und",
        };
        return locale + "-x-icu";
    }

    public override void PrepareAlphabet(DbConnection connection, Language language)
    {
    }

    // An upsert refuses to meet a row twice, which a join can bring about.
    public override string RowsForUpdate(string select, string tableAlias, IEnumerable<string> keyColumns) =>
        $"SELECT DISTINCT ON ({string.Join(", ", keyColumns)}) * FROM ({select}\nFOR NO KEY UPDATE OF {tableAlias}) AS matched";

    public override string Lock(string select) => $"{select} FOR NO KEY UPDATE";

    public override string ContinueKeyAfterRows(IColumn key)
    {
        var table = Quote(key.Table.Name, key.Table.Schema);
        return "SELECT setval(sequence, highest) FROM (" +
            $"SELECT CAST(pg_get_serial_sequence({Literal(table)}, {Literal(key.Name)}) AS regclass) AS sequence, " +
            $"max({Quote(key.Name)}) AS highest " +
            $"FROM {table}) AS keys WHERE sequence IS NOT NULL AND highest > COALESCE(pg_sequence_last_value(sequence), 0)";
    }

    public override string SelectColumns(string table, string? schema) =>
        "SELECT CAST(attname AS text), format_type(atttypid, atttypmod) FROM pg_attribute " +
        $"WHERE attrelid = to_regclass({Literal(Quote(table, schema))}) AND attnum > 0 AND NOT attisdropped";

    public override string? ConvertToJson(TranslatedTable table, string column, string presentType) => presentType == JsonType
        ? null
        : $"ALTER TABLE {table.Sql} ALTER COLUMN {Quote(column)} TYPE jsonb USING CAST({Quote(column)} AS jsonb);";

    public override string SelectSchemaObjects() =>
        "SELECT CAST(indexname AS text) FROM pg_indexes UNION ALL SELECT CAST(tgname AS text) FROM pg_trigger";

    // A large document is decompressed for each field that is read. Servers before 14, or built without LZ4, keep their default.
    public override SchemaObject TuneJsonColumn(JsonLayout layout)
    {
        var (table, column) = (layout.Table, layout.ColumnName);
        var alter = Literal($"ALTER TABLE {table.Sql} ALTER COLUMN {Quote(column)} SET COMPRESSION lz4");
        var create = $"DO $koine$ BEGIN EXECUTE {alter}; EXCEPTION WHEN feature_not_supported OR syntax_error THEN NULL; END $koine$;";
        return new SchemaObject(SchemaObject.NameFor("lz4", table.Store.Name, column), create, Drop: "") { NeedsMigration = false };
    }

    // The application's role may lack the right to create triggers, or meet another node creating them. Neither may stop a save.
    public override SchemaObject DeleteTrigger(string name, SideTableLayout layout)
    {
        var table = layout.Table;
        var function = Quote(name, table.Store.Schema);
        var create = $"""
            DO $koine$ BEGIN
              IF NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = to_regclass({Literal(table.Sql)}) AND tgname = {Literal(name)}) THEN
                CREATE OR REPLACE FUNCTION {function}() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $body$ BEGIN
                  IF TG_OP = 'TRUNCATE' THEN
                    DELETE FROM {layout.Sql} WHERE {layout.BelongsToTable(layout.Row)};
                  ELSE
                    DELETE FROM {layout.Sql} USING deleted WHERE {layout.BelongsTo(layout.Row, "deleted")};
                  END IF;
                  RETURN NULL;
                END $body$;
                CREATE TRIGGER {Quote(name)} AFTER DELETE ON {table.Sql} REFERENCING OLD TABLE AS deleted EXECUTE FUNCTION {function}();
                CREATE TRIGGER {Quote(name + "_all")} AFTER TRUNCATE ON {table.Sql} EXECUTE FUNCTION {function}();
              END IF;
            EXCEPTION WHEN insufficient_privilege OR duplicate_object OR unique_violation THEN
              RAISE WARNING 'Koine could not create its delete trigger: %', SQLERRM;
            END $koine$;
            """;
        return new SchemaObject(name, create, Drop: $"DROP FUNCTION IF EXISTS {function}() CASCADE;");
    }

    private static bool IsText(RelationalTypeMapping mapping) =>
        mapping.StoreTypeNameBase.ToUpperInvariant() is "TEXT" or "CHARACTER VARYING" or "VARCHAR" or "CHARACTER" or "CHAR";

    private static bool IsKnownToIcu(string code)
    {
        try
        {
            return CultureInfo.GetCultureInfo(code, predefinedOnly: true).Name.Length > 0;
        }
        catch (CultureNotFoundException)
        {
            return false;
        }
    }

    private static string PathStep(string name) =>
        name.All(char.IsAsciiLetterOrDigit) && !name.Equals("null", StringComparison.OrdinalIgnoreCase)
            ? name
            : $"\"{name}\"";

    private string ToJson(SlotValue value)
    {
        if (value.Slot.IsAttributes)
        {
            return $"CAST({value.Sql} AS jsonb)";
        }

        // Reading gives text, so a value that is JSON itself must be stored as a string to come back the same.
        return value.Slot.Mapping.ProviderType() == typeof(string) ? ToText(value.Sql!, value.Slot.Mapping) : value.Sql!;
    }

    // A function takes at most 100 arguments.
    private string BuildObject(IEnumerable<(string Key, string Value)> members) =>
        "(" + string.Join(" || ", members.Chunk(50).Select(chunk =>
            $"jsonb_build_object({string.Join(", ", chunk.Select(member => $"{Literal(member.Key)}, {member.Value}"))})")) + ")";

    private string Path(Slot slot) => Literal($"{{{PathStep(slot.Language)},{PathStep(slot.Field.Name)}}}");
}
