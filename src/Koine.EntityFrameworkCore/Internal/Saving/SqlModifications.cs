using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Column modifications whose value is a SQL expression. A provider prints a value that has no parameter as a literal of its type
/// mapping, and the literal of <see cref="VerbatimMapping"/> is the text itself.
/// </summary>
internal static class SqlModifications
{
    private static readonly VerbatimMapping Verbatim = new();

    public static IColumnModification Write(string column, string sql) =>
        new ColumnModification(Describe(column, sql, Verbatim) with { IsWrite = true });

    public static IColumnModification Condition(string column, string sql) =>
        new ColumnModification(Describe(column, sql, Verbatim) with { IsCondition = true });

    /// <summary>Adds a parameter to the statement without naming a column.</summary>
    public static IColumnModification Parameter(string name, object? value, RelationalTypeMapping mapping) =>
        new ParameterOnly(Describe(name, value, mapping));

    private static ColumnModificationParameters Describe(string column, object? value, RelationalTypeMapping mapping) => new(
        column,
        originalValue: value,
        value,
        property: null,
        mapping.StoreType,
        mapping,
        read: false,
        write: false,
        key: false,
        condition: false,
        sensitiveLoggingEnabled: false,
        isNullable: true);

    private sealed class ParameterOnly(in ColumnModificationParameters parameters) : ColumnModification(parameters)
    {
        public override bool UseCurrentValue => true;

        public override bool UseCurrentValueParameter => true;

        public override string ParameterName => ColumnName;
    }

    private sealed class VerbatimMapping() : RelationalTypeMapping("sql", typeof(string))
    {
        protected override RelationalTypeMapping Clone(RelationalTypeMappingParameters parameters) => this;

        protected override string GenerateNonNullSqlLiteral(object value) => (string)value;
    }
}
