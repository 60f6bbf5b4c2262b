using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Reads all translations of many entities, with one statement per table.</summary>
internal static class TranslationLoader
{
    private const string Tag = "languages.column1";

    public static async Task LoadAsync(TranslationSession session, IEnumerable<TrackedField> fields, Execution execution)
    {
        var languages = session.Languages;
        foreach (var table in fields.Where(field => !field.IsNew).GroupBy(field => field.Field.Table))
        {
            var rows = table.GroupBy(field => field.Entry.Entity, ReferenceEqualityComparer.Instance).Select(row => row.ToList()).ToList();
            var columns = table.Select(field => field.Field).Distinct().ToList();
            var loaded = rows.ConvertAll(row => row.ToDictionary(field => field.Field, field => new FieldValues(field.Field, languages)));
            var sql = Select(table.Key, rows.Select(row => row[0].Key()), columns, languages);
            await session.Sql.QueryAsync(sql, [], reader => Read(reader, columns, loaded), execution).ConfigureAwait(false);
            foreach (var (row, values) in rows.Zip(loaded))
            {
                row.ForEach(field => field.OwnRecord.Stored[field.Field] = values[field.Field]);
            }
        }
    }

    // One row per entity and language, with a value and an origin per field. The original column counts as a language here.
    private static string Select(
        TranslatedTable table,
        IEnumerable<object?[]> keys,
        List<TranslatedField> fields,
        LanguageSnapshot languages)
    {
        var dialect = table.Dialect;
        var row = new RowSql(table.Layout, table.Row, languages);
        var isOriginal = $"{Tag} = {dialect.Literal(Slot.OriginalColumn)}";
        var columns = fields.SelectMany(IEnumerable<string> (field) => field.Column is null
            ? [row.ValueIn(Tag, field), "NULL"]
            :
            [
                $"CASE WHEN {isOriginal} THEN {row.Read(field.Original)} ELSE {row.ValueIn(Tag, field)} END",
                $"CASE WHEN {isOriginal} AND {row.IsBorrowed(field)} THEN {row.Read(field.Origin)} END",
            ]);
        var tags = fields.SelectMany(field => field.Slots(languages)).Where(slot => !slot.IsOrigin).Select(slot => slot.Language);
        var tagRows = tags.Distinct().Prepend(Slot.OriginalColumn).Select(tag => $"({dialect.Literal(tag)})");

        // Keys are literals, so that any number of them fits one statement. Each carries its position, to find its entity by.
        var keyRows = keys.Select((key, position) => table.Key
            .Zip(key, (column, value) => dialect.Typed(column.PropertyMapping().GenerateSqlLiteral(value), column.PropertyMapping()))
            .Append(dialect.Integer.GenerateSqlLiteral(position)));
        return $"""
            {ChangedRows.With(table, valueCount: 1, keyRows)}
            SELECT {ChangedRows.Value(0)}, {Tag}, {string.Join(", ", columns)}
            FROM {ChangedRows.Name} CROSS JOIN {table.Sql} CROSS JOIN (VALUES {string.Join(", ", tagRows)}) AS languages
            WHERE {ChangedRows.Match(table)}
            """;
    }

    private static bool Read(DbDataReader reader, List<TranslatedField> fields, List<Dictionary<TranslatedField, FieldValues>> loaded)
    {
        var row = loaded[reader.GetInt32(0)];
        var language = reader.GetString(1);
        foreach (var (position, field) in fields.Index())
        {
            if (row.TryGetValue(field, out var values))
            {
                values[language] = reader.Read(2 + (2 * position), field.Original.Mapping);
                values[Slot.Origin] ??= reader.Read(3 + (2 * position), field.Origin.Mapping);
            }
        }

        return true;
    }
}
