using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Loads records by key, in every language and with their states. Those that the host's filters hide are left out.</summary>
internal sealed class RowLoader(ContentSession session, ContentType type, CancellationToken cancellationToken)
{
    // Databases limit the columns of a result.
    private const int MaxColumns = 500;
    private const int MaxKeys = 1000;

    private readonly List<Language> _languages = [.. session.Languages];

    /// <summary>The rows by <see cref="ContentRow.Id"/>.</summary>
    public async Task<Dictionary<string, ContentRow>> LoadAsync(IEnumerable<object[]> keys, List<ContentField> fields)
    {
        var rows = new Dictionary<string, ContentRow>();
        foreach (var chunk in keys.DistinctBy(type.Key.Format).Chunk(MaxKeys))
        {
            foreach (var group in fields.Chunk(Math.Max(1, MaxColumns / (_languages.Count + 2))).DefaultIfEmpty([]))
            {
                await LoadValuesAsync(chunk, group, rows);
            }
        }

        foreach (var chunk in rows.Values.Chunk(MaxKeys))
        {
            await LoadStatesAsync(chunk.ToDictionary(row => row.StoredKey));
        }

        return rows;
    }

    private async Task LoadValuesAsync(object[][] keys, ContentField[] fields, Dictionary<string, ContentRow> rows)
    {
        var query = new RowQuery(session, type);
        var places = fields.SelectMany(field => _languages.Prepend(null).Select(language => (Field: field, Language: language))).ToList();
        var optional = Array.FindAll(fields, field => field.MayBeAbsent);
        string[] columns =
        [
            .. query.KeyColumns,
            query.StoredKey,
            .. places.Select(place => query.Column(place.Field, place.Language)),
            .. optional.Select(query.Presence),
        ];
        var select = $"SELECT {string.Join(", ", columns)} FROM {RowQuery.Name} WHERE {type.Key.IsAmong(query.KeyColumns, keys)}";
        await query.RunAsync(select, Read, cancellationToken);

        ContentRow Read(DbDataReader reader)
        {
            var ordinal = query.KeyColumns.Count;
            var found = new ContentRow(type, _languages, type.Key.Read(reader), reader.GetString(ordinal++));
            var row = rows.TryAdd(found.Id, found) ? found : rows[found.Id];
            foreach (var place in places)
            {
                if (place.Field.Spell(reader.Read(ordinal++, place.Field.Stored.Mapping)) is { } value)
                {
                    row.Values[place] = value;
                }
            }

            row.Absent.UnionWith(optional.Where((_, position) => reader.GetInt32(ordinal + position) == 0));
            return row;
        }
    }

    private async Task LoadStatesAsync(Dictionary<string, ContentRow> rows)
    {
        var dialect = session.Dialect;
        var select = $"""
            SELECT "Key", "Field", "Language", "State", "Text", "SourceText", "SourceFingerprint" FROM {session.Schema.States}
            WHERE "Entity" = {dialect.Literal(type.Name)}
            AND "Language" IN ({string.Join(", ", _languages.Select(language => dialect.Literal(language.Tag)))})
            AND "Key" IN ({string.Join(", ", rows.Keys.Select(dialect.Literal))})
            """;
        await session.QueryAsync(select, new SqlArguments(dialect), Read, cancellationToken);

        StoredState Read(DbDataReader reader)
        {
            var source = reader.IsDBNull(5) ? null : new UnitText(reader.GetString(5));
            var fingerprint = (string?)reader.Read(6, dialect.Text);
            var state = new StoredState((TranslationState)reader.GetInt32(3), reader.GetString(4), source, fingerprint);
            return rows[reader.GetString(0)].States[(reader.GetString(1), reader.GetString(2))] = state;
        }
    }
}
