namespace Koine.EntityFrameworkCore.Internals;

/// <inheritdoc cref="TranslationStorage.SharedTable"/>
internal sealed class SharedTableLayout(TranslatedTable table, string? name)
    : SideTableLayout(table, name ?? "KoineTranslations", table.EntityType.Model.GetDefaultSchema())
{
    public const string TableColumn = "Table";
    public const string KeyColumn = "Key";
    public const string FieldColumn = "Field";
    public const string ValueColumn = "Value";

    private static readonly string[] Key = [TableColumn, KeyColumn, LanguageColumn, FieldColumn];

    public override TranslationStorage Storage => TranslationStorage.SharedTable;

    // Translating one more entity must not call for a migration, so a save creates the trigger if none brought it.
    public override SchemaObject DeleteTrigger => base.DeleteTrigger! with { NeedsMigration = false };

    /// <summary>What <see cref="TableColumn"/> holds for this table.</summary>
    public string TableName => NameOf(Table.Store);

    /// <summary>Whether a key column has one spelling as text, whatever the connection's settings.</summary>
    public static bool CanBeKey(IColumn column)
    {
        var type = column.PropertyMapping().ProviderType();
        return type == typeof(Guid) || Type.GetTypeCode(type) is TypeCode.String or (>= TypeCode.Char and <= TypeCode.UInt64);
    }

    // A lookup compares column by column, so the table's name, which rarely tells two entries apart, comes last. Where the values
    // themselves are stored in key order, the language goes first, and a reader touches no page of another language.
    public override StorageDescription Describe(LanguageSnapshot languages) => new(
        [.. Key.Append(ValueColumn).Select(column => StorageColumn.For(column, Dialect.Text))],
        Dialect.ClusteredTableOption is null
            ? new SideTable(Name, Schema, [KeyColumn, LanguageColumn, TableColumn, FieldColumn], OwnerKey: null, RowIndex: null)
            : new SideTable(Name, Schema, [LanguageColumn, KeyColumn, TableColumn, FieldColumn], OwnerKey: null, [KeyColumn, TableColumn]));

    /// <summary>Selects one row with the texts of these slots, which are of one language, as <c>v0, v1, …</c>.</summary>
    public string SelectSideBySide(string row, IReadOnlyList<Slot> slots)
    {
        var values = slots.Select((slot, position) =>
            $"max({Column("side", ValueColumn)}) FILTER (WHERE {Column("side", FieldColumn)} = {Dialect.Literal(slot.Field.Name)}) " +
            $"AS {ChangedRows.ValueName(position)}");
        return $"SELECT {string.Join(", ", values)} FROM {Sql} AS side " +
            $"WHERE {BelongsTo("side", row)} AND {Column("side", LanguageColumn)} = {Dialect.Literal(slots[0].Language)}";
    }

    public override string BelongsToTable(string? side) => $"{Column(side, TableColumn)} = {Dialect.Literal(TableName)}";

    public override string BelongsTo(string side, string row) => $"{BelongsToTable(side)} AND {Column(side, KeyColumn)} = {KeyText(row)}";

    public override string HoldsField(string? side, string language, TranslatedField field) =>
        $"{Column(side, LanguageColumn)} = {language} AND {Column(side, FieldColumn)} = {Dialect.Literal(field.Name)}";

    public override string ValueIn(string? side, Slot slot) => Dialect.FromText(Column(side, ValueColumn), slot.Mapping);

    // The CASE keeps the cast away from other tables' keys, which may be of another type.
    public override string LeadsTo(string side, string row)
    {
        if (Table.Key is not [var key])
        {
            return BelongsTo(side, row);
        }

        var value = Dialect.FromText(Column(side, KeyColumn), key.PropertyMapping());
        return $"{BelongsToTable(side)} AND {Column(row, key.Name)} = CASE WHEN {BelongsToTable(side)} THEN {value} END";
    }

    public override IEnumerable<string> Write(IReadOnlyList<SlotValue> values)
    {
        var written = values.Where(value => value.Sql is not null).ToList();
        foreach (var chunk in written.Chunk(100))
        {
            yield return Upsert(Key, [ValueColumn], chunk.Select(SelectRow));
        }

        var removed = values.Where(value => value.Sql is null).Select(value => $"({HoldsSlot(Row, value.Slot)})").ToList();
        if (removed.Count > 0)
        {
            yield return $"DELETE FROM {Sql} WHERE {OfChangedRows()} AND ({string.Join(" OR ", removed)})";
        }

        foreach (var value in written.Where(value => value.MayBeNull))
        {
            yield return $"DELETE FROM {Sql} WHERE {OfChangedRows($"{value.Sql} IS NULL")} AND {HoldsSlot(Row, value.Slot)}";
        }
    }

    public override string? SelectStored(IReadOnlyCollection<string> columns, LanguageSnapshot languages) => columns.Count == 0
        ? null
        : $"SELECT {Dialect.Quote(LanguageColumn)} AS language, {Dialect.Quote(FieldColumn)} AS name " +
            $"FROM {Sql} WHERE {BelongsToTable(Row)}";

    public override string RenameField(ITable table, string oldName, string newName) =>
        $"UPDATE {Sql} SET {Dialect.Quote(FieldColumn)} = {Dialect.Literal(newName)} " +
        $"WHERE {IsOf(table)} AND {Column(Row, FieldColumn)} = {Dialect.Literal(oldName)};";

    /// <summary>Selects a table's translations, given that table as an earlier model has it.</summary>
    public string SelectRowsOf(ITable table) => $"SELECT 1 FROM {Sql} WHERE {IsOf(table)}";

    public string SelectRowsOf(ITable table, string field) => $"{SelectRowsOf(table)} AND {Dialect.Quote(FieldColumn)} = {field}";

    /// <summary>The statement that carries translations over when the translated table is renamed.</summary>
    public string RenameTable(ITable before, ITable after) =>
        $"UPDATE {Sql} SET {Dialect.Quote(TableColumn)} = {Dialect.Literal(NameOf(after))} WHERE {IsOf(before)};";

    protected override string OfChangedRows(string? condition = null) =>
        $"{BelongsToTable(Row)} AND {Column(Row, KeyColumn)} IN ({ChangedRows.Select(Table, [KeyText(Table.Row)], condition)})";

    protected override SchemaObject UniqueIndex(TranslatedField field) => IndexBuilder.Unique(
        field,
        "languages",
        Sql,
        $"{Dialect.Quote(LanguageColumn)}, ({Dialect.Collate(Dialect.Quote(ValueColumn), field.Options.Collation)})",
        $"{BelongsToTable(null)} AND {Dialect.Quote(FieldColumn)} = {Dialect.Literal(field.Name)} " +
        $"AND {Dialect.Quote(LanguageColumn)} <> {Dialect.Literal(Slot.Origin)}");

    private string NameOf(ITable table) => table.Schema == Schema ? table.Name : table.SchemaQualifiedName;

    private string IsOf(ITable table) => $"{Column(Row, TableColumn)} = {Dialect.Literal(NameOf(table))}";

    private string KeyText(string row) => Table.Key is [var key]
        ? Dialect.ToText(Column(row, key.Name), key.PropertyMapping())
        : Dialect.CompositeKeyText(Table.KeyOf(row));

    private string SelectRow(SlotValue value) => ChangedRows.Select(
        Table,
        [
            Dialect.Literal(TableName),
            KeyText(Table.Row),
            Dialect.Literal(value.Slot.Language),
            Dialect.Literal(value.Slot.Field.Name),
            Dialect.ToText(value.Sql!, value.Slot.Mapping),
        ],
        value.MayBeNull ? $"{value.Sql} IS NOT NULL" : null);
}
