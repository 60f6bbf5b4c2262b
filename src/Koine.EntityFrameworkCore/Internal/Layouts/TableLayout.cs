namespace Koine.EntityFrameworkCore.Internals;

/// <inheritdoc cref="TranslationStorage.Table"/>
internal sealed class TableLayout(TranslatedTable table, string? name)
    : SideTableLayout(table, name ?? table.Store.Name + "Translations", table.Store.Schema)
{
    public override TranslationStorage Storage => TranslationStorage.Table;

    public override bool EnforcesForeignKeys => true;

    public override SchemaObject? DeleteTrigger => CanReferenceOwner && Dialect.AlwaysEnforcesForeignKeys ? null : base.DeleteTrigger;

    // EF Core allows no foreign key to an owned type, and no dependable one to a type whose rows are spread over several tables.
    private bool CanReferenceOwner
    {
        get
        {
            var type = Table.EntityType;
            var isSpread = type.GetMappingStrategy() == RelationalAnnotationNames.TpcMappingStrategy && type.GetDerivedTypes().Any();
            return !type.IsOwned() && !isSpread && !type.GetMappingFragments().Any();
        }
    }

    private IEnumerable<string> OwnerKey => Table.Key.Select(column => FreeName(column.Name));

    private IEnumerable<string> Key => OwnerKey.Prepend(LanguageColumn);

    public override StorageDescription Describe(LanguageSnapshot languages)
    {
        var key = Table.Key.Select(column => StorageColumn.For(FreeName(column.Name), column.PropertyMapping()));
        var values = Table.Fields
            .SelectMany(translated => translated.Slots(languages).Prepend(translated.Original))
            .DistinctBy(ColumnName)
            .Select(slot => StorageColumn.For(ColumnName(slot), slot) with { Comment = slot.IsOrigin ? "Translation: _origin" : null });

        // Under an index on the owner's key alone, PostgreSQL reads a row's every language to find one.
        return new StorageDescription(
            [StorageColumn.For(LanguageColumn, Dialect.Text), .. key, .. values],
            new SideTable(Name, Schema, [.. Key], CanReferenceOwner ? [.. OwnerKey] : null, RowIndex: [.. OwnerKey, LanguageColumn]));
    }

    /// <summary>The side table's copy of a key column; null for any other column.</summary>
    public string? KeyColumnFor(string column) => Table.Key.Any(key => key.Name == column) ? FreeName(column) : null;

    public override string BelongsToTable(string? side) => "TRUE";

    public override string BelongsTo(string side, string row) =>
        string.Join(" AND ", OwnerKey.Zip(Table.KeyOf(row), (column, key) => $"{Column(side, column)} = {key}"));

    public override string HoldsField(string? side, string language, TranslatedField field) =>
        $"{Column(side, LanguageColumn)} = {language}";

    public override string ValueIn(string? side, Slot slot) => Column(side, ColumnName(slot));

    public override IEnumerable<string> Write(IReadOnlyList<SlotValue> values)
    {
        var languages = values.GroupBy(value => value.Slot.Language).ToList();
        var sameColumns = languages.GroupBy(language => (
            Columns: string.Join('"', language.Select(value => ColumnName(value.Slot))),
            OnlyRemoves: language.All(value => value.Sql is null)));
        return sameColumns.Select(group => group.Key.OnlyRemoves ? Remove([.. group]) : Upsert([.. group]));
    }

    public override string? SelectStored(IReadOnlyCollection<string> columns, LanguageSnapshot languages)
    {
        var selects = columns.Except(Key).Select(column =>
            $"SELECT {Dialect.Quote(LanguageColumn)} AS language, {Dialect.Literal(FieldName(column))} AS name " +
            $"FROM {Sql} WHERE {Column(Row, column)} IS NOT NULL");
        return SqlText.UnionAll([.. selects]);
    }

    /// <summary>Deletes the side rows that hold nothing any more.</summary>
    public string DeleteEmptyRows(IEnumerable<string> columns) =>
        $"DELETE FROM {Sql} WHERE {string.Join(" AND ", columns.Except(Key).Select(column => $"{Column(Row, column)} IS NULL"))}";

    protected override string OfChangedRows(string? condition = null) =>
        $"({string.Join(", ", OwnerKey.Select(column => Column(Row, column)))}) " +
        $"IN ({ChangedRows.Select(Table, Table.KeyOf(Table.Row), condition)})";

    protected override SchemaObject UniqueIndex(TranslatedField field) =>
        IndexBuilder.Unique(field, "languages", Sql, $"{Dialect.Quote(LanguageColumn)}, {ValueIn(null, field.Original)}");

    private static string FreeName(string name) => name.Equals(LanguageColumn, StringComparison.OrdinalIgnoreCase) ? name + "_" : name;

    private static string ColumnName(Slot slot) => slot.IsOrigin ? slot.Field.Name + Slot.Origin : FreeName(slot.Field.Name);

    private string FieldName(string column) =>
        Table.Fields.FirstOrDefault(
            translated => column == ColumnName(translated.Original) || column == ColumnName(translated.Origin))?.Name
            ?? column;

    private string Remove(List<IGrouping<string, SlotValue>> languages)
    {
        var columns = languages[0].Select(value => $"{Dialect.Quote(ColumnName(value.Slot))} = NULL");
        var tags = languages.Select(language => Dialect.Literal(language.Key));
        return $"UPDATE {Sql} SET {string.Join(", ", columns)}\n" +
            $"WHERE {Column(Row, LanguageColumn)} IN ({string.Join(", ", tags)}) AND {OfChangedRows()}";
    }

    private string Upsert(List<IGrouping<string, SlotValue>> languages)
    {
        var selects = languages.Select(language => ChangedRows.Select(
            Table,
            [
                Dialect.Literal(language.Key),
                .. Table.KeyOf(Table.Row),
                .. language.Select(value => value.Sql ?? Dialect.Typed("NULL", value.Slot.Mapping)),
            ],
            language.All(value => value.MayBeNull) ? HasWork(language) : null));
        return Upsert(Key, [.. languages[0].Select(value => ColumnName(value.Slot))], selects);
    }

    // Keeps a bulk update from adding empty rows.
    private string HasWork(IEnumerable<SlotValue> values) =>
        string.Join(" OR ", values.Select(value => $"COALESCE({value.Sql}, {Read(Table.Row, value.Slot)}) IS NOT NULL"));
}
