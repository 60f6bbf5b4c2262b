namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A layout that leaves the translated table as it is. A <c>side</c> is the quoted alias of the other table.</summary>
internal abstract class SideTableLayout(TranslatedTable table, string name, string? schema) : Layout(table)
{
    public const string LanguageColumn = "Language";

    public string Name => name;

    public string? Schema => schema;

    public override (string Name, string? Schema) StorageTable => (name, schema);

    /// <summary>The side table in a FROM clause.</summary>
    public string Sql => Dialect.Quote(name, schema);

    /// <summary>What qualifies the side table's columns in a statement that gives it no alias.</summary>
    public string Row => Dialect.Quote(name);

    /// <summary>The trigger that removes a deleted row's translations, or null where a foreign key does.</summary>
    public virtual SchemaObject? DeleteTrigger =>
        Dialect.DeleteTrigger(SchemaObject.NameFor("koine", Table.Store.Name, Storage.ToString()), this);

    /// <summary>True for the side rows of the translated table.</summary>
    public abstract string BelongsToTable(string? side);

    /// <summary>True for the side rows of one translated row.</summary>
    public abstract string BelongsTo(string side, string row);

    /// <summary>True for the side rows that can hold a field in the language that the SQL expression gives.</summary>
    public abstract string HoldsField(string? side, string language, TranslatedField field);

    /// <summary>The slot's value in a side row for which <see cref="HoldsSlot"/> is true.</summary>
    public abstract string ValueIn(string? side, Slot slot);

    /// <summary>The same as <see cref="BelongsTo"/>, spelled so that the database can go from a side row to its translated row.</summary>
    public virtual string LeadsTo(string side, string row) => BelongsTo(side, row);

    public string HoldsSlot(string? side, Slot slot) => HoldsField(side, Dialect.Literal(slot.Language), slot.Field);

    public override string Read(string? row, Slot slot) =>
        $"(SELECT {ValueIn("side", slot)} FROM {Sql} AS side WHERE {BelongsTo("side", row!)} AND {HoldsSlot("side", slot)})";

    public override string Read(string? row, string language, TranslatedField field, LanguageSnapshot languages) =>
        $"(SELECT {ValueIn("lender", field.Original)} FROM {Sql} AS lender " +
        $"WHERE {BelongsTo("lender", row!)} AND {HoldsField("lender", language, field)})";

    /// <summary>True for the side rows whose translated row is gone.</summary>
    public string IsOrphan() => $"{BelongsToTable(Row)} AND NOT EXISTS (SELECT 1 FROM {Table.Sql} WHERE {LeadsTo(Row, Table.Row)})";

    /// <summary>Deletes the side rows of each of <see cref="ChangedRows"/>.</summary>
    public string Clear() => $"DELETE FROM {Sql} WHERE {OfChangedRows()}";

    public override IEnumerable<SchemaObject> SchemaObjects(LanguageSnapshot languages)
    {
        var row = new RowSql(this, row: null, languages);
        var objects = new List<SchemaObject>();
        foreach (var translated in Table.Fields)
        {
            foreach (var language in languages.Tags.Where(tag => translated.Options.IsIndexedIn(tag, languages)))
            {
                objects.AddRange(IndexesFor(translated, languages.View(language), row));
            }

            if (translated.Options.IsUnique)
            {
                objects.Add(IndexBuilder.UniqueInDefaultLanguage(translated, row: null));
                objects.Add(UniqueIndex(translated));
            }
        }

        return objects.Append(DeleteTrigger).OfType<SchemaObject>().DistinctBy(schemaObject => schemaObject.Name);
    }

    /// <summary>True for the side rows of <see cref="ChangedRows"/>, and, if given, of those for which a condition holds.</summary>
    protected abstract string OfChangedRows(string? condition = null);

    protected abstract SchemaObject UniqueIndex(TranslatedField field);

    protected string Column(string? side, string column) => Dialect.Column(side, column);

    protected string Upsert(IEnumerable<string> key, IReadOnlyList<string> columns, IEnumerable<string> selects)
    {
        var keyList = string.Join(", ", key.Select(column => Dialect.Quote(column)));
        var quoted = columns.Select(column => Dialect.Quote(column)).ToList();
        return $"INSERT INTO {Sql} ({keyList}, {string.Join(", ", quoted)})\n{string.Join("\nUNION ALL ", selects)}\n" +
            $"ON CONFLICT ({keyList}) DO UPDATE SET {string.Join(", ", quoted.Select(column => $"{column} = excluded.{column}"))}";
    }

    // No index spans two tables, so each step of the fallback chain gets its own; IndexedBranches puts them together.
    private IEnumerable<SchemaObject> IndexesFor(TranslatedField field, LanguageView view, RowSql row)
    {
        foreach (var language in view.ChainOf(field))
        {
            var value = Dialect.Collate(ValueIn(null, field.In(language)), field.Options.Collation);
            var filter = $"{BelongsToTable(null)} AND {HoldsSlot(null, field.In(language))}";
            var indexes = language == view.Languages.Default
                ? IndexBuilder.ForReading(field, language, view.Tag, row.Read(field.Original))
                : IndexBuilder.ForReading(field, language, view.Tag, value, Sql, filter);
            foreach (var index in indexes)
            {
                yield return index;
            }
        }
    }
}
