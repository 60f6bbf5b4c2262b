namespace Koine.EntityFrameworkCore.Internals;

/// <inheritdoc cref="TranslationStorage.Columns"/>
internal sealed class ColumnsLayout(TranslatedTable table) : InRowLayout(table)
{
    public override TranslationStorage Storage => TranslationStorage.Columns;

    public override bool EnforcesForeignKeys => true;

    public static string ColumnName(Slot slot) =>
        slot.Field.Options.ColumnNameFor(slot.Language) ?? $"{slot.Field.Name}_{slot.Language.TrimStart('_').Replace('-', '_')}";

    public override StorageDescription Describe(LanguageSnapshot languages) => new(
    [
        .. Table.Fields
            .SelectMany(translated => translated.Slots(languages).Union(Table.KeptLanguages.Select(translated.In)))
            .Select(slot => StorageColumn.For(ColumnName(slot), slot) with { Comment = $"Translation: {slot.Language}" }),
    ]);

    public override bool Holds(Slot slot, LanguageSnapshot languages) => slot.Field.Slots(languages.Schema).Contains(slot);

    public override string Read(string? row, Slot slot) => Dialect.Column(row, ColumnName(slot));

    public override string Read(string? row, string language, TranslatedField field, LanguageSnapshot languages)
    {
        var slots = field.Slots(languages.Schema).Where(slot => !slot.IsOrigin);
        var cases = slots.Select(slot => $"WHEN {Dialect.Literal(slot.Language)} THEN {Read(row, slot)}").ToList();
        return cases.Count == 0 ? Dialect.Typed("NULL", field.Original.Mapping) : $"CASE {language} {string.Join(' ', cases)} END";
    }

    public override IEnumerable<Assignment> Assign(string? row, IReadOnlyList<SlotValue> values) =>
        values.Select(value => new Assignment(ColumnName(value.Slot), value.Sql ?? "NULL"));

    public override string? SelectStored(IReadOnlyCollection<string> columns, LanguageSnapshot languages)
    {
        var selects = SlotsIn(columns, languages).Select(slot =>
            $"SELECT {Dialect.Literal(slot.Language)} AS language, {Dialect.Literal(slot.Field.Name)} AS name " +
            $"FROM {Table.Sql} WHERE {Read(Table.Row, slot)} IS NOT NULL");
        return SqlText.UnionAll([.. selects]);
    }

    /// <summary>The slots that these columns stand for. Besides those of configured languages, any <c>Name_xx</c> counts.</summary>
    public IEnumerable<Slot> SlotsIn(IReadOnlyCollection<string> columns, LanguageSnapshot languages) =>
        from translated in Table.Fields
        let known = translated.Slots(languages).Concat(languages.Tags.Concat(Table.KeptLanguages).Select(translated.In))
        let guessed = columns
            .Where(column => column.StartsWith(translated.Name + "_", StringComparison.Ordinal) && Table.Store.FindColumn(column) is null)
            .Select(column => column[(translated.Name.Length + 1)..].Replace('_', '-'))
            .Where(suffix => Language.TryParse(suffix, out var language) && language is { Code.Length: 2, Script: not null })
            .Select(translated.In)
        from slot in known.Concat(guessed).DistinctBy(ColumnName)
        where columns.Contains(ColumnName(slot))
        select slot;
}
