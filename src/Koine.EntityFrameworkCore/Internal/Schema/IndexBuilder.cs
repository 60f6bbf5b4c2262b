namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Spells the indexes behind <c>HasIndex</c> and <c>IsUnique</c>.</summary>
internal static class IndexBuilder
{
    /// <summary>An index for equality and, where a reader's alphabet orders differently, another for that.</summary>
    public static IEnumerable<SchemaObject> ForReading(
        TranslatedField field,
        string language,
        string readerLanguage,
        string value,
        string? table = null,
        string? filter = null)
    {
        var dialect = field.Table.Dialect;
        yield return Index(field, isUnique: false, language, table ?? field.Table.Sql, $"({value})", filter);
        if (field.Options.OrdersByAlphabet && dialect.CanIndexAlphabets)
        {
            var sorted = dialect.Collate(value, dialect.AlphabetCollation(Language.Parse(readerLanguage)));
            yield return Index(field, isUnique: false, $"{language}_sorted_{readerLanguage}", table ?? field.Table.Sql, sorted, filter);
        }
    }

    public static SchemaObject Unique(TranslatedField field, string suffix, string table, string columns, string? filter = null) =>
        Index(field, isUnique: true, suffix, table, columns, filter);

    /// <summary>Leaves out rows that only borrow their text, if <paramref name="row"/> can tell them without another table.</summary>
    public static SchemaObject UniqueInDefaultLanguage(TranslatedField field, RowSql? row) => Unique(
        field,
        "default",
        field.Table.Sql,
        field.Table.Dialect.Quote(field.Column!.Name),
        row is null ? null : $"{row.Read(field.Origin)} IS NULL");

    private static SchemaObject Index(TranslatedField field, bool isUnique, string suffix, string table, string columns, string? filter)
    {
        var store = field.Table.Store;
        var dialect = field.Table.Dialect;
        var name = SchemaObject.NameFor(isUnique ? "UX" : "IX", store.Name, field.Name, suffix);
        var schema = table == field.Table.Sql ? store.Schema : (field.Table.Layout as SideTableLayout)?.Schema;
        var kind = isUnique ? "UNIQUE INDEX" : "INDEX";
        var where = filter is null ? "" : $" WHERE {filter.Replace("TRUE AND ", "", StringComparison.Ordinal)}";
        return new SchemaObject(
            name,
            Create: $"CREATE {kind} IF NOT EXISTS {dialect.Quote(name)} ON {table} ({columns}){where};",
            Drop: $"DROP INDEX IF EXISTS {dialect.Quote(name, schema)};");
    }
}
