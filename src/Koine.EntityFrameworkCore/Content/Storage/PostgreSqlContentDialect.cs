namespace Koine.EntityFrameworkCore.Internals;

internal sealed class PostgreSqlContentDialect(SqlDialect dialect) : ContentDialect(dialect)
{
    // The database's own locale may know letter case in ASCII alone.
    public override string Contains(string text, string part) => $"(strpos({Fold(text)}, {Fold(part)}) > 0)";

    public override string Fingerprint(string text) => $"left(encode(sha256(convert_to({text}, 'UTF8')), 'hex'), 16)";

    public override string SelectJsonKeys(string document, string name) => $"SELECT jsonb_object_keys({document}) AS {name}";

    // The trigger names no column, which would keep migrations from changing its type. It runs with its owner's rights, so that
    // whoever may update the table still can.
    public override SchemaObject BeforeUpdate(string name, TranslatedTable table, List<(string Condition, string Statement)> steps)
    {
        var function = Dialect.Quote(name, table.Store.Schema);
        string[] create =
        [
            $"CREATE OR REPLACE FUNCTION {function}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT",
            "AS $koine$ BEGIN",
            .. steps.Select(step => $"IF {step.Condition} THEN\n{step.Statement}\nEND IF;"),
            "RETURN NEW;",
            "END $koine$;",
            $"DROP TRIGGER IF EXISTS {Dialect.Quote(name)} ON {table.Sql};",
            $"CREATE TRIGGER {Dialect.Quote(name)} BEFORE UPDATE ON {table.Sql} FOR EACH ROW EXECUTE FUNCTION {function}();",
        ];
        return new SchemaObject(name, string.Join('\n', create), Drop: $"DROP FUNCTION IF EXISTS {function}() CASCADE;");
    }

    protected override string Hex(string bytes) => $"encode({bytes}, 'hex')";

    private static string Fold(string text) => $"upper(CAST({text} AS text) COLLATE \"und-x-icu\")";
}
