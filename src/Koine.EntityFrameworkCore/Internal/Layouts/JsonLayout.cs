namespace Koine.EntityFrameworkCore.Internals;

/// <inheritdoc cref="TranslationStorage.Json"/>
internal sealed class JsonLayout(TranslatedTable table, string? name) : InRowLayout(table)
{
    public override TranslationStorage Storage => TranslationStorage.Json;

    public string ColumnName { get; } = name ?? "Translations";

    /// <inheritdoc cref="TranslationStorageExtensions.UseBinaryJson"/>
    public bool IsBinary => Table.EntityType.Model.Has(Annotations.BinaryJson);

    public override StorageDescription Describe(LanguageSnapshot languages) =>
        new([new StorageColumn(ColumnName, Dialect.JsonType, typeof(string)) { Comment = "Translations by language and column" }]);

    public override string Read(string? row, Slot slot) => Dialect.ReadJson(Dialect.Column(row, ColumnName), slot);

    public override string Read(string? row, string language, TranslatedField field, LanguageSnapshot languages) =>
        Dialect.ReadJson(Dialect.Column(row, ColumnName), language, field);

    public override string? SelectStored(IReadOnlyCollection<string> columns, LanguageSnapshot languages) =>
        columns.Contains(ColumnName) ? $"SELECT language, name FROM {Dialect.JsonItems(Table.Sql, Dialect.Quote(ColumnName))}" : null;

    public override string RenameField(ITable table, string oldName, string newName)
    {
        var document = Dialect.Column(Dialect.Quote(table.Name), ColumnName);
        var renamed = ToStored(Dialect.RenameJsonKey(document, oldName, newName));
        return $"UPDATE {Dialect.Quote(table.Name, table.Schema)} SET {Dialect.Quote(ColumnName)} = {renamed} " +
            $"WHERE {document} IS NOT NULL;";
    }

    public override IEnumerable<SchemaObject> SchemaObjects(LanguageSnapshot languages) =>
        base.SchemaObjects(languages).Append(Dialect.TuneJsonColumn(this)).OfType<SchemaObject>();

    // The document is patched where it lies, never read and written back, so writers in other languages lose nothing.
    public override IEnumerable<Assignment> Assign(string? row, IReadOnlyList<SlotValue> values)
    {
        var column = row is null ? null : Dialect.Column(row, ColumnName);
        var document = column;
        var written = values.Where(value => value.Sql is not null).ToList();
        if (written.Count > 0)
        {
            document = Dialect.WriteJson(document, written);
        }

        var removed = values.Where(value => value.Sql is null).Select(value => value.Slot).ToList();
        if (removed.Count > 0 && column is not null)
        {
            document = Dialect.RemoveJson(document!, removed);
        }

        if (document == column)
        {
            return [];
        }

        document = ToStored(document!);

        // Each edit in the default language removes the origin, which is rarely there. That should not rewrite the document.
        if (column is not null && written.TrueForAll(value => value.MayBeNull))
        {
            var nothingChanges = values.Select(value => $"COALESCE({Read(row, value.Slot)}, {value.Sql ?? "NULL"}) IS NULL");
            document = $"CASE WHEN {string.Join(" AND ", nothingChanges)} THEN {column} ELSE {document} END";
        }

        return [new Assignment(ColumnName, document)];
    }

    private string ToStored(string document) => IsBinary ? Dialect.ToBinaryJson(document) : document;
}
