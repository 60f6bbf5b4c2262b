using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>Reads all translations of many entities, with one statement per table.</summary>
internal static class TranslationLoader
{
    // PostgreSQL selects at most 1,664 columns.
    private const int MaxColumns = 1500;

    public static async Task LoadAsync(TranslationSession session, IEnumerable<TrackedField> fields, Execution execution)
    {
        var languages = session.Languages;
        foreach (var table in fields.Where(field => !field.IsNew).GroupBy(field => field.Field.Table))
        {
            var rows = table.GroupBy(field => field.Entry.Entity, ReferenceEqualityComparer.Instance).Select(row => row.ToList()).ToList();
            var slots = table.Select(field => field.Field).Distinct().SelectMany(field => SlotsOf(field, languages));
            var loaded = rows.ConvertAll(row => row.ToDictionary(field => field.Field, field => new FieldValues(field.Field, languages)));
            foreach (var columns in slots.Chunk(MaxColumns))
            {
                var sql = Select(table.Key, rows.Select(row => row[0].Key()), columns, languages);
                await session.Sql.QueryAsync(sql, [], reader => Read(reader, columns, loaded), execution).ConfigureAwait(false);
            }

            foreach (var (row, values) in rows.Zip(loaded))
            {
                row.ForEach(field => session.Entities.ValuesOf(field.Entry.Entity).Stored[field.Field] = values[field.Field]);
            }
        }
    }

    private static IEnumerable<Slot> SlotsOf(TranslatedField field, LanguageSnapshot languages) =>
        field.Column is null ? field.Slots(languages) : field.Slots(languages).Prepend(field.Original);

    // Keys are literals, so that any number of them fits one statement. Each carries its position, to find its entity by.
    private static string Select(TranslatedTable table, IEnumerable<object?[]> keys, Slot[] slots, LanguageSnapshot languages)
    {
        var row = new RowSql(table.Layout, table.Row, languages);
        var columns = slots.Select(slot => slot.IsOrigin ? $"CASE WHEN {row.IsBorrowed(slot.Field)} THEN {row.Read(slot)} END" : row.Stored(slot));
        var literals = keys.Select((key, position) => table.Key
            .Zip(key, (column, value) => table.Dialect.Typed(column.PropertyMapping().GenerateSqlLiteral(value), column.PropertyMapping()))
            .Append(table.Dialect.Integer.GenerateSqlLiteral(position)));
        return $"{ChangedRows.With(table, valueCount: 1, literals)}\n{ChangedRows.Select(table, columns.Prepend(ChangedRows.Value(0)))}";
    }

    private static bool Read(DbDataReader reader, Slot[] slots, List<Dictionary<TranslatedField, FieldValues>> loaded)
    {
        var row = loaded[reader.GetInt32(0)];
        foreach (var (position, slot) in slots.Index())
        {
            if (row.TryGetValue(slot.Field, out var values))
            {
                values[slot.Language] = reader.Read(position + 1, slot.Mapping);
            }
        }

        return true;
    }
}
