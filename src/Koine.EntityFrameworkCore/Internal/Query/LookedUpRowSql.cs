namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A row of a view, a function or raw SQL. These know nothing of Koine's columns, so translations are found by key.</summary>
internal sealed class LookedUpRowSql(
    Layout layout,
    string row,
    ITableBase source,
    LanguageSnapshot languages) : RowSql(layout, row: null, languages)
{
    private const string Alias = "stored";

    protected override string ReadOriginal(TranslatedField field) => SourceColumn(field.Column!);

    protected override string ReadStored(Slot slot) => LookUp(Layout.Read(Alias, slot));

    protected override string ReadIn(string language, TranslatedField field) => LookUp(Layout.Read(Alias, language, field, Languages));

    private string LookUp(string value)
    {
        var table = Layout.Table;
        var sameKey = table.KeyOf(Alias).Zip(table.Key, (stored, column) => $"{stored} = {SourceColumn(column)}");
        return $"(SELECT {value} FROM {table.Sql} AS {Alias} WHERE {string.Join(" AND ", sameKey)})";
    }

    private string SourceColumn(IColumn column)
    {
        var own = column.PropertyMappings.Select(mapping => source.FindColumn(mapping.Property)).FirstOrDefault(found => found is not null);
        return Layout.Table.Dialect.Column(row, own?.Name ?? column.Name);
    }
}
