using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The SQL for states, history and search that differs between databases.</summary>
internal abstract class ContentDialect(SqlDialect dialect)
{
    protected SqlDialect Dialect => dialect;

    public static ContentDialect Of(SqlDialect dialect) =>
        dialect is SqliteDialect ? new SqliteContentDialect(dialect) : new PostgreSqlContentDialect(dialect);

    /// <summary>What states and changes know a row by. The database spells it, so that a trigger can too.</summary>
    public string KeyText(IReadOnlyList<string> columns, IReadOnlyList<RelationalTypeMapping> mappings)
    {
        var parts = columns.Zip(mappings, (column, mapping) => mapping.ProviderType() == typeof(byte[]) ? Hex(column) : column).ToList();
        return parts is [var only] ? dialect.ToText(only, mappings[0]) : dialect.CompositeKeyText(parts);
    }

    /// <summary>Makes <see cref="Contains"/> and <see cref="Fingerprint"/> work on a connection.</summary>
    public virtual void Prepare(DbConnection connection)
    {
    }

    /// <summary>True where a text has another in it, in any letter case of any script.</summary>
    public abstract string Contains(string text, string part);

    /// <summary>The same as <see cref="UnitText.Fingerprint"/>.</summary>
    public abstract string Fingerprint(string text);

    /// <summary>Selects the keys of a JSON object, which may be NULL, as a column with this name.</summary>
    public abstract string SelectJsonKeys(string document, string name);

    /// <summary>A trigger that runs statements for each updated row. Each does nothing unless its condition holds.</summary>
    public abstract SchemaObject BeforeUpdate(string name, TranslatedTable table, List<(string Condition, string Statement)> steps);

    protected abstract string Hex(string bytes);
}
