namespace Koine.EntityFrameworkCore.Internal;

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
            .SelectMany(translated => translated.Slots(languages))
            .Select(slot => StorageColumn.For(ColumnName(slot), slot) with { Comment = $"Translation: {slot.Language}" }),
    ]);

    public override bool Holds(Slot slot, LanguageSnapshot languages) => slot.Field.Slots(languages.Schema).Contains(slot);

    public override string Read(string? row, Slot slot) => Dialect.Column(row, ColumnName(slot));

    public override string Read(string? row, string language, TranslatedField field, LanguageSnapshot languages)
    {
        var cases = languages.Schema.Tags.Skip(1).Select(tag => $"WHEN {Dialect.Literal(tag)} THEN {Read(row, field.In(tag))}").ToList();
        return cases.Count == 0 ? "NULL" : $"CASE {language} {string.Join(' ', cases)} END";
    }

    public override IEnumerable<Assignment> Assign(string? row, IReadOnlyList<SlotValue> values) =>
        values.Select(value => new Assignment(ColumnName(value.Slot), value.Sql ?? "NULL"));
}
