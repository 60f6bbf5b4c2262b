namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Answers a <see cref="UnitQuery"/>. Units are ordered by key and field, so a page costs the same wherever it lies.</summary>
internal sealed class UnitFinder
{
    private static readonly TranslationState[] Stateless = [TranslationState.Missing, TranslationState.Translated];

    private readonly ContentSession _session;
    private readonly ContentType _type;
    private readonly UnitQuery _query;
    private readonly CancellationToken _cancellationToken;
    private readonly List<Language> _languages;
    private readonly List<ContentField> _fields;
    private readonly HashSet<string>? _ids;

    public UnitFinder(ContentSession session, ContentType type, UnitQuery query, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(query);
        Paging.CheckLimit(query.Limit);
        _session = session;
        _type = type;
        _query = query;
        _cancellationToken = cancellationToken;
        _languages =
            [.. (query.Languages.Count == 0 ? session.Languages : query.Languages).Select(language => session.Languages.Get(language.Tag))];
        _fields = type.Texts.FindAll(text => query.Tag is null || query.Tag == text.Name);
        _ids = query.Name is null ? query.Ids?.ToHashSet() : [.. (query.Ids ?? [query.Name]).Where(id => id == query.Name)];
    }

    public async Task<Paged<Unit>> FindAsync()
    {
        var (after, fieldsDone) = ReadCursor();
        var found = new List<(object[] Key, ContentField Field)>();
        var batchSize = _query.Prefix is null ? _query.Limit + 2 : UnitQuery.MaxLimit;
        while (_fields.Count > 0 && found.Count <= _query.Limit)
        {
            var batch = await FindRowsAsync(after, includesStart: fieldsDone.Count > 0, batchSize);
            var start = after is null ? null : _type.Key.Format(after);
            foreach (var (key, fields) in batch)
            {
                var id = _type.Key.Format(key);
                found.AddRange(
                    fields.Except(id == start ? fieldsDone : [])
                        .Where(field => HasWantedId(field.UnitIdIn(id)))
                        .Select(field => (key, field)));
            }

            if (batch.Count < batchSize)
            {
                break;
            }

            (after, fieldsDone) = (batch[^1].Key, []);
        }

        var page = Paging.ToPage(found, _query.Limit, unit => unit.Field.UnitIdIn(_type.Key.Format(unit.Key)));
        var rows = await new RowLoader(_session, _type, _cancellationToken).LoadAsync(page.Items.Select(unit => unit.Key), _type.Texts);
        var units = page.Items.Select(unit => rows.GetValueOrDefault(_type.Key.Format(unit.Key))?.ToUnit(unit.Field, _languages));
        return new Paged<Unit>([.. units.OfType<Unit>()], page.Next);
    }

    private (object[]? Key, List<ContentField> FieldsDone) ReadCursor()
    {
        if (_query.After is null)
        {
            return (null, []);
        }

        var (recordId, field) = _type.SplitUnitId(_query.After);
        return field is not null && _type.Key.Parse(recordId) is { } key
            ? (key, _type.Texts[..(_type.Texts.IndexOf(field) + 1)])
            : throw Paging.BadCursor();
    }

    private bool HasWantedId(string id) => _ids?.Contains(id) != false && id.StartsWith(_query.Prefix ?? "", StringComparison.Ordinal);

    private Task<List<(object[] Key, List<ContentField> Fields)>> FindRowsAsync(object[]? after, bool includesStart, int count)
    {
        var rows = new RowQuery(_session, _type);
        var matches = _fields.ConvertAll(field => $"({string.Join(" AND ", ConditionsOn(field, rows))})");
        List<string> conditions = [Paging.Any(matches)];

        // A text without a state row is missing or else translated, and is never outdated.
        if (_query.OutdatedOnly || (_query.States.Count > 0 && !_query.States.Intersect(Stateless).Any()))
        {
            var states = _query.OutdatedOnly ? Enum.GetValues<TranslationState>() : _query.States;
            conditions.Add(new StateSql(_session, _type, rows).HasAny(_languages, states));
        }
        if (after is not null)
        {
            conditions.Add(rows.IsAfter(after, includesStart));
        }

        if (_query.Group is not null)
        {
            conditions.Add(IsAmong(rows, [_query.Group]));
        }

        if (_ids is not null)
        {
            conditions.Add(IsAmong(rows, _ids.Select(id => _type.SplitUnitId(id).RecordId).Distinct()));
        }

        var select = $"""
            SELECT {rows.KeyList}, {string.Join(", ", matches.Select(match => $"CASE WHEN {match} THEN 1 ELSE 0 END"))}
            FROM {RowQuery.Name} WHERE {string.Join(" AND ", conditions)} ORDER BY {rows.KeyList} LIMIT {count}
            """;
        return rows.RunAsync(
            select,
            reader =>
                (_type.Key.Read(reader), _fields.Where((_, position) => reader.GetInt32(rows.KeyColumns.Count + position) == 1).ToList()),
            _cancellationToken);
    }

    private string IsAmong(RowQuery rows, IEnumerable<string> recordIds) =>
        _type.Key.IsAmong(rows.KeyColumns, [.. recordIds.Select(_type.Key.Parse).OfType<object[]>()]);

    private IEnumerable<string> ConditionsOn(ContentField field, RowQuery rows)
    {
        // An optional field without a text is nothing to translate. It is found by its id alone, so that it can be given one.
        yield return _ids is null ? $"{rows.Column(field, null)} IS NOT NULL" : field.MayBeAbsent ? $"{rows.Presence(field)} <> 0" : "TRUE";

        var states = new StateSql(_session, _type, rows);
        if (_query.States.Count > 0)
        {
            var wanted = string.Join(", ", _query.States.Select(state => (int)state));
            yield return Paging.Any(_languages.Select(language => _query.States is [TranslationState.Missing]
                ? $"{rows.Column(field, language)} IS NULL"
                : $"{states.StateOf(field, language)} IN ({wanted})"));
        }

        if (_query.OutdatedOnly)
        {
            yield return Paging.Any(_languages.Except([_session.Languages.Default]).Select(language => states.IsOutdated(field, language)));
        }

        if (_query.Search is { Length: > 0 } search)
        {
            var texts = _languages.Except([_session.Languages.Default]).Prepend(null).Select(language => rows.Column(field, language));
            var key = $"({rows.StoredKey} || {_session.Dialect.Literal(field.UnitIdIn(""))})";
            yield return Paging.Search(rows, search, texts.Append(key));
        }
    }
}
